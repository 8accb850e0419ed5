import type { Run } from 'tickwork/sharing';
import { z } from 'zod';
import { sql } from '../database/sql.ts';
import { endpoint, StoredJson } from '../http/endpoint.ts';
import { Refusal } from '../http/refusal.ts';
import * as schemas from '../http/schemas.ts';
import { isOpenTo, openLevel } from './levels.ts';

const leaderboard = endpoint({
  method: 'get',
  path: '/levels/{id}/leaderboard',
  summary:
    'List the hundred best players of a version, each by their best run. A tie goes to the earlier.',
  access: 'anyone',
  params: schemas.byId,
  query: z.object({
    by: z.enum(['time', 'points']).default('time'),
    version: schemas.id.optional(),
  }),
  result: z.array(schemas.run),
  async run(call) {
    const level = await openLevel(call, call.params.id);
    const { by, version = level.version } = call.query;
    const byTime = level.endless ? sql`seconds DESC, id` : sql`seconds, id`;
    const order = by === 'time' ? byTime : sql`points DESC, ${byTime}`;
    return call.database.all<Run>(sql`
      SELECT id, (SELECT name FROM accounts WHERE accounts.id = account) AS player,
        seconds, points, cardinality(coins) AS coins, engine, created
      FROM (
        SELECT DISTINCT ON (account) id, account, seconds, points, coins, engine, created
        FROM runs WHERE level = ${level.id} AND version = ${version} ORDER BY account, ${order}
      ) AS best ORDER BY ${order} LIMIT 100`);
  },
});

const replay = endpoint({
  method: 'get',
  path: '/runs/{id}/replay',
  summary: "Get a run's replay file",
  access: 'anyone',
  params: schemas.byId,
  result: schemas.file,
  async run({ database, caller, params }) {
    const row = await database.first<{ replay: Uint8Array }>(sql`
      SELECT replay FROM runs JOIN levels ON levels.id = level WHERE runs.id = ${params.id} AND ${isOpenTo(caller)}`);
    if (row) return new StoredJson(row.replay);
    throw new Refusal(
      404,
      `There is no run ${params.id}, or its level is only for its author's friends.`,
    );
  },
});

export const leaderboards = [leaderboard, replay];
