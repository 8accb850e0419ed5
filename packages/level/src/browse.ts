import { filesUnder, zipFolder } from './files/folder.ts';
import type { Folder } from './files/folder.ts';
import type { KitEntry, OpenedFile } from './kit.ts';

/** The levels in a folder or a zip archive, for the first kit that has any there. */
export async function browse(
  source: Folder | Uint8Array,
  kits: readonly KitEntry[],
): Promise<OpenedFile | undefined> {
  const folder = source instanceof Uint8Array ? zipFolder(source) : source;
  const paths = await filesUnder(folder);
  for (const entry of kits) {
    if (!paths.some((path) => entry.browses?.test(path))) continue;
    const kit = await entry.load();
    const levels = await kit.browse?.(folder, paths);
    if (levels?.length) return { entry, kit, levels };
  }
  return undefined;
}
