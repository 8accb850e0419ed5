import { FileError } from 'tickwork';
import { peekText } from 'tickwork/level';
import type { Folder, FoundLevel, Level } from 'tickwork/level';
import { easyName, findLevel, isLevelLua, mindsDifficulty, stemOf, TELLING_BYTES } from './find.ts';
import { isLevelXml, readLevelXml, usesOldApi } from './xml.ts';

const FILES_AT_ONCE = 32;

interface Listing {
  readonly name: string;
  readonly hasEasyMode: boolean;
}

/** Reads no further than the head of an XML file. Undefined for what this kit does not play. */
function listingOf(path: string, bytes: Uint8Array): Listing | undefined {
  const start = peekText(bytes, TELLING_BYTES);
  if (!isLevelXml(start)) {
    const isLevel =
      isLevelLua(start) &&
      /set_?actor|_actor\b|_by_map|sokoban|ac-/i.test(start) &&
      !/^(ant|index)$/.test(stemOf(path));
    return isLevel ? { name: stemOf(path), hasEasyMode: mindsDifficulty(start) } : undefined;
  }
  const headEnd = start.search(/<\/(\w+:)?info>/);
  try {
    const xml = readLevelXml(headEnd < 0 ? start : start.slice(0, headEnd), true);
    return xml.type === 'level' && usesOldApi(xml)
      ? { name: xml.title || stemOf(path), hasEasyMode: xml.hasEasyMode }
      : undefined;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    // Listed, so that opening it says what is wrong.
    return { name: stemOf(path), hasEasyMode: false };
  }
}

async function read(folder: Folder, path: string, mode: number): Promise<Level> {
  const bytes = await folder.read(path);
  const found = bytes && findLevel({ name: path, bytes, place: { folder, path } })?.at(mode);
  if (found) return found.read();
  throw new FileError(`The level ${path} is no longer there.`);
}

async function levelsIn(folder: Folder, path: string): Promise<FoundLevel[]> {
  const bytes = await folder.read(path);
  const listing = bytes && listingOf(path, bytes);
  if (!listing) return [];
  const names = listing.hasEasyMode ? [listing.name, easyName(listing.name)] : [listing.name];
  const group = path.split('/').at(-2);
  return names.map((name, mode) => ({ name, group, read: () => read(folder, path, mode) }));
}

/** The old-API levels in a folder, each under the name of the folder that it is in. Others are left out. */
export async function browseLevels(
  folder: Folder,
  paths: readonly string[],
): Promise<FoundLevel[]> {
  const files = paths.filter((path) => /\.(xml|lua)$/i.test(path));
  const levels: FoundLevel[] = [];
  for (let first = 0; first < files.length; first += FILES_AT_ONCE) {
    const batch = await Promise.all(
      files.slice(first, first + FILES_AT_ONCE).map((path) => levelsIn(folder, path)),
    );
    levels.push(...batch.flat());
  }
  return levels;
}
