import { sql } from '../database/sql.ts';
import { endpoint } from '../http/endpoint.ts';
import * as schemas from '../http/schemas.ts';
import { detailsOf, ownLevel } from './levels.ts';
import { applyListing, seal } from './listing.ts';

const relist = endpoint({
  method: 'patch',
  path: '/levels/{id}',
  summary: "Change your level's description, audience, copying or requested stars",
  access: 'player',
  params: schemas.byId,
  body: schemas.listing,
  result: schemas.levelDetails,
  async run(call) {
    const { id } = await ownLevel(call, call.params.id);
    const listing = await seal(call.body);
    await call.database.transaction((queries) => applyListing(queries, id, listing));
    return detailsOf(call, id);
  },
});

const remove = endpoint({
  method: 'delete',
  path: '/levels/{id}',
  summary: 'Delete your level, with its versions, runs and comments. An admin may delete any.',
  access: 'player',
  params: schemas.byId,
  async run(call) {
    const { database, caller, params } = call;
    if (caller.role !== 'admin') await ownLevel(call, params.id);
    await database.all(sql`DELETE FROM levels WHERE id = ${params.id}`);
  },
});

export const managing = [relist, remove];
