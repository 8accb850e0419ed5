import type { Friend } from 'tickwork/sharing';
import { z } from 'zod';
import { sql } from '../database/sql.ts';
import type { Sql } from '../database/sql.ts';
import { endpoint } from '../http/endpoint.ts';
import { Refusal } from '../http/refusal.ts';
import { byName } from '../http/schemas.ts';
import { accountNamed } from './accounts.ts';

function between(one: number, other: Sql | number): Sql {
  return sql`(asker, asked) IN ((${one}, ${other}), (${other}, ${one}))`;
}

export function areFriends(one: number, other: Sql): Sql {
  return sql`(SELECT count(*) = 2 FROM friend_requests WHERE ${between(one, other)})`;
}

const list = endpoint({
  method: 'get',
  path: '/friends',
  summary: 'List your friends, those you have asked, and those asking you',
  access: 'player',
  result: z.array(z.object({ name: z.string(), state: z.enum(['friend', 'asked', 'asking']) })),
  run: ({ database, caller: { id } }) =>
    database.all<Friend>(sql`
      SELECT name,
        CASE WHEN count(*) = 2 THEN 'friend' WHEN bool_or(asker = ${id}) THEN 'asked' ELSE 'asking' END AS state
      FROM friend_requests JOIN accounts ON accounts.id = CASE WHEN asker = ${id} THEN asked ELSE asker END
      WHERE asker = ${id} OR asked = ${id} GROUP BY name ORDER BY lower(name)`),
});

const ask = endpoint({
  method: 'put',
  path: '/friends/{name}',
  summary: 'Ask to be friends, or accept',
  access: 'player',
  params: byName,
  async run({ database, caller, params }) {
    const { id } = await accountNamed(database, params.name);
    if (id === caller.id) throw new Refusal(400, 'You cannot be your own friend.');
    await database.all(
      sql`INSERT INTO friend_requests VALUES (${caller.id}, ${id}) ON CONFLICT DO NOTHING`,
    );
  },
});

const end = endpoint({
  method: 'delete',
  path: '/friends/{name}',
  summary: 'End a friendship, or withdraw or decline a request',
  access: 'player',
  params: byName,
  async run({ database, caller, params }) {
    const { id } = await accountNamed(database, params.name);
    await database.all(sql`DELETE FROM friend_requests WHERE ${between(caller.id, id)}`);
  },
});

export const friends = [list, ask, end];
