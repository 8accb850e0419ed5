import type { Comment } from 'tickwork/sharing';
import { z } from 'zod';
import { allOf, sql } from '../database/sql.ts';
import { endpoint } from '../http/endpoint.ts';
import { PAGE_SIZE, pageOf } from '../http/paging.ts';
import { count } from '../http/rates.ts';
import { Refusal } from '../http/refusal.ts';
import * as schemas from '../http/schemas.ts';
import { openLevel } from './levels.ts';

const list = endpoint({
  method: 'get',
  path: '/levels/{id}/comments',
  summary: "List a level's comments, newest first",
  access: 'anyone',
  params: schemas.byId,
  query: z.object({ after: schemas.id.optional() }),
  result: schemas.page(schemas.comment),
  async run(call) {
    const { id } = await openLevel(call, call.params.id);
    const { after } = call.query;
    const rows = await call.database.all<Comment>(sql`
      SELECT comments.id, name AS author, role, text, comments.created
      FROM comments JOIN accounts ON accounts.id = author
      WHERE ${allOf(sql`level = ${id}`, after !== undefined && sql`comments.id < ${after}`)}
      ORDER BY comments.id DESC LIMIT ${PAGE_SIZE + 1}`);
    return pageOf(rows, (last) => String(last.id));
  },
});

const write = endpoint({
  method: 'post',
  path: '/levels/{id}/comments',
  summary: 'Comment on a level',
  access: 'player',
  params: schemas.byId,
  body: z.object({ text: schemas.text(1, schemas.TEXT_LENGTH) }),
  result: schemas.comment,
  status: 201,
  async run(call) {
    const { database, caller, body } = call;
    const { id } = await openLevel(call, call.params.id);
    await count(call, 'comments', caller.id);
    const comment = await database.one<Pick<Comment, 'id' | 'text' | 'created'>>(sql`
      INSERT INTO comments (level, author, text) VALUES (${id}, ${caller.id}, ${body.text})
      RETURNING id, text, created`);
    return { ...comment, author: caller.name, role: caller.role };
  },
});

const remove = endpoint({
  method: 'delete',
  path: '/comments/{id}',
  summary: 'Delete your comment, or one under your level. A moderator may delete any.',
  access: 'player',
  params: schemas.byId,
  async run({ database, caller, params }) {
    const gone = await database.first(sql`
      DELETE FROM comments USING levels WHERE comments.id = ${params.id} AND levels.id = level
        AND (${caller.role !== 'player'} OR ${caller.id} IN (comments.author, levels.author))
      RETURNING comments.id`);
    if (!gone) throw new Refusal(404, `There is no comment ${params.id} that you may delete.`);
  },
});

export const comments = [list, write, remove];
