import { tiers } from 'tickwork/sharing';
import type { Rating, Suggestion } from 'tickwork/sharing';
import { z } from 'zod';
import type { Database } from '../database/database.ts';
import { sql } from '../database/sql.ts';
import type { Sql } from '../database/sql.ts';
import { endpoint } from '../http/endpoint.ts';
import { Refusal } from '../http/refusal.ts';
import * as schemas from '../http/schemas.ts';
import { detailsOf, isDemon, isOpenTo, lockLevel, openLevel, tierName } from './levels.ts';

const HARDEST_DEMON = 5;

/** Makes a change to a level's votes or rating, and works out its difficulty anew. */
function regrade(database: Database, id: number, change: Sql): Promise<void> {
  const median = (onDemon: boolean): Sql => sql`coalesce((
    SELECT percentile_disc(0.5) WITHIN GROUP (ORDER BY value)
    FROM votes WHERE level = ${id} AND on_demon = ${onDemon}), 0)`;
  return database.transaction(async (queries) => {
    await lockLevel(queries, id);
    await queries.all(change);
    await queries.all(sql`
      UPDATE levels SET
        difficulty = CASE WHEN tier > 0 THEN stars ELSE ${median(false)} END,
        demon = CASE WHEN stars = 10 THEN ${median(true)} ELSE 0 END
      WHERE id = ${id}`);
  });
}

function columnsOf({ stars, tier, coinsCount }: Rating): Sql {
  return sql`${stars}, ${tiers.indexOf(tier) + 1}, ${coinsCount}`;
}

const vote = endpoint({
  method: 'put',
  path: '/levels/{id}/vote',
  summary: 'Vote on difficulty: 1 to 10 stars before a rating, and 1 to 5 on a level rated 10',
  access: 'player',
  params: schemas.byId,
  body: z.object({ value: z.int().min(1).max(10) }),
  result: schemas.levelDetails,
  async run(call) {
    const { database, caller, body } = call;
    const level = await openLevel(call, call.params.id);
    if (level.author === caller.name)
      throw new Refusal(403, 'You cannot vote on your own level. Request stars instead.');
    if (level.rating && !isDemon(level))
      throw new Refusal(409, 'This level is rated, so its difficulty is settled.');
    if (isDemon(level) && body.value > HARDEST_DEMON)
      throw new Refusal(400, `A vote on a demon is from 1 to ${HARDEST_DEMON}.`);
    await regrade(
      database,
      level.id,
      sql`
      INSERT INTO votes VALUES (${level.id}, ${caller.id}, ${isDemon(level)}, ${body.value})
      ON CONFLICT (level, on_demon, account) DO UPDATE SET value = excluded.value`,
    );
    return detailsOf(call, level.id);
  },
});

const suggest = endpoint({
  method: 'put',
  path: '/levels/{id}/suggestion',
  summary: 'Suggest a rating to the admins',
  access: 'moderator',
  params: schemas.byId,
  body: schemas.rating,
  async run(call) {
    const { id } = await openLevel(call, call.params.id);
    await call.database.all(sql`
      INSERT INTO suggestions VALUES (${id}, ${call.caller.id}, ${columnsOf(call.body)})
      ON CONFLICT (level, moderator) DO UPDATE SET
        (stars, tier, coins_count) = (excluded.stars, excluded.tier, excluded.coins_count)`);
  },
});

const suggestions = endpoint({
  method: 'get',
  path: '/suggestions',
  summary: 'List the hundred oldest suggestions that wait for a rating',
  access: 'moderator',
  result: z.array(
    schemas.rating.extend({ level: z.int(), name: z.string(), moderator: z.string() }),
  ),
  run: ({ database, caller }) =>
    database.all<Suggestion>(sql`
      SELECT level, levels.name, accounts.name AS moderator, suggestions.stars,
        ${tierName(sql`suggestions.tier`)} AS tier, suggestions.coins_count AS "coinsCount"
      FROM suggestions JOIN levels ON levels.id = level JOIN accounts ON accounts.id = moderator
      WHERE ${isOpenTo(caller)} ORDER BY suggestions.created LIMIT 100`),
});

const rate = endpoint({
  method: 'put',
  path: '/levels/{id}/rating',
  summary: 'Rate a level, which settles its suggestions',
  access: 'admin',
  params: schemas.byId,
  body: schemas.rating,
  result: schemas.levelDetails,
  async run(call) {
    const { id } = await openLevel(call, call.params.id);
    await regrade(
      call.database,
      id,
      sql`
      WITH settled AS (DELETE FROM suggestions WHERE level = ${id})
      UPDATE levels SET (stars, tier, coins_count) = (${columnsOf(call.body)}) WHERE id = ${id}`,
    );
    return detailsOf(call, id);
  },
});

const unrate = endpoint({
  method: 'delete',
  path: '/levels/{id}/rating',
  summary: "Take away a level's rating and its suggestions",
  access: 'admin',
  params: schemas.byId,
  result: schemas.levelDetails,
  async run(call) {
    const { id } = await openLevel(call, call.params.id);
    await regrade(
      call.database,
      id,
      sql`
      WITH declined AS (DELETE FROM suggestions WHERE level = ${id})
      UPDATE levels SET (stars, tier, coins_count) = (0, 0, false) WHERE id = ${id}`,
    );
    return detailsOf(call, id);
  },
});

export const ratings = [vote, suggest, suggestions, rate, unrate];
