import { openDB } from 'idb';
import type { DBSchema, IDBPDatabase, IDBPTransaction, StoreNames } from 'idb';
import type { Replay } from 'tickwork';

/** The parts of a level that the list shows, and that have no bearing on how it plays. */
export interface Title {
  readonly name: string;
  readonly author?: string | undefined;
  readonly description?: string | undefined;
}

/** A small map of a level: for each cell, row by row from the top, a digit for how full it is. */
export interface Cover {
  readonly width: number;
  readonly cells: string;
}

/** What a list shows of a saved state of a level. */
export interface Summary extends Title {
  readonly objects: number;
  /** Undefined where the player sets the pace. */
  readonly seconds: number | undefined;
  readonly coins: number;
  readonly cover: Cover;
}

/** One saved state of a level. Times are in milliseconds since 1970. */
export interface Revision {
  readonly number: number;
  readonly time: number;
  readonly objects: number;
  /** The numbers of its chunks: one for all but the objects, and then the objects' in order. */
  readonly chunks: Uint32Array;
  readonly title: Title;
}

/** A level as the home screen lists it. */
export interface Entry extends Summary {
  readonly id: string;
  readonly kit: string;
  /** Empty for none. */
  readonly folder: string;
  readonly created: number;
  readonly edited: number;
  /** The list is in falling order of this. */
  readonly place: number;
  readonly secondsEditing: number;
  readonly playtests: number;
  /** The number of the latest revision, and the tab that wrote it. */
  readonly revision: number;
  readonly writer: string;
  /** No chunk has had this number or a higher one. */
  readonly nextChunk: number;
  /** The coins that its kept runs have collected between them. Undefined until it is beaten. */
  readonly beatenWith?: readonly number[] | undefined;
  /** Where it was last shared, and as what. */
  readonly shared?:
    | { readonly address: string; readonly id: number; readonly version: number }
    | undefined;
}

/** A replay that beats a level as it stands. */
export interface Run {
  readonly replay: Replay;
  readonly coins: readonly number[];
  readonly seconds: number;
  /** The world's, at its end. */
  readonly hash: string;
}

/** Something that is kept across the levels of a kit. */
export interface Keepsake {
  readonly id: string;
  readonly kit: string;
  readonly name: string;
  /** Lists are in rising order of this. */
  readonly place: number;
}

interface Schema extends DBSchema {
  levels: { key: string; value: Entry };
  revisions: { key: [level: string, number: number]; value: Revision };
  /** JSON. Revisions share the chunks that did not change between them. */
  chunks: { key: [level: string, number: number]; value: string };
  runs: { key: string; value: readonly Run[] };
  customObjects: { key: string; value: Keepsake; indexes: { kit: string } };
  templates: { key: string; value: Keepsake; indexes: { kit: string } };
}

export type Database = IDBPDatabase<Schema>;

export const LEVEL_STORES = ['levels', 'revisions', 'chunks', 'runs'] as const;

export type LevelTransaction = IDBPTransaction<Schema, typeof LEVEL_STORES, 'readwrite'>;

type Upgrade = (
  database: Database,
  transaction: IDBPTransaction<Schema, StoreNames<Schema>[], 'versionchange'>,
) => void;

/** Step n takes version n to version n + 1. To change the schema, add a step: never edit one. */
export const upgrades: readonly Upgrade[] = [
  (database) => {
    database.createObjectStore('levels', { keyPath: 'id' });
    database.createObjectStore('revisions');
    database.createObjectStore('chunks');
    database.createObjectStore('runs');
    database.createObjectStore('customObjects', { keyPath: 'id' }).createIndex('kit', 'kit');
    database.createObjectStore('templates', { keyPath: 'id' }).createIndex('kit', 'kit');
  },
];

let opened: Promise<Database> | undefined;

function forget(): void {
  opened = undefined;
}

/** The database, upgraded from any earlier version. If it has been lost, it is opened again. */
export function database(steps = upgrades): Promise<Database> {
  const open = async (): Promise<Database> =>
    openDB<Schema>('tickwork-editor', steps.length, {
      upgrade(upgrading, from, _, transaction) {
        for (const step of steps.slice(from)) step(upgrading, transaction);
      },
      // A newer version in another tab cannot upgrade until this one lets go.
      blocking: () => void closeDatabase(),
      terminated: forget,
    });
  return (opened ??= open().catch((error: unknown) => {
    forget();
    throw error;
  }));
}

export async function closeDatabase(): Promise<void> {
  const closing = opened;
  forget();
  (await closing)?.close();
}

/** The keys of all of a level's revisions or chunks. */
export function allOf(level: string): IDBKeyRange {
  return IDBKeyRange.bound([level, 0], [level, Infinity]);
}

/** A key that nothing else has. It is ours because `crypto.randomUUID` is missing on plain http. */
export function newId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');
}
