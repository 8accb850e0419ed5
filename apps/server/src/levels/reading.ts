import type { Version } from 'tickwork/sharing';
import { z } from 'zod';
import { matchesPassword } from '../accounts/passwords.ts';
import type { Queries } from '../database/database.ts';
import { sql } from '../database/sql.ts';
import { endpoint, StoredJson } from '../http/endpoint.ts';
import { guess } from '../http/rates.ts';
import { Refusal } from '../http/refusal.ts';
import * as schemas from '../http/schemas.ts';
import { detailsOf, openLevel } from './levels.ts';

async function fileOf({ first }: Queries, id: number, version: number): Promise<StoredJson> {
  const row = await first<{ file: Uint8Array }>(
    sql`SELECT file FROM versions WHERE level = ${id} AND version = ${version}`,
  );
  if (row) return new StoredJson(row.file);
  throw new Refusal(404, `Level ${id} has no version ${version}.`);
}

const details = endpoint({
  method: 'get',
  path: '/levels/{id}',
  summary: 'Describe a level',
  access: 'anyone',
  params: schemas.byId,
  result: schemas.levelDetails,
  run: (call) => detailsOf(call, call.params.id),
});

const versions = endpoint({
  method: 'get',
  path: '/levels/{id}/versions',
  summary: "List a level's versions",
  access: 'anyone',
  params: schemas.byId,
  result: z.array(schemas.version),
  async run(call) {
    const { id } = await openLevel(call, call.params.id);
    return call.database.all<Version>(
      sql`SELECT version, created, engine FROM versions WHERE level = ${id} ORDER BY version`,
    );
  },
});

const file = endpoint({
  method: 'get',
  path: '/levels/{id}/file',
  summary: "Get a level's native file, to play",
  access: 'anyone',
  params: schemas.byId,
  query: z.object({ version: schemas.id.optional() }),
  result: schemas.file,
  async run(call) {
    const { id, version } = await openLevel(call, call.params.id);
    return fileOf(call.database, id, call.query.version ?? version);
  },
});

const copy = endpoint({
  method: 'post',
  path: '/levels/{id}/copy',
  summary: "Get a level's native file, to edit. Its author always may.",
  access: 'player',
  params: schemas.byId,
  body: z.object({ password: z.string().max(200).optional() }),
  result: schemas.file,
  async run(call) {
    const { database, caller, body } = call;
    const { id, version, author, copying } = await openLevel(call, call.params.id);
    if (author === caller.name || copying === 'yes') return fileOf(database, id, version);
    if (copying === 'no') throw new Refusal(403, `${author} does not allow copies of this level.`);
    const isRight = async (): Promise<boolean> => {
      const row = await database.first<{ stored: string | null }>(
        sql`SELECT copy_password AS stored FROM levels WHERE id = ${id}`,
      );
      return !!row?.stored && matchesPassword(body.password ?? '', row.stored);
    };
    if (await guess(call, `copy ${id} ${caller.id}`, isRight)) return fileOf(database, id, version);
    throw new Refusal(403, 'The password to copy this level is wrong.');
  },
});

export const reading = [details, versions, file, copy];
