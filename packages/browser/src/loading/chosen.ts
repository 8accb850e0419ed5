import type { Folder } from 'tickwork/level';
import { fromFile } from './sources.ts';
import type { FolderSource, Source } from './sources.ts';

/** A level and its replay. More than that can only be the parts of a folder. */
const MOST_LOOSE_FILES = 2;

function folderSource(
  name: string,
  make: (tools: typeof import('./folders.ts')) => Folder,
): FolderSource {
  return { name, open: async () => make(await import('./folders.ts')) };
}

/** What the user chose with `pickFiles` or `pickFolder`. */
export function fromPicked(files: readonly File[]): Source[] {
  const top = files.at(0)?.webkitRelativePath.split('/')[0];
  const all = folderSource(top || `these ${files.length} files`, ({ pickedFolder }) =>
    pickedFolder(files),
  );
  if (top || files.length > MOST_LOOSE_FILES) return [all];
  return files.map((file) => ({ ...fromFile(file), around: files.length > 1 ? all : undefined }));
}

/** The files and folders of a `drop` event. Call it during the event: afterwards they are gone. */
export function fromDrop({ items, files }: DataTransfer): Source[] {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  const folder = entries.find(({ isDirectory }) => isDirectory);
  if (!folder) return fromPicked([...files]);
  return [folderSource(folder.name, ({ droppedFolder }) => droppedFolder(entries))];
}
