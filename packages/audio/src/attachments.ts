import { openDB } from 'idb';
import type { IDBPDatabase } from 'idb';

const STORE = 'sounds';

let opened: Promise<IDBPDatabase> | undefined;

function database(): Promise<IDBPDatabase> {
  opened ??= openDB('tickwork-audio', 1, { upgrade: (made) => void made.createObjectStore(STORE) });
  return opened;
}

/** The file that the user attached to a name on an earlier visit, if the browser has kept it. */
export async function recall(name: string): Promise<Blob | undefined> {
  try {
    return await (await database()).get(STORE, name);
  } catch {
    return undefined;
  }
}

/** The names of the files that have been attached, in alphabetical order. */
export async function listAttached(): Promise<string[]> {
  try {
    return (await (await database()).getAllKeys(STORE)).map(String);
  } catch {
    return [];
  }
}

/** Makes the browser forget the file that was attached to a name. */
export async function detach(name: string): Promise<void> {
  await (await database()).delete(STORE, name);
}

/** Returns false if the browser has no room or keeps nothing, as in some private windows. */
export async function remember(name: string, file: Blob): Promise<boolean> {
  try {
    await (await database()).put(STORE, file, name);
    return true;
  } catch {
    return false;
  }
}
