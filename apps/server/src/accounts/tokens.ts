import { createHash, randomBytes } from 'node:crypto';
import type { Account } from 'tickwork/sharing';
import type { Queries } from '../database/database.ts';
import { sql } from '../database/sql.ts';
import { Refusal } from '../http/refusal.ts';

/** The account behind a request. */
export interface Caller extends Account {
  readonly id: number;
  /** The id of the token that it showed. */
  readonly token: number;
}

/** Only this is stored, so a copy of the database signs nobody in. */
function digestOf(token: string): string {
  return createHash('sha256').update(token).digest('base64url');
}

export async function issueToken({ all }: Queries, account: number): Promise<string> {
  const token = randomBytes(32).toString('base64url');
  await all(sql`INSERT INTO tokens (account, digest) VALUES (${account}, ${digestOf(token)})`);
  return token;
}

/** Undefined for a visitor. A token that is not known is refused, rather than taken for none. */
export async function identify(
  { first }: Queries,
  authorization: string | undefined,
): Promise<Caller | undefined> {
  const token = /^Bearer (.*)/i.exec(authorization ?? '')?.[1];
  if (token === undefined) return undefined;
  const caller = await first<Caller>(sql`
    SELECT accounts.id, name, role, tokens.id AS token
    FROM tokens JOIN accounts ON accounts.id = account WHERE digest = ${digestOf(token)}`);
  if (caller) return caller;
  throw new Refusal(401, 'You have been signed out. Sign in again.');
}
