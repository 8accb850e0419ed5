import { filesUnder, zipFolder } from './files/folder.ts';
import type { Folder } from './files/folder.ts';
import type { KitEntry, LevelFile, OpenedFile } from './kit.ts';

/** The levels in a folder or a zip archive, for the first kit that has any there. */
export async function browse(
  source: Folder | LevelFile,
  kits: readonly KitEntry[],
): Promise<OpenedFile | undefined> {
  const folder = 'bytes' in source ? { ...zipFolder(source.bytes), within: source.place } : source;
  const paths = await filesUnder(folder);
  for (const entry of kits) {
    if (!paths.some((path) => entry.browses?.test(path))) continue;
    const kit = await entry.load();
    const levels = await kit.browse?.(folder, paths);
    if (levels?.length) return { entry, kit, levels };
  }
  return undefined;
}
