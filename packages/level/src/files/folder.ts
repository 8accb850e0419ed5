import { FileError } from 'tickwork';
import { limits } from '../limits.ts';
import { openZip } from './compressed.ts';

/**
 * The files around a level: on disk, in a zip archive or dropped on a page. Paths count from its
 * top, with `/` between the parts, and nothing outside it can be reached.
 */
export interface Folder {
  /** The names in one of its folders, sorted. Those of folders end in `/`. The top is `''`. */
  list(path: string): Promise<readonly string[]>;
  /** Undefined if there is no such file. */
  read(path: string): Promise<Uint8Array | undefined>;
  /** Where it lies itself, if that is known, so that a pack can find those beside it. */
  readonly within?: { readonly folder: Folder; readonly path: string };
}

/** Joins paths, resolving `.` and `..`. Undefined if that leaves the top, or a part is absolute. */
export function joinPath(...paths: readonly string[]): string | undefined {
  if (paths.some((path) => /^([\\/]|[a-z]:)|\0/i.test(path))) return undefined;
  const parts: string[] = [];
  for (const part of paths.join('/').split(/[\\/]/)) {
    if (part === '..' && parts.pop() === undefined) return undefined;
    if (part !== '..' && part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}

function checkFileCount(count: number): void {
  if (count <= limits.files) return;
  throw new FileError(`The folder has over ${limits.files} files, which is the limit.`);
}

type Content = Uint8Array | (() => Uint8Array | undefined | Promise<Uint8Array>);

/** A folder of the files given by path. A function is called each time that its file is read. */
export function folderOf(files: Iterable<readonly [path: string, content: Content]>): Folder {
  const contents = new Map<string, Content>();
  const listings = new Map<string, Set<string>>();
  for (const [given, content] of files) {
    const path = joinPath(given);
    if (!path) throw new FileError(`The path ${JSON.stringify(given)} leaves its folder.`);
    checkFileCount(contents.set(path, content).size);
    const parts = path.split('/');
    if (parts.length > limits.nesting) {
      throw new FileError(`Folders nest over ${limits.nesting} deep, which is the limit.`);
    }
    parts.forEach((part, depth) => {
      const parent = parts.slice(0, depth).join('/');
      const names = listings.get(parent) ?? new Set();
      listings.set(parent, names.add(depth < parts.length - 1 ? `${part}/` : part));
    });
  }
  return {
    list: async (path) => [...(listings.get(joinPath(path) ?? '..') ?? [])].toSorted(),
    async read(path) {
      const content = contents.get(joinPath(path) ?? '..');
      return typeof content === 'function' ? content() : content;
    },
  };
}

/** What macOS adds to an archive: a twin of every file, which holds its attributes. */
const ATTRIBUTE_FILES = /(^|\/)(__MACOSX\/|\._)/;

/** A zip archive as a folder. A file is inflated only when it is read. */
export function zipFolder(bytes: Uint8Array): Folder {
  const isFile = (path: string): boolean => !/[\\/]$/.test(path) && !ATTRIBUTE_FILES.test(path);
  return folderOf([...openZip(bytes)].filter(([path]) => isFile(path)));
}

/** The path of every file under a folder, without the hidden ones. */
export async function filesUnder(folder: Folder, top = ''): Promise<string[]> {
  const found: string[] = [];
  let seen = 0;
  const visit = async (path: string, depth: number): Promise<void> => {
    for (const name of await folder.list(path)) {
      if (name.startsWith('.')) continue;
      checkFileCount(++seen);
      if (!name.endsWith('/')) found.push(path + name);
      else if (depth < limits.nesting) await visit(path + name, depth + 1);
    }
  };
  await visit(top === '' || top.endsWith('/') ? top : `${top}/`, 1);
  return found;
}
