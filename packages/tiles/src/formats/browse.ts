import { FileError } from 'tickwork';
import { Attempt, peekText } from 'tickwork/level';
import type { Folder, FoundLevel, Level } from 'tickwork/level';
import { easyName, findLevel, isLevelLua, mindsDifficulty, stemOf, TELLING_BYTES } from './find.ts';
import { requiredBy } from './libraries.ts';
import { isLevelXml, readLevelXml, usesOldApi } from './xml.ts';

const FILES_AT_ONCE = 32;

interface Listing {
  readonly path: string;
  readonly name: string;
  readonly hasEasyMode: boolean;
  /** The files that it loads, if it is plain Lua, without their folders and extensions. */
  readonly needs: readonly string[];
}

/** Enigma keeps this library beside its levels, where no plain Lua file need ask for it. */
const KNOWN_LIBRARY = 'ant';

/** Reads no further than the head of an XML file. Undefined for what this kit does not play. */
function listingOf(path: string, bytes: Uint8Array): Listing | undefined {
  const start = peekText(bytes, TELLING_BYTES);
  const plain = { path, name: stemOf(path), hasEasyMode: false, needs: [] };
  if (!isLevelXml(start)) {
    const needs = requiredBy(start).map(({ id }) => stemOf(id));
    return isLevelLua(start) ? { ...plain, hasEasyMode: mindsDifficulty(start), needs } : undefined;
  }
  const headEnd = start.search(/<\/(\w+:)?info>/);
  try {
    const xml = readLevelXml(headEnd < 0 ? start : start.slice(0, headEnd), true);
    if (xml.type !== 'level' || !usesOldApi(xml)) return undefined;
    return { ...plain, name: xml.title || plain.name, hasEasyMode: xml.hasEasyMode };
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    // Listed, so that opening it says what is wrong.
    return plain;
  }
}

async function listAll(folder: Folder, paths: readonly string[]): Promise<Listing[]> {
  const listings: Listing[] = [];
  const list = async (path: string): Promise<Listing | undefined> => {
    const bytes = await folder.read(path);
    return bytes && listingOf(path, bytes);
  };
  for (let first = 0; first < paths.length; first += FILES_AT_ONCE) {
    const batch = await Promise.all(paths.slice(first, first + FILES_AT_ONCE).map(list));
    listings.push(...batch.filter((listing) => listing !== undefined));
  }
  const libraries = new Set([KNOWN_LIBRARY, ...listings.flatMap(({ needs }) => needs)]);
  return listings.filter(({ path }) => !/\.lua$/i.test(path) || !libraries.has(stemOf(path)));
}

async function read(folder: Folder, path: string, isEasy: boolean): Promise<Level> {
  const bytes = await folder.read(path);
  const found =
    bytes && findLevel({ name: path, bytes, place: { folder, path } })?.at(isEasy ? -1 : 0);
  if (found) return found.read();
  throw new FileError(`The level ${path} is no longer there.`);
}

/** The old-API levels in a folder, each under the name of the folder that it is in. Others are left out. */
export async function browseLevels(
  folder: Folder,
  paths: readonly string[],
): Promise<FoundLevel[]> {
  const listings = await listAll(
    folder,
    paths.filter((path) => /\.(xml|lua)$/i.test(path)),
  );
  const groupOf = (index: number): string | undefined => listings[index].path.split('/').at(-2);
  // Whoever plays on easy goes on so, wherever the next levels have such a mode.
  const found = (index: number, wantsEasy: boolean): FoundLevel => {
    const { path, name, hasEasyMode } = listings[index];
    const isEasy = wantsEasy && hasEasyMode;
    const hasNext = index + 1 < listings.length && groupOf(index + 1) === groupOf(index);
    return {
      name: isEasy ? easyName(name) : name,
      group: groupOf(index),
      read: () => read(folder, path, isEasy),
      next: (world) =>
        hasNext && world.resource(Attempt).outcome === 'finished'
          ? found(index + 1, wantsEasy)
          : undefined,
    };
  };
  return listings.flatMap(({ hasEasyMode }, index) =>
    hasEasyMode ? [found(index, false), found(index, true)] : [found(index, false)],
  );
}
