import { promisify } from 'node:util';
import { gunzip } from 'node:zlib';
import { getConnInfo } from '@hono/node-server/conninfo';
import { Hono } from 'hono';
import type { Context } from 'hono';
import { cors } from 'hono/cors';
import { roles } from 'tickwork/sharing';
import type { z } from 'zod';
import { identify } from '../accounts/tokens.ts';
import type { Caller } from '../accounts/tokens.ts';
import { StoredJson } from './endpoint.ts';
import type { Access, Endpoint, Services } from './endpoint.ts';
import { describeApi } from './openapi.ts';
import { count } from './rates.ts';
import { Refusal } from './refusal.ts';

function check<T>(schema: z.ZodType<T> | undefined, value: unknown): T | undefined {
  const checked = schema?.safeParse(value);
  if (!checked?.error) return checked?.data;
  const [{ path, message }] = checked.error.issues;
  throw new Refusal(400, `${path.join('.') || 'The request'}: ${message.slice(0, 200)}.`);
}

function admit(caller: Caller | undefined, access: Access): void {
  if (access === 'anyone') return;
  if (!caller) throw new Refusal(401, 'Sign in first.');
  if (roles.indexOf(caller.role) >= roles.indexOf(access)) return;
  throw new Refusal(403, `That needs the role ${access}.`);
}

/** Stops at the limit, whatever length the request claims to have. */
async function readJson({ body, headers }: Request, limit: number): Promise<unknown> {
  const tooLarge = new Refusal(
    413,
    `The request is over ${limit.toLocaleString('en')} bytes, which is the limit.`,
  );
  if (Number(headers.get('Content-Length')) > limit) throw tooLarge;
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  try {
    for (let size = 0, part = await reader?.read(); part?.value; part = await reader?.read()) {
      chunks.push(part.value);
      size += part.value.length;
      if (size > limit) throw tooLarge;
    }
    return JSON.parse(Buffer.concat(chunks).toString());
  } catch (error) {
    throw error === tooLarge
      ? error
      : new Refusal(400, 'The request is cut short, or is not JSON.');
  }
}

async function sendStored(context: Context, { gzip }: StoredJson): Promise<Response> {
  const compressed = /\bgzip\b/.test(context.req.header('Accept-Encoding') ?? '');
  if (compressed) context.header('Content-Encoding', 'gzip');
  const bytes = compressed ? gzip : await promisify(gunzip)(gzip);
  return context.body(bytes as Uint8Array<ArrayBuffer>, 200, {
    'Content-Type': 'application/json',
  });
}

/** A proxy adds the address that it saw to the end. What comes before is the client's to invent. */
function addressOf(context: Context, behindProxy: boolean): string {
  const forwarded = behindProxy && context.req.header('X-Forwarded-For')?.split(',').at(-1)?.trim();
  return (forwarded || getConnInfo(context).remote.address || 'unknown').slice(0, 64);
}

async function answer(
  context: Context,
  endpoint: Endpoint,
  services: Services,
  address: string,
): Promise<Response> {
  const { req } = context;
  const { limits, database } = services;
  const caller = await identify(database, req.header('Authorization'));
  admit(caller, endpoint.access);
  const params = check(endpoint.params, req.param());
  const query = check(endpoint.query, req.query());
  if (endpoint.upload && caller) await count(services, endpoint.upload, caller.id);
  const limit = endpoint.upload ? limits.uploadBytes : limits.requestBytes;
  const body = endpoint.body && check(endpoint.body, await readJson(req.raw, limit));

  const result = await endpoint.run({ ...services, caller, address, params, query, body });
  if (result instanceof StoredJson) return sendStored(context, result);
  // Parsing drops any column that the description does not promise.
  return endpoint.result
    ? context.json(endpoint.result.parse(result), endpoint.status)
    : context.body(null, 204);
}

/** Routes requests to endpoints. */
export function createApi(
  endpoints: readonly Endpoint[],
  services: Services,
  behindProxy: boolean,
): Hono {
  const api = new Hono();
  // Tokens travel in a header and never in cookies, so a page elsewhere can do only what it could anyway.
  api.use(cors({ allowHeaders: ['Authorization', 'Content-Type'], maxAge: 3600 }));
  api.use(async (context, next) => {
    await next();
    context.header('Cache-Control', 'no-store');
  });
  for (const endpoint of endpoints) {
    api.on(endpoint.method, endpoint.path.replaceAll(/\{(\w+)\}/g, ':$1'), (context) =>
      answer(context, endpoint, services, addressOf(context, behindProxy)),
    );
  }
  api.get('/openapi.json', (context) => context.json(describeApi(endpoints, services.engine)));
  api.all('*', (context) => context.json({ error: 'The API has no such operation.' }, 404));
  api.onError((error, context) => {
    if (!(error instanceof Refusal)) {
      console.error(error);
      return context.json({ error: 'The server has failed. Its log says why.' }, 500);
    }
    // Its body may be left unread, which spoils the connection for another request.
    if (context.req.method !== 'GET') context.header('Connection', 'close');
    if (error.retryAfter) context.header('Retry-After', String(error.retryAfter));
    return context.json({ error: error.message }, error.status);
  });
  return api;
}
