import { FileError, math } from 'tickwork';
import { checkSize, decodeText, filesUnder, joinPath } from 'tickwork/level';
import type { Level } from 'tickwork/level';
import { nativeLibraries } from '../lua/libraries.ts';
import { Run } from '../rules/state.ts';
import { readJson } from './json.ts';
import type { Entry } from './json.ts';
import { readMusic, songName } from './pack.ts';
import { scriptsNamedIn } from './script-text.ts';
import { unlessDamaged } from './shelf.ts';
import type { Pack } from './shelf.ts';
import { readStyle } from './style.ts';

/** A style or a song's description, by the `id` in it. */
interface Asset {
  readonly path: string;
  readonly text: string;
  readonly entry: Entry;
}

/** The files that a level takes with it. */
class Luggage {
  readonly files: Record<string, string> = {};
  #size = 0;

  add(path: string, text: string): void {
    checkSize((this.#size += text.length), 'What the level needs');
    this.files[path] = text;
  }

  addBinary(path: string, bytes: Uint8Array | undefined): void {
    if (!bytes) return;
    let characters = '';
    for (let at = 0; at < bytes.length; at += 8192) {
      characters += String.fromCharCode(...bytes.subarray(at, at + 8192));
    }
    this.add(`${path}.base64`, btoa(characters));
  }
}

/** Each pack's folder among the level's files, which does not depend on where it was found. */
function rootsOf(packs: readonly Pack[]): string[] {
  const names = packs.map(({ manifest }) => manifest.name.replace(/[^\w-]+/g, '_').slice(0, 40));
  return names.map((name, at) => `${name || 'pack'}${names.indexOf(name) < at ? `_${at}` : ''}/`);
}

async function readText({ folder, root }: Pack, path: string): Promise<string> {
  return decodeText((await folder.read(root + path)) ?? new Uint8Array());
}

/** A damaged file is passed over, unless it names the one id that is `needed`. */
async function readAssets(pack: Pack, folder: string, needed = ''): Promise<Map<string, Asset>> {
  const assets = new Map<string, Asset>();
  for (const name of await pack.folder.list(pack.root + folder)) {
    if (!/\.json$/i.test(name)) continue;
    const path = `${folder}/${name}`;
    const text = await readText(pack, path);
    try {
      const entry = readJson(text, pack.root + path);
      const id = entry.text('id') ?? '';
      if (!assets.has(id)) assets.set(id, { path, text, entry });
    } catch (error) {
      if (text.includes(JSON.stringify(needed)) && needed !== '') throw error;
      unlessDamaged(error);
    }
  }
  return assets;
}

/** Packs the script, and every other that it may come to run. Returns its path. */
async function packScripts(
  packs: readonly Pack[],
  luaFile: string,
  luggage: Luggage,
): Promise<string> {
  const roots = rootsOf(packs);
  const available = new Map<string, () => Promise<string>>();
  for (const [at, pack] of packs.entries()) {
    luggage.add(`${roots[at]}pack.json`, await readText(pack, 'pack.json'));
    for (const path of await filesUnder(pack.folder, pack.root)) {
      const inside = path.slice(pack.root.length);
      available.set(roots[at] + inside, () => readText(pack, inside));
    }
  }
  const paths = [...available.keys()];
  const wanted = `${roots[0]}${joinPath(luaFile)}`;
  const main = available.has(wanted)
    ? wanted
    : paths.find((path) => path.toLowerCase() === wanted.toLowerCase());
  if (main === undefined) {
    throw new FileError(`Its script ${JSON.stringify(luaFile.slice(0, 200))} is not in its pack.`);
  }
  const scripts = paths.filter((path) => /\.lua$/i.test(path));
  const reached = new Set([main]);
  for (const path of reached) {
    const source = (await available.get(path)?.()) ?? '';
    luggage.add(path, source);
    const unspoken = nativeLibraries
      .filter(({ disambiguator }) => source.includes(disambiguator))
      .flatMap(({ runsFirst = [] }) => runsFirst.map(({ file }) => JSON.stringify(file)));
    for (const text of [source, ...unspoken]) {
      for (const named of scriptsNamedIn(text, scripts)) reached.add(named);
    }
  }
  return main;
}

async function readSound(
  { folder, root }: Pack,
  { entry }: Asset,
): Promise<Uint8Array | undefined> {
  const { id, file } = readMusic(entry);
  const read = async (name: string): Promise<Uint8Array | undefined> => {
    const inside = joinPath('Music', name);
    return inside === undefined ? undefined : folder.read(root + inside);
  };
  return (await read(`${id}.ogg`)) ?? read(file);
}

/** The sound file of the song that a level starts with, if its pack has it. */
export async function readSong(level: Entry, pack: Pack): Promise<Uint8Array | undefined> {
  const music = (await readAssets(pack, 'Music')).get(level.text('musicId') ?? '');
  return music && readSound(pack, music);
}

function difficultiesOf(level: Entry): number[] {
  const { min, max } = Run.fields.difficulty;
  return level.numbers('difficultyMults').filter((each) => math.clamp(each, min, max) === each);
}

/** Makes a level whole from its `Levels/*.json` and its packs, of which its own is the first. */
export async function importLevel(level: Entry, packs: readonly Pack[]): Promise<Level> {
  const [pack] = packs;
  const [root] = rootsOf(packs);
  const luggage = new Luggage();
  const script = await packScripts(packs, level.text('luaFile') ?? '', luggage);
  const code = Object.values(luggage.files).join('\n');

  const styleId = level.text('styleId') ?? '';
  const styles = await readAssets(pack, 'Styles', styleId);
  const style = styles.get(styleId);
  if (!style) {
    throw new FileError(`Its style ${JSON.stringify(styleId.slice(0, 80))} is not in its pack.`);
  }
  if (code.includes('s_setStyle')) {
    for (const { path, text } of styles.values()) luggage.add(root + path, text);
  }

  const musicId = level.text('musicId') ?? '';
  const songs = await readAssets(pack, 'Music');
  for (const [id, music] of songs) {
    if (id !== musicId && !(code.includes('a_setMusic') && code.includes(id))) continue;
    luggage.add(root + music.path, music.text);
    if (id !== musicId) luggage.addBinary(songName(root, id), await readSound(pack, music));
  }
  for (const name of await pack.folder.list(`${pack.root}Sounds`)) {
    const path = `Sounds/${name}`;
    if (code.includes(name))
      luggage.addBinary(root + path, await pack.folder.read(pack.root + path));
  }

  return {
    kit: 'hexagon',
    name: nameOf(level),
    author: level.text('author') ?? pack.manifest.author,
    description: level.text('description') ?? '',
    settings: {
      script,
      difficulties: difficultiesOf(level),
      style: readStyle(style.entry),
      ...(songs.has(musicId) && { song: songName(root, musicId) }),
    },
    channels: [],
    objects: [],
    files: luggage.files,
  };
}

/** What a level is called. */
export function nameOf(level: Entry): string {
  return level.text('name')?.trim() || level.text('id') || 'Untitled';
}
