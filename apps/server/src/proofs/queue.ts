// The queue of jobs is a table, so that it outlives a process and instances can share it.
import type { Queries } from '../database/database.ts';
import { sql } from '../database/sql.ts';
import type { Sql } from '../database/sql.ts';
import type { SealedListing } from '../levels/listing.ts';

const WEEK = 7 * 24 * 3_600_000;

export const PENDING = sql`state IN ('waiting', 'running')`;

/** What came with an upload, besides its file and its proofs. */
export interface JobRequest {
  readonly goal?: number | undefined;
  readonly listing?: SealedListing;
}

/** A job that one checker holds for the time being. */
export interface Claim {
  readonly id: number;
  readonly tries: number;
  readonly account: number;
  readonly level: number | null;
  /** The version that a run is of. An upload has none. */
  readonly version: number | null;
  readonly request: JobRequest;
  /** The level and the proofs, in gzip. */
  readonly file: Uint8Array;
  readonly proofs: Uint8Array;
}

/**
 * Takes a job that is waiting, or whose checker has fallen silent. Each account's jobs go in order,
 * and whoever has used the checkers least of late goes first, so that nobody can hog them.
 */
export function claim({ first }: Queries, leaseSeconds: number): Promise<Claim | undefined> {
  return first(sql`
    UPDATE jobs SET state = 'running', tries = tries + 1, leased_until = now_ms() + ${leaseSeconds * 1000}
    WHERE id = (
      SELECT id FROM jobs AS job
      WHERE ${PENDING} AND leased_until < now_ms()
        AND NOT EXISTS (SELECT FROM jobs WHERE account = job.account AND id < job.id AND ${PENDING})
      ORDER BY (SELECT max(leased_until) FROM jobs WHERE account = job.account AND id < job.id) NULLS FIRST, id
      LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING id, tries, account, level, version, request, proofs, coalesce(file, (
      SELECT file FROM versions WHERE (level, version) = (jobs.level, jobs.version))) AS file`);
}

/** Changes a job, unless the claim on it has passed to another checker. Returns whether it had not. */
async function change({ first }: Queries, { id, tries }: Claim, changes: Sql): Promise<boolean> {
  const held = sql`id = ${id} AND tries = ${tries} AND state = 'running'`;
  return (await first(sql`UPDATE jobs SET ${changes} WHERE ${held} RETURNING id`)) !== undefined;
}

export function renew(
  queries: Queries,
  job: Claim,
  progress: number,
  leaseSeconds: number,
): Promise<boolean> {
  return change(
    queries,
    job,
    sql`progress = ${progress}, leased_until = now_ms() + ${leaseSeconds * 1000}`,
  );
}

/** Hands a job back untried, as a server does when it is told to stop. */
export function release(queries: Queries, job: Claim): Promise<boolean> {
  return change(
    queries,
    job,
    sql`state = 'waiting', tries = tries - 1, progress = 0, leased_until = 0`,
  );
}

const CLOSED = sql`file = NULL, proofs = NULL, request = '{}', leased_until = now_ms()`;

export function refuse(queries: Queries, job: Claim, message: string): Promise<boolean> {
  return change(queries, job, sql`state = 'refused', message = ${message}, ${CLOSED}`);
}

export function accept(
  queries: Queries,
  job: Claim,
  level: number,
  version: number,
): Promise<boolean> {
  return change(
    queries,
    job,
    sql`state = 'accepted', progress = 1, level = ${level}, version = ${version}, ${CLOSED}`,
  );
}

/** For a database that no other instance shares, where a lease at start-up can only be a dead one's. */
export async function endLeases({ all }: Queries): Promise<void> {
  await all(sql`UPDATE jobs SET leased_until = 0 WHERE state = 'running'`);
}

export async function forgetOldJobs({ all }: Queries): Promise<void> {
  await all(sql`DELETE FROM jobs WHERE NOT ${PENDING} AND created < now_ms() - ${WEEK}`);
}
