import { tiers } from 'tickwork/sharing';
import type { LevelDetails, SharedLevel } from 'tickwork/sharing';
import { areFriends } from '../accounts/friends.ts';
import type { Caller } from '../accounts/tokens.ts';
import type { Queries } from '../database/database.ts';
import { sql } from '../database/sql.ts';
import type { Sql } from '../database/sql.ts';
import { Refusal } from '../http/refusal.ts';

/** The name of the tier whose number is in a column. */
export function tierName(column: Sql): Sql {
  return sql`(${[...tiers]}::text[])[${column}]`;
}

/** Selects each `SharedLevel` of a table or subquery that is called `levels`. */
export function selectLevels(from: Sql): Sql {
  return sql`
    SELECT levels.id, levels.name, description, accounts.name AS author, kit, levels.version, audience,
      CASE WHEN NOT copyable THEN 'no' WHEN copy_password IS NULL THEN 'yes' ELSE 'password' END AS copying,
      requested_stars AS "requestedStars", difficulty, demon, completions,
      CASE WHEN tier > 0 THEN
        json_build_object('stars', stars, 'tier', ${tierName(sql`tier`)}, 'coinsCount', coins_count)
      END AS rating,
      objects, coins, seconds, timed, endless, versions.created AS updated
    FROM ${from} JOIN accounts ON accounts.id = levels.author
      JOIN versions ON (versions.level, versions.version) = (levels.id, levels.version)`;
}

/** Whether someone who knows a level's id may open it. */
export function isOpenTo(caller: Caller | undefined): Sql {
  const anyone = sql`audience <> 'friends'`;
  if (!caller) return anyone;
  return sql`(${anyone} OR levels.author = ${caller.id} OR ${areFriends(caller.id, sql`levels.author`)})`;
}

interface Asking {
  readonly database: Queries;
  readonly caller: Caller | undefined;
}

/** A level that is closed to the caller is answered for as one that does not exist. */
export async function openLevel({ database, caller }: Asking, id: number): Promise<SharedLevel> {
  const level = await database.first<SharedLevel>(
    sql`${selectLevels(sql`levels`)} WHERE levels.id = ${id} AND ${isOpenTo(caller)}`,
  );
  if (level) return level;
  throw new Refusal(404, `There is no level ${id}, or it is only for its author's friends.`);
}

export async function ownLevel(asking: Asking, id: number): Promise<SharedLevel> {
  const level = await openLevel(asking, id);
  if (level.author === asking.caller?.name) return level;
  throw new Refusal(403, `Level ${id} is ${level.author}'s, not yours.`);
}

/** Once a level is rated a demon, votes are on how hard a demon it is. */
export function isDemon({ rating }: SharedLevel): boolean {
  return rating?.stars === 10;
}

export async function detailsOf(asking: Asking, id: number): Promise<LevelDetails> {
  const level = await openLevel(asking, id);
  const vote = await asking.database.first<{ value: number }>(sql`
    SELECT value FROM votes WHERE level = ${id} AND on_demon = ${isDemon(level)} AND account = ${asking.caller?.id}`);
  return { ...level, vote: vote?.value ?? 0 };
}

/** Holds a level until the transaction ends, so that what is counted about it stays right. */
export async function lockLevel({ first }: Queries, id: number): Promise<void> {
  if (await first(sql`SELECT FROM levels WHERE id = ${id} FOR UPDATE`)) return;
  throw new Refusal(404, `Level ${id} has been deleted.`);
}
