import { TickworkError } from 'tickwork';
import type { Account, Role } from 'tickwork/sharing';
import type { Queries } from '../database/database.ts';
import { sql } from '../database/sql.ts';
import { Refusal } from '../http/refusal.ts';

export interface StoredAccount extends Account {
  readonly id: number;
  readonly password: string;
  readonly created: number;
}

/** Names are told apart without regard to case. */
export function findAccount({ first }: Queries, name: string): Promise<StoredAccount | undefined> {
  return first(sql`SELECT * FROM accounts WHERE lower(name) = lower(${name})`);
}

export async function accountNamed(queries: Queries, name: string): Promise<StoredAccount> {
  const account = await findAccount(queries, name);
  if (account) return account;
  throw new Refusal(404, `There is no account named ${JSON.stringify(name)}.`);
}

/** Returns the account's name as its owner spelt it. */
export async function grantRole(queries: Queries, name: string, role: Role): Promise<string> {
  const account = await findAccount(queries, name);
  if (!account) throw new TickworkError(`There is no account named ${JSON.stringify(name)}.`);
  await queries.all(sql`UPDATE accounts SET role = ${role} WHERE id = ${account.id}`);
  return account.name;
}
