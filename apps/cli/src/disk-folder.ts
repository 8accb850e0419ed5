import { readdir, realpath, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { zipSync } from 'fflate';
import { checkSize, filesUnder, joinPath } from 'tickwork/level';
import type { Folder, Place } from 'tickwork/level';
import { readBytes } from './files.ts';

/** How far above its own folder a level may find its libraries, or the packs that it needs. */
const REACH = 2;

/** A folder on disk. Links that lead out of it count as absent. */
export function diskFolder(top: string): Folder {
  const locate = async (path: string): Promise<string | undefined> => {
    const inside = joinPath(path);
    if (inside === undefined) return undefined;
    const real = await realpath(join(top, inside)).catch(() => undefined);
    if (real === undefined) return undefined;
    const way = relative(await realpath(top), real);
    return way.split(sep)[0] === '..' || isAbsolute(way) ? undefined : real;
  };
  const describe = async (path: string): Promise<'file' | 'folder' | undefined> => {
    const real = await locate(path);
    const stats = real === undefined ? undefined : await stat(real).catch(() => undefined);
    return stats?.isFile() ? 'file' : stats?.isDirectory() ? 'folder' : undefined;
  };
  return {
    async list(path) {
      const real = await locate(path);
      const entries = real ? await readdir(real, { withFileTypes: true }).catch(() => []) : [];
      const names: string[] = [];
      for (const entry of entries) {
        const plain = entry.isFile() ? 'file' : entry.isDirectory() ? 'folder' : undefined;
        const kind = plain ?? (await describe(join(path, entry.name)));
        if (kind) names.push(kind === 'folder' ? `${entry.name}/` : entry.name);
      }
      return names.toSorted();
    },
    async read(path) {
      return (await describe(path)) === 'file' ? readBytes(join(top, path)) : undefined;
    },
  };
}

/** Where a file lies among the folders around it. */
export function placeOf(file: string): Place {
  let top = dirname(resolve(file));
  for (let level = 0; level < REACH; level++) top = dirname(top);
  return { folder: diskFolder(top), path: relative(top, resolve(file)).replaceAll(sep, '/') };
}

/** A whole folder as a zip archive, which is how a page can be handed one. */
export async function archiveOf(top: string): Promise<Uint8Array> {
  const folder = diskFolder(top);
  const files: Record<string, Uint8Array> = Object.create(null);
  let size = 0;
  for (const path of await filesUnder(folder)) {
    files[path] = (await folder.read(path)) ?? new Uint8Array();
    checkSize((size += files[path].length), 'The folder');
  }
  return zipSync(files, { level: 0 });
}
