import type { RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { Hono } from 'hono';
import type { Role } from 'tickwork/sharing';
import { grantRole } from './accounts/accounts.ts';
import { openDatabase } from './database/open.ts';
import type { Storage } from './database/open.ts';
import { endpoints } from './endpoints.ts';
import { createApi } from './http/api.ts';
import { forgetOldCounts } from './http/rates.ts';
import type { Limits } from './limits.ts';
import { Crew } from './proofs/crew.ts';
import { endLeases, forgetOldJobs } from './proofs/queue.ts';

const TIDYING_MILLISECONDS = 3_600_000;

export interface ServerOptions {
  readonly storage: Storage;
  readonly limits: Limits;
  /** The version of Tickwork, which each proof records. */
  readonly engine: string;
  /** How many threads check proofs. With none, this instance leaves that to others. */
  readonly checkers: number;
  /** Whether to believe `X-Forwarded-For`. */
  readonly behindProxy: boolean;
}

export interface SharingServer {
  /** Answers the requests under `/api`. */
  readonly listener: RequestListener;
  close(): Promise<void>;
}

/** Opens the database, and starts on whatever is waiting in its queue. */
export async function openServer(options: ServerOptions): Promise<SharingServer> {
  const { limits, engine } = options;
  const database = await openDatabase(options.storage);
  if (database.exclusive) await endLeases(database);
  const services = { database, limits, engine, wake: (): void => crew.wake() };
  const crew = new Crew(services, options.checkers);
  const tidy = (): Promise<unknown> =>
    Promise.all([forgetOldJobs(database), forgetOldCounts(services)]).catch(console.error);
  const tidying = setInterval(tidy, TIDYING_MILLISECONDS);
  const app = new Hono().route('/api', createApi(endpoints, services, options.behindProxy));
  return {
    listener: getRequestListener(app.fetch),
    async close() {
      clearInterval(tidying);
      await crew.stop();
      await database.close();
    },
  };
}

/** Gives an account a role. Returns its name as its owner spelt it. */
export async function setRole(storage: Storage, name: string, role: Role): Promise<string> {
  const database = await openDatabase(storage);
  try {
    return await grantRole(database, name, role);
  } finally {
    await database.close();
  }
}
