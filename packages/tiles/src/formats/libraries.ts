import { FileError } from 'tickwork';
import { decodeFile, joinPath, peekText } from 'tickwork/level';
import type { Place } from 'tickwork/level';
import { isLevelXml, readLevelXml } from './xml.ts';
import type { Dependency } from './xml.ts';

/** No real level needs more than four. */
const MOST_LIBRARIES = 64;

/** A library's script, as a level carries it. */
export interface Library {
  readonly id: string;
  readonly file: string;
  readonly preload: boolean;
  readonly script: string;
  readonly strings: ReadonlyMap<string, string>;
}

/** The libraries that a plain Lua file asks for by name. */
export function requiredBy(script: string): Dependency[] {
  const code = script.replaceAll(/--[^\n]*/g, '');
  const calls = code.matchAll(/\b(?:Require|FindDataFile|LoadLib)\s*\(?\s*["']([^"'\n]+)["']/g);
  return [...calls].map(([, name]) => {
    const id = name.replace(/^levels\//, '').replace(/\.lua$/, '');
    return { id, path: id, release: '', preload: false };
  });
}

/** A path counts from the top of the level folder, which may be any folder above the level. */
function candidatesFor({ path, release }: Dependency, levelPath: string): string[] {
  const parts = levelPath.split('/').slice(0, -1);
  const tops = path.startsWith('./')
    ? [parts.join('/')]
    : [...parts.map((_, index) => parts.slice(0, parts.length - index).join('/')), ''];
  const names = [
    ...(release === '' ? [] : [`${path}_${release}.xml`]),
    `${path}.xml`,
    `${path}.lua`,
    `lib/${path}.xml`,
  ];
  return tops.flatMap((top) => names.flatMap((name) => joinPath(top, name) ?? []));
}

async function readFirst(place: Place | undefined, dependency: Dependency): Promise<Uint8Array> {
  for (const path of place ? candidatesFor(dependency, place.path) : []) {
    const bytes = await place?.folder.read(path);
    if (bytes) return bytes;
  }
  throw new FileError(
    `It needs the library ${JSON.stringify(dependency.path.slice(0, 80))}, which was not found. ` +
      "Open it from Enigma's level folder, or open that whole folder.",
  );
}

/** Reads libraries, and those that they need. Each comes after its own. */
export async function readLibraries(
  wanted: readonly Dependency[],
  place: Place | undefined,
): Promise<Library[]> {
  const libraries: Library[] = [];
  const seen = new Set<string>();
  const visit = async (dependency: Dependency): Promise<void> => {
    const { id, preload } = dependency;
    const waiting = libraries.findIndex((each) => each.id === id && !each.preload);
    if (preload && waiting >= 0) libraries.push({ ...libraries.splice(waiting, 1)[0], preload });
    if (seen.has(id)) return;
    if (seen.add(id).size > MOST_LIBRARIES)
      throw new FileError(`It needs over ${MOST_LIBRARIES} libraries, which is the limit.`);
    const bytes = await readFirst(place, dependency);
    const text = decodeFile(bytes);
    const xml = isLevelXml(peekText(bytes, 4096)) ? readLevelXml(text) : undefined;
    for (const own of xml?.dependencies ?? requiredBy(text))
      await visit({ ...own, preload: own.preload && preload });
    const file = `${joinPath(id) || `library${libraries.length}`}.lua`;
    libraries.push({
      id,
      file,
      preload,
      script: xml ? (xml.script ?? '') : text,
      strings: xml?.strings ?? new Map(),
    });
  };
  for (const dependency of wanted) await visit(dependency);
  return libraries;
}
