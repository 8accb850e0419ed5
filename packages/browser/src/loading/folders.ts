import { folderOf, joinPath } from 'tickwork/level';
import type { Folder } from 'tickwork/level';
import { readFile } from './sources.ts';

/** Files from the picker, under the paths that they have in the folder that was picked. */
export function pickedFolder(files: readonly File[]): Folder {
  return folderOf(
    files.map((file) => [file.webkitRelativePath || file.name, () => readFile(file)]),
  );
}

async function entriesOf(directory: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = directory.createReader();
  const entries: FileSystemEntry[] = [];
  for (;;) {
    // A reader gives a hundred at a time, and then none.
    const batch = await new Promise<FileSystemEntry[]>((done) =>
      reader.readEntries(done, () => done([])),
    );
    if (batch.length === 0) return entries;
    entries.push(...batch);
  }
}

function fileOf(entry: FileSystemFileEntry): Promise<File | undefined> {
  return new Promise((done) => entry.file(done, () => done(undefined)));
}

/** Files and folders that were dropped together. A folder is listed only when it is looked into. */
export function droppedFolder(dropped: readonly FileSystemEntry[]): Folder {
  const listings = new Map([['', Promise.resolve(dropped)]]);
  const find = async (path: string): Promise<FileSystemEntry | undefined> => {
    const cut = path.lastIndexOf('/');
    const siblings = await listing(path.slice(0, Math.max(cut, 0)));
    return siblings.find(({ name }) => name === path.slice(cut + 1));
  };
  const listing = (path: string): Promise<readonly FileSystemEntry[]> => {
    const entries =
      listings.get(path) ??
      find(path).then((entry) =>
        entry?.isDirectory ? entriesOf(entry as FileSystemDirectoryEntry) : [],
      );
    listings.set(path, entries);
    return entries;
  };
  return {
    async list(path) {
      const entries = await listing(joinPath(path) ?? '..');
      return entries.map(({ name, isDirectory }) => (isDirectory ? `${name}/` : name)).toSorted();
    },
    async read(path) {
      const entry = await find(joinPath(path) ?? '..');
      const file = entry?.isFile ? await fileOf(entry as FileSystemFileEntry) : undefined;
      return file && readFile(file);
    },
  };
}
