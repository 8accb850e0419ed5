import { FileError } from 'tickwork';
import { decodeFile, decodeText, peekText } from 'tickwork/level';
import type { Folder, FoundLevel, LevelFile } from 'tickwork/level';
import { importLevel, nameOf, readSong } from './import-level.ts';
import { readJson } from './json.ts';
import type { Entry } from './json.ts';
import { packsBeside, parentOf, readPack, unlessDamaged, withDependencies } from './shelf.ts';
import type { Pack } from './shelf.ts';

/** The packs that may be depended on, which are looked for only when a level is read. */
type Neighbours = () => Promise<readonly Pack[]>;

function foundIn(level: Entry, findPack: () => Promise<Pack>, others: Neighbours): FoundLevel {
  return {
    name: nameOf(level),
    read: async () => importLevel(level, withDependencies(await findPack(), await others())),
    readSong: async () => readSong(level, await findPack()),
  };
}

/** A level by its `Levels/*.json`. The rest of it lies in the folders around that. */
export function findLevels({ name, bytes, place }: LevelFile): readonly FoundLevel[] | undefined {
  const start = peekText(bytes, 65_536);
  if (!/^[{/]/.test(start)) return undefined;
  if (!/"luaFile"\s*:/.test(start)) {
    if (!/"disambiguator"\s*:/.test(start)) return undefined;
    throw new FileError(
      "It describes a pack. Open the pack's folder, or one of its Levels/*.json.",
    );
  }
  const level = readJson(decodeFile(bytes), name || 'The level');
  const root = parentOf(parentOf(place?.path ?? ''));
  const findPack = async (): Promise<Pack> => {
    const pack = place && (await readPack(place.folder, root));
    if (pack) return pack;
    throw new FileError(
      'An Open Hexagon level needs the rest of its pack, and there is no pack.json above it. ' +
        'Open the folder or zip that holds the pack and those that it depends on.',
    );
  };
  return [foundIn(level, findPack, async () => (place ? packsBeside(place.folder, root) : []))];
}

/** A damaged level is listed all the same, and says what is wrong when it is opened. */
async function levelsOf(pack: Pack, others: Neighbours): Promise<FoundLevel[]> {
  const group = pack.manifest.name;
  const levels: { found: FoundLevel; rank: number }[] = [];
  for (const name of await pack.folder.list(`${pack.root}Levels`)) {
    const path = `${pack.root}Levels/${name}`;
    const bytes = /\.json$/i.test(name) && (await pack.folder.read(path));
    if (!bytes) continue;
    try {
      const level = readJson(decodeText(bytes), path);
      const found = { ...foundIn(level, async () => pack, others), group };
      const rank = level.number('menuPriority') ?? 0;
      if (level.flag('selectable') !== false) levels.push({ found, rank });
    } catch (error) {
      unlessDamaged(error);
      levels.push({ found: { name, group, read: () => Promise.reject(error) }, rank: Infinity });
    }
  }
  return levels.toSorted((a, b) => a.rank - b.rank).map(({ found }) => found);
}

/** The levels of every pack in a folder, in the order of the game's menu. */
export async function browse(folder: Folder, paths: readonly string[]): Promise<FoundLevel[]> {
  const packs: Pack[] = [];
  const damaged: FoundLevel[] = [];
  for (const path of paths.filter((each) => /(^|\/)pack\.json$/.test(each))) {
    const pack = await readPack(folder, parentOf(path)).catch((error: unknown) => {
      damaged.push({ name: path, read: () => Promise.reject(error) });
      return unlessDamaged(error);
    });
    if (pack) packs.push(pack);
  }
  const { within } = folder;
  const others: Neighbours = async () => [
    ...packs,
    ...(within ? await packsBeside(within.folder, within.path) : []),
  ];
  const levels: FoundLevel[] = [];
  for (const pack of packs.toSorted((a, b) => a.manifest.priority - b.manifest.priority)) {
    levels.push(...(await levelsOf(pack, others)));
  }
  return [...levels, ...damaged];
}
