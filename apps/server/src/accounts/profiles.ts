import type { Profile } from 'tickwork/sharing';
import { z } from 'zod';
import { sql } from '../database/sql.ts';
import { endpoint } from '../http/endpoint.ts';
import * as schemas from '../http/schemas.ts';
import { accountNamed } from './accounts.ts';

const profile = endpoint({
  method: 'get',
  path: '/users/{name}',
  summary: "Get someone's profile",
  access: 'anyone',
  params: schemas.byName,
  result: schemas.profile,
  async run({ database, params }) {
    const { id, name, role, created } = await accountNamed(database, params.name);
    const record = await database.one<Omit<Profile, 'name' | 'role' | 'joined'>>(sql`
      WITH beaten AS (
        SELECT levels.stars, levels.coins_count, timed, least(versions.coins, count(DISTINCT coin)) AS coins
        FROM runs JOIN levels ON levels.id = runs.level
          JOIN versions ON (versions.level, versions.version) = (levels.id, levels.version)
          LEFT JOIN unnest(runs.coins) AS coin ON true
        WHERE account = ${id} AND author <> ${id} AND beats
        GROUP BY levels.id, timed, versions.coins)
      SELECT count(*)::int AS completed,
        coalesce(sum(stars) FILTER (WHERE NOT timed), 0)::int AS stars,
        coalesce(sum(stars) FILTER (WHERE timed), 0)::int AS moons,
        coalesce(sum(coins) FILTER (WHERE coins_count), 0)::int AS coins,
        (SELECT count(*)::int FROM levels WHERE author = ${id} AND audience = 'public') AS levels,
        (SELECT coalesce(sum(tier), 0)::int FROM levels WHERE author = ${id}) AS "creatorPoints"
      FROM beaten`);
    return { name, role, joined: created, ...record };
  },
});

const creators = endpoint({
  method: 'get',
  path: '/creators',
  summary: 'List the hundred accounts with the most creator points',
  access: 'anyone',
  result: z.array(z.object({ name: z.string(), creatorPoints: z.int() })),
  run: ({ database }) =>
    database.all<Pick<Profile, 'name' | 'creatorPoints'>>(sql`
      SELECT accounts.name, sum(tier)::int AS "creatorPoints"
      FROM levels JOIN accounts ON accounts.id = author WHERE tier > 0
      GROUP BY accounts.id ORDER BY sum(tier) DESC, accounts.id LIMIT 100`),
});

export const profiles = [profile, creators];
