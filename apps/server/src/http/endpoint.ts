import type { Role } from 'tickwork/sharing';
import type { z } from 'zod';
import type { Caller } from '../accounts/tokens.ts';
import type { Database } from '../database/database.ts';
import type { Limits } from '../limits.ts';

/** What every part of one server shares. */
export interface Services {
  readonly database: Database;
  readonly limits: Limits;
  /** The version of Tickwork. */
  readonly engine: string;
  /** Tells this instance's checkers that a job is waiting. */
  wake(): void;
}

/** The least role that may ask. */
export type Access = 'anyone' | Role;

/** JSON that is stored compressed, and is sent as it is. */
export class StoredJson {
  readonly gzip: Uint8Array;

  constructor(gzip: Uint8Array) {
    this.gzip = gzip;
  }
}

interface Call<A extends Access, Path, Query, Body> extends Services {
  readonly caller: A extends 'anyone' ? Caller | undefined : Caller;
  /** The network address of the request. */
  readonly address: string;
  readonly params: Path;
  readonly query: Query;
  readonly body: Body;
}

interface Description<A extends Access, Path, Query, Body, Result> {
  readonly method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** Under `/api`, with `{name}` for each of `params`. */
  readonly path: string;
  readonly summary: string;
  readonly access: A;
  readonly params?: z.ZodType<Path>;
  readonly query?: z.ZodType<Query>;
  readonly body?: z.ZodType<Body>;
  /** Its body may carry a level or a replay, and it counts against this limit before that is read. */
  readonly upload?: 'uploads' | 'runs';
  /** Without one, it answers 204. */
  readonly result?: z.ZodType<Result>;
  readonly status?: 201 | 202;
  run(call: Call<A, Path, Query, Body>): Promise<NoInfer<Result> | StoredJson>;
}

export type Endpoint = Description<Access, unknown, unknown, unknown, unknown>;

/** Describes one operation of the API. Routing, validation and the OpenAPI document follow from it. */
export function endpoint<A extends Access, Path, Query, Body, Result = void>(
  description: Description<A, Path, Query, Body, Result>,
): Endpoint {
  return description as Endpoint;
}
