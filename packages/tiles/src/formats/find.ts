import { FileError } from 'tickwork';
import { decodeFile, peekText } from 'tickwork/level';
import type { FoundLevel, Level, LevelFile, Place } from 'tickwork/level';
import { Laws } from '../board/laws.ts';
import { readLibraries, requiredBy } from './libraries.ts';
import type { Dependency } from './xml.ts';
import { isLevelXml, readLevelXml, usesOldApi } from './xml.ts';

const SCRIPT = 'level.lua';

/** Enough to get past a long licence at the top of a file. */
export const TELLING_BYTES = 65_536;

/** Whether a text is a level in plain Lua: it makes a world itself, or has a library do so. */
export function isLevelLua(start: string): boolean {
  return (
    !/^[<{]/.test(start) &&
    /\b(create_world|CreateWorld|create_world_by_map)\s*\(|\b(Require|FindDataFile)\s*\(\s*"levels\//.test(
      start,
    )
  );
}

/** What a list calls a level on easy. */
export function easyName(name: string): string {
  return `${name} (easy)`;
}

/** A file's name without its folders and its extension. */
export function stemOf(path: string): string {
  return path.replace(/^.*[\\/]/, '').replace(/\.\w+$/, '');
}

async function withScripts(
  level: Level,
  script: string,
  wanted: readonly Dependency[],
  place: Place | undefined,
  own = new Map<string, string>(),
): Promise<Level> {
  const libraries = await readLibraries(wanted, place);
  const strings = [...libraries.flatMap((each) => [...each.strings]), ...own];
  const settings = {
    script: SCRIPT,
    follow: 'flip',
    ...level.settings,
    libraries: libraries.map(({ id, file, preload }) => ({ id, file, preload })),
    strings: strings.map(([key, text]) => ({ key, text })),
  };
  const files = Object.fromEntries([
    ...libraries.map((each) => [each.file, each.script]),
    [SCRIPT, script],
  ]) as Record<string, string>;
  return { ...level, settings, files };
}

function onEasy(found: FoundLevel): FoundLevel {
  const name = easyName(found.name);
  return {
    name,
    async read() {
      const level = await found.read();
      return { ...level, name, settings: { ...level.settings, difficulty: 'easy' } };
    },
  };
}

function findInXml({ name: fileName, bytes, place }: LevelFile): FoundLevel[] {
  const xml = readLevelXml(decodeFile(bytes));
  const { script, author, copyright, license } = xml;
  if (xml.type === 'library')
    throw new FileError('This is a library for Enigma levels, not a level.');
  if (!usesOldApi(xml)) {
    throw new FileError(
      `This level is written for Enigma's new API (version ${xml.compatibility.slice(0, 10)}). Tickwork plays only levels for the old API, up to version 1.01.`,
    );
  }
  if (script === undefined) throw new FileError('The level has no script: its luamain is missing.');
  const name = xml.title || stemOf(fileName);
  const engine = Laws.fields.engine.options.find((each) => each === xml.engine) ?? 'enigma';
  const settings = { engine, twoPlayerGame: xml.isForTwo };
  const level = {
    kit: 'tiles',
    name,
    author,
    settings,
    channels: [],
    objects: [],
    foreign: { copyright, license },
  };
  const found = {
    name,
    read: () => withScripts(level, script, xml.dependencies, place, xml.strings),
  };
  return xml.hasEasyMode ? [found, onEasy(found)] : [found];
}

/** Whether a plain Lua level asks how hard it should be. */
export function mindsDifficulty(script: string): boolean {
  return /\bdifficult\b|\bDifficulty\b|easymode|easyk\w+stone/.test(script);
}

function findInLua({ name: fileName, bytes, place }: LevelFile): FoundLevel[] {
  const script = decodeFile(bytes);
  const name = stemOf(fileName);
  const level = { kit: 'tiles', name, settings: { lua4: true }, channels: [], objects: [] };
  const found = { name, read: () => withScripts(level, script, requiredBy(script), place) };
  return mindsDifficulty(script) ? [found, onEasy(found)] : [found];
}

/** The level in one of Enigma's files, on hard, and then on easy if it has such a mode. */
export function findLevel(file: LevelFile): readonly FoundLevel[] | undefined {
  const start = peekText(file.bytes, TELLING_BYTES);
  if (isLevelXml(start)) return findInXml(file);
  return isLevelLua(start) ? findInLua(file) : undefined;
}
