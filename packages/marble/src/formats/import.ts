import { FileError } from 'tickwork';
import type { World } from 'tickwork';
import { Attempt, decodeText, joinPath, peekText } from 'tickwork/level';
import type { Folder, FoundLevel, Level, LevelFile } from 'tickwork/level';
import { carriedFrom } from '../load/carry.ts';
import { survey } from '../script/survey.ts';
import { Track } from '../state/game.ts';
import { readSet } from './set.ts';

/** The folder that a level's files are in, and what a list says of it. */
export interface Shelf {
  /** Absent if the level came alone. */
  readonly folder: Folder | undefined;
  /** Its path in the folder: empty, or ending in `/`. */
  readonly directory: string;
  readonly group?: string;
  readonly description?: string;
  /** What levels are called, by their files' names without the extension. */
  readonly titles?: ReadonlyMap<string, string>;
}

/** Far more than any level loads. */
const MOST_SCRIPTS = 200;
const BYTES_AT_ONCE = 8192;

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let at = 0; at < bytes.length; at += BYTES_AT_ONCE) {
    binary += String.fromCharCode.apply(null, bytes.subarray(at, at + BYTES_AT_ONCE) as never);
  }
  return btoa(binary);
}

/** Undefined also for a path that leaves the level's folder. */
async function readBeside(
  { folder, directory }: Shelf,
  name: string,
): Promise<Uint8Array | undefined> {
  const path = joinPath(name);
  return path ? folder?.read(directory + path) : undefined;
}

async function need(shelf: Shelf, name: string, what: string): Promise<Uint8Array> {
  const bytes = await readBeside(shelf, name);
  if (bytes) return bytes;
  const advice = shelf.folder ? 'It must be in the same folder.' : 'Open the whole folder.';
  throw new FileError(`The ${what} ${name} is missing. ${advice}`);
}

/** The scripts beside a level that have no map, and so can only be libraries. */
async function libraries({ folder, directory }: Shelf): Promise<string[]> {
  const names = new Set(await folder?.list(directory));
  return [...names].filter(
    (name) => name.endsWith('.scm') && !names.has(name.replace(/scm$/, 'map')),
  );
}

/** A script and all that it may load. A file that is missing is an error only once it is asked for. */
async function gatherScripts(
  shelf: Shelf,
  file: string,
  source: string,
): Promise<Map<string, string>> {
  const scripts = new Map([[file, source]]);
  for (const [from, text] of scripts) {
    for (const load of new Set(survey(text, from).loads)) {
      for (const name of load === undefined
        ? await libraries(shelf)
        : [joinPath(from, '..', load)]) {
        const bytes = name && !scripts.has(name) && (await readBeside(shelf, name));
        if (name && bytes) scripts.set(name, decodeText(bytes));
        if (scripts.size > MOST_SCRIPTS)
          throw new FileError(`${file} loads over ${MOST_SCRIPTS} files, which is the limit.`);
      }
    }
  }
  return scripts;
}

async function importLevel(
  shelf: Shelf,
  stem: string,
  settings: Level['settings'],
  given?: Uint8Array,
): Promise<Level> {
  const [script, map] = [`${stem}.scm`, `${stem}.map`];
  const source = decodeText(given ?? (await need(shelf, script, 'level')));
  const mapBytes = await need(shelf, map, 'map');
  const { name, author } = survey(source, script);
  const scripts = await gatherScripts(shelf, script, source);
  return {
    kit: 'marble',
    name: name || stem,
    ...(author && { author }),
    ...(shelf.description && { description: shelf.description }),
    settings: { script, map, ...settings },
    channels: [],
    objects: [],
    files: Object.fromEntries([...scripts, [`${map}.base64`, toBase64(mapBytes)]]),
  };
}

/** A level by the name that its two files share. */
export function foundLevel(
  shelf: Shelf,
  stem: string,
  settings: Level['settings'] = {},
  script?: Uint8Array,
): FoundLevel {
  return {
    name: shelf.titles?.get(stem) || stem,
    ...(shelf.group !== undefined && { group: shelf.group }),
    read: () => importLevel(shelf, stem, settings, script),
    next(world: World) {
      const { next } = world.resource(Track);
      if (next === '' || world.resource(Attempt).outcome !== 'finished') return undefined;
      return foundLevel(shelf, next, carriedFrom(world));
    },
  };
}

/** A path's folder, which is empty or ends in `/`, and its file's name without the extension. */
export function splitPath(path: string): [directory: string, stem: string] {
  const cut = Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;
  return [path.slice(0, cut), path.slice(cut).replace(/\.[^.]*$/, '')];
}

const SET_MARK = /^[^;\n]*\(\s*first-level-file\s/m;
const LEVEL_MARK = /\(\s*(add-goal|set-start-position|start-time|set-track-name|load)\s/;

/** A script gives its level, and a set its first level, from which the goals lead on. */
export function findLevels({ name, bytes, place }: LevelFile): readonly FoundLevel[] | undefined {
  if (!/^[;#(]/.test(peekText(bytes, bytes.length))) return undefined;
  const text = decodeText(bytes);
  const [directory, stem] = splitPath(place?.path ?? name);
  const folder = place?.folder;
  if (SET_MARK.test(text)) {
    const { name: group, description, first, firstName } = readSet(text, `${stem}.set`);
    return [
      foundLevel(
        { folder, directory, group, description, titles: new Map([[first, firstName]]) },
        first,
      ),
    ];
  }
  // Any other Scheme is taken for a level if it is named as one.
  if (!LEVEL_MARK.test(text) && !/\.scm$/i.test(place?.path ?? name)) return undefined;
  const titles = new Map([[stem, survey(text, stem).name ?? '']]);
  return [foundLevel({ folder, directory, titles }, stem, {}, bytes)];
}
