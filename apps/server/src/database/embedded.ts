import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { TickworkError } from 'tickwork';
import { queriesOf } from './database.ts';
import type { Database } from './database.ts';

function isRunning(pid: number): boolean {
  try {
    // Signal 0 only asks. A restarted container can have the id that it had before.
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Two processes in one folder would ruin it. Returns the function that lets go. */
function lock(folder: string): () => void {
  const file = join(folder, 'lock');
  const release = (): void => rmSync(file, { force: true });
  const holder = existsSync(file) ? Number(readFileSync(file, 'utf8')) : undefined;
  if (holder !== undefined && isRunning(holder)) {
    throw new TickworkError(
      `The data in ${folder} is in use by process ${holder}. Stop that first, or use PostgreSQL.`,
    );
  }
  if (holder !== undefined) release();
  writeFileSync(file, String(process.pid), { flag: 'wx' });
  return release;
}

/** Made aside and then renamed, so that being killed meanwhile leaves no half-made database. */
async function create(path: string): Promise<void> {
  const draft = `${path}.part`;
  rmSync(draft, { recursive: true, force: true });
  await (await PGlite.create(draft)).close();
  renameSync(draft, path);
}

/** Opens the database in a folder, making both if need be. */
export async function openEmbedded(given: string): Promise<Database> {
  const folder = resolve(given);
  let release: () => void;
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    release = lock(folder);
  } catch (error) {
    if (error instanceof TickworkError) throw error;
    throw new TickworkError(`The data folder cannot be used: ${(error as Error).message}.`);
  }
  const path = join(folder, 'database');
  if (!existsSync(path)) await create(path);
  const engine = await PGlite.create(path);
  return {
    ...queriesOf(engine, (text) => engine.exec(text)),
    exclusive: true,
    transaction: (job) =>
      engine.transaction((inner) => job(queriesOf(inner, (text) => inner.exec(text)))),
    close: () => engine.close().finally(release),
  };
}
