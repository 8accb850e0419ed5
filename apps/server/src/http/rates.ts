import { sql } from '../database/sql.ts';
import type { Services } from './endpoint.ts';
import { Refusal } from './refusal.ts';

const HOUR = 3_600_000;

const COUNTED = {
  signUps: 'new accounts',
  signIns: 'attempts to sign in',
  wrongPasswords: 'wrong passwords',
  uploads: 'uploads',
  runs: 'runs',
  comments: 'comments',
} as const;

type Counted = keyof typeof COUNTED;

/** Counts one more, and refuses beyond the hour's limit. Instances share the count. */
export async function count(
  { database, limits }: Services,
  what: Counted,
  who: string | number,
): Promise<void> {
  const lapsed = sql`rates.since <= now_ms() - ${HOUR}`;
  const { total, left } = await database.one<{ total: number; left: number }>(sql`
    INSERT INTO rates VALUES (${`${what} ${who}`}, now_ms(), 1)
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN ${lapsed} THEN 1 ELSE rates.count + 1 END,
      since = CASE WHEN ${lapsed} THEN now_ms() ELSE rates.since END
    RETURNING count AS total, since + ${HOUR} - now_ms() AS left`);
  if (total <= limits[what]) return;
  const wait = `Try again in ${Math.ceil(left / 60_000)} min.`;
  throw new Refusal(
    429,
    `That is over ${limits[what]} ${COUNTED[what]} in an hour. ${wait}`,
    Math.ceil(left / 1000),
  );
}

/** Tries a password. It counts as wrong until it proves right, so that guessing in parallel gains nothing. */
export async function guess(
  services: Services,
  who: string,
  isRight: () => Promise<boolean>,
): Promise<boolean> {
  await count(services, 'wrongPasswords', who);
  if (!(await isRight())) return false;
  await services.database.all(
    sql`UPDATE rates SET count = count - 1 WHERE key = ${`wrongPasswords ${who}`}`,
  );
  return true;
}

export async function forgetOldCounts({ database }: Pick<Services, 'database'>): Promise<void> {
  await database.all(sql`DELETE FROM rates WHERE since <= now_ms() - ${HOUR}`);
}
