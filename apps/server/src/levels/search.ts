import type { SharedLevel } from 'tickwork/sharing';
import { tiers } from 'tickwork/sharing';
import { z } from 'zod';
import { findAccount } from '../accounts/accounts.ts';
import { allOf, sql } from '../database/sql.ts';
import { endpoint } from '../http/endpoint.ts';
import { PAGE_SIZE, pageOf } from '../http/paging.ts';
import * as schemas from '../http/schemas.ts';
import { isOpenTo, selectLevels } from './levels.ts';
import { wordsOf } from './listing.ts';

const MOST_WORDS = 8;

/** Each order goes down a column, and then from the newest level. */
const ORDERS = {
  recent: { column: sql`levels.id`, of: ({ id }: SharedLevel) => id },
  popular: { column: sql`completions`, of: ({ completions }: SharedLevel) => completions },
  featured: {
    column: sql`tier`,
    of: ({ rating }: SharedLevel) => (rating ? tiers.indexOf(rating.tier) + 1 : 0),
  },
};

export const search = endpoint({
  method: 'get',
  path: '/levels',
  summary:
    'List public levels. An id finds any level open to you, and your own name as author all of yours.',
  access: 'anyone',
  query: z.object({
    text: schemas.text(0, 200).default(''),
    kit: schemas.text(1, schemas.NAME_LENGTH).optional(),
    author: schemas.text(1, schemas.NAME_LENGTH).optional(),
    difficulty: z.coerce.number().int().min(0).max(10).optional(),
    order: z.enum(['recent', 'popular', 'featured']).default('recent'),
    after: z
      .string()
      .regex(/^\d{1,9}\.\d{1,9}$/)
      .optional(),
  }),
  result: schemas.page(schemas.sharedLevel),
  async run({ database, caller, query }) {
    const { text, kit, difficulty, order, after } = query;
    if (/^\d{1,9}$/.test(text) && after === undefined) {
      const items = await database.all<SharedLevel>(
        sql`${selectLevels(sql`levels`)} WHERE levels.id = ${Number(text)} AND ${isOpenTo(caller)}`,
      );
      if (items.length > 0) return { items, next: null };
    }

    const author =
      query.author === undefined
        ? undefined
        : ((await findAccount(database, query.author))?.id ?? 0);
    const words = wordsOf(text).slice(0, MOST_WORDS);
    const { column, of } = ORDERS[order];
    const [key, id] = after?.split('.').map(Number) ?? [];
    const conditions = allOf(
      !(caller && author === caller.id) && sql`audience = 'public'`,
      author !== undefined && sql`author = ${author}`,
      kit !== undefined && sql`kit = ${kit}`,
      difficulty !== undefined && sql`difficulty = ${difficulty}`,
      order === 'featured' && sql`tier > 0`,
      // A word is only letters and digits, so it cannot be taken for an operator.
      text !== '' && sql`words @@ ${words.map((word) => `${word}:*`).join(' & ')}::tsquery`,
      after !== undefined && sql`(${column}, levels.id) < (${key}, ${id})`,
    );
    const ordered = sql`ORDER BY ${column} DESC, levels.id DESC`;
    const found = sql`(SELECT * FROM levels WHERE ${conditions} ${ordered} LIMIT ${PAGE_SIZE + 1}) AS levels`;
    const rows = await database.all<SharedLevel>(sql`${selectLevels(found)} ${ordered}`);
    return pageOf(rows, (last) => `${of(last)}.${last.id}`);
  },
});
