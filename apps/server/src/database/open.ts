import { TickworkError } from 'tickwork';
import type { Database } from './database.ts';
import { migrations } from './migrations.ts';
import { sql } from './sql.ts';

/** Where a server keeps everything. */
export interface Storage {
  /** A PostgreSQL connection string. */
  readonly url?: string | undefined;
  /** The folder of the embedded database, which is used when there is no `url`. */
  readonly folder: string;
}

/** Any number that no other user of the database locks on. */
const MIGRATION_LOCK = 7_240;

/** Runs the steps that a database has not had. Instances that start together take turns. */
export function migrate(database: Database, steps = migrations): Promise<void> {
  return database.transaction(async ({ all, one, script }) => {
    await all(sql`SELECT pg_advisory_xact_lock(${MIGRATION_LOCK})`);
    await script('CREATE TABLE IF NOT EXISTS migrations (step int PRIMARY KEY)');
    const { done } = await one<{ done: number }>(sql`SELECT count(*)::int AS done FROM migrations`);
    if (done > steps.length) {
      throw new TickworkError(
        `The database is at version ${done}, from a newer Tickwork; this one knows ${steps.length}.`,
      );
    }
    for (let step = done; step < steps.length; step++) {
      await script(steps[step]);
      await all(sql`INSERT INTO migrations VALUES (${step + 1})`);
    }
  });
}

/** Opens the database, and brings it up to date. */
export async function openDatabase({ url, folder }: Storage): Promise<Database> {
  const database = url
    ? await (await import('./postgres.ts')).openPostgres(url)
    : await (await import('./embedded.ts')).openEmbedded(folder);
  try {
    await migrate(database);
  } catch (error) {
    await database.close();
    throw error;
  }
  return database;
}
