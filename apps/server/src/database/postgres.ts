import { Pool } from 'pg';
import { TickworkError } from 'tickwork';
import { queriesOf } from './database.ts';
import type { Database } from './database.ts';

const CONNECT_MILLISECONDS = 10_000;

/** Connects to a PostgreSQL server, which other instances may share. */
export async function openPostgres(url: string): Promise<Database> {
  const pool = new Pool({
    connectionString: url,
    connectionTimeoutMillis: CONNECT_MILLISECONDS,
  });
  // A connection that breaks fails the query that is on it. Unheard, it would end the process.
  pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
  try {
    await pool.query('SELECT 1');
  } catch (error) {
    await pool.end();
    // The address may hold a password, so it stays out of the message.
    const { message, code } = error as NodeJS.ErrnoException;
    throw new TickworkError(`The database at DATABASE_URL cannot be opened: ${message || code}.`);
  }
  return {
    ...queriesOf(pool, (text) => pool.query(text)),
    exclusive: false,
    async transaction(job) {
      const client = await pool.connect();
      try {
        await client.query('BEGIN');
        const result = await job(queriesOf(client, (text) => client.query(text)));
        await client.query('COMMIT');
        return result;
      } catch (error) {
        await client.query('ROLLBACK').catch(() => {});
        throw error;
      } finally {
        client.release();
      }
    },
    close: () => pool.end(),
  };
}
