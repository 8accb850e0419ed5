import { openDB } from 'idb';
import type { DBSchema, IDBPDatabase, IDBPTransaction, StoreNames } from 'idb';
import type { Score } from '../play/score.ts';

/** An imported level, as the home screen lists it. */
export interface KeptLevel {
  readonly id: string;
  readonly name: string;
  readonly author: string;
  readonly objects: number;
  /** When it was imported, in milliseconds since 1970. */
  readonly added: number;
  /** The key of its file, which several levels may share, and which of that file's levels it is. */
  readonly file: string;
  readonly index: number;
}

/** Files are kept as they came, so that a later importer gets more out of them. */
export interface KeptFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

interface Schema extends DBSchema {
  levels: { key: string; value: KeptLevel; indexes: { file: string } };
  files: { key: string; value: KeptFile };
  scores: { key: string; value: Score };
}

export type Database = IDBPDatabase<Schema>;

type Upgrade = (
  database: Database,
  transaction: IDBPTransaction<Schema, StoreNames<Schema>[], 'versionchange'>,
) => void;

/** Step n takes version n to version n + 1. To change the schema, add a step: never edit one. */
export const upgrades: readonly Upgrade[] = [
  (database) => {
    database.createObjectStore('levels', { keyPath: 'id' }).createIndex('file', 'file');
    database.createObjectStore('files');
    database.createObjectStore('scores');
  },
];

/** Opens the database, and upgrades it from any earlier version. `onLost` means it has closed. */
export async function openDatabase(onLost: () => void, steps = upgrades): Promise<Database> {
  const database = await openDB<Schema>('tickwork-player', steps.length, {
    upgrade(upgrading, from, _, transaction) {
      for (const step of steps.slice(from)) step(upgrading, transaction);
    },
    // A newer version in another tab cannot upgrade until this one lets go.
    blocking() {
      database.close();
      onLost();
    },
    terminated: onLost,
  });
  return database;
}
