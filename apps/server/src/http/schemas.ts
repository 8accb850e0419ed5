// The shapes of `tickwork/sharing`, for checking requests and for the OpenAPI document.
import { audiences, roles, tiers } from 'tickwork/sharing';
import type * as Shapes from 'tickwork/sharing';
import { z } from 'zod';

export const NAME_LENGTH = 80;
export const TEXT_LENGTH = 1000;
const LARGEST_ID = 2 ** 31 - 1;

/** PostgreSQL cannot store NUL, or half a surrogate pair. */
export const UNSTORABLE = /[\0\p{Cs}]/u;

export function text(least: number, most: number): z.ZodType<string> {
  return z
    .string()
    .trim()
    .min(least)
    .max(most)
    .refine(
      (value) => !UNSTORABLE.test(value),
      'Invalid input: it holds a character that is not text',
    );
}

export const id = z.coerce.number().int().min(1).max(LARGEST_ID);
export const byId = z.object({ id });

export const accountName = z
  .string()
  .regex(/^[A-Za-z0-9][\w-]{2,19}$/, 'Invalid input: use 3 to 20 letters, digits, - or _');
export const byName = z.object({ name: text(1, NAME_LENGTH) });
export const password = z.string().min(8).max(200);

const time = z.number().describe('Milliseconds since 1970');
const stars = z.int().min(1).max(10);
const role = z.enum(roles);

export const account = z.object({ name: z.string(), role }) satisfies z.ZodType<Shapes.Account>;
export const signedIn = account.extend({ token: z.string() }).meta({ id: 'SignedIn' });

export const profile = account
  .extend({
    joined: time,
    levels: z.int(),
    completed: z.int(),
    stars: z.int(),
    moons: z.int(),
    coins: z.int(),
    creatorPoints: z.int(),
  })
  .meta({ id: 'Profile' }) satisfies z.ZodType<Shapes.Profile>;

export const rating = z
  .object({ stars, tier: z.enum(tiers), coinsCount: z.boolean() })
  .meta({ id: 'Rating' }) satisfies z.ZodType<Shapes.Rating>;

export const listing = z.strictObject({
  description: text(0, TEXT_LENGTH).optional(),
  audience: z.enum(audiences).optional(),
  requestedStars: z.int().min(0).max(10).optional(),
  copying: z
    .union([z.enum(['no', 'yes']), z.object({ password: z.string().min(4).max(200) })])
    .optional(),
}) satisfies z.ZodType<Shapes.Listing>;

export const proof = z.strictObject({
  replay: z.string().describe('A Tickwork replay file'),
  hash: z
    .string()
    .regex(/^[0-9a-f]{16}$/)
    .describe("The world's hash at the end of the run"),
}) satisfies z.ZodType<Shapes.Proof>;

export const upload = listing
  .extend({
    level: z.string().describe('A native level file'),
    proofs: z.array(proof).min(1),
    goal: z
      .number()
      .positive()
      .optional()
      .describe('For an endless level: the seconds that beat it'),
  })
  .meta({ id: 'Upload' }) satisfies z.ZodType<Shapes.Upload>;

export const sharedLevel = z
  .object({
    id: z.int(),
    name: z.string(),
    description: z.string(),
    author: z.string(),
    kit: z.string(),
    version: z.int(),
    audience: z.enum(audiences),
    copying: z.enum(['no', 'yes', 'password']),
    requestedStars: z.int(),
    difficulty: z.int(),
    demon: z.int(),
    rating: rating.nullable(),
    objects: z.int(),
    coins: z.int(),
    seconds: z.number(),
    timed: z.boolean(),
    endless: z.boolean(),
    completions: z.int(),
    updated: time,
  })
  .meta({ id: 'SharedLevel' }) satisfies z.ZodType<Shapes.SharedLevel>;

export const levelDetails = sharedLevel
  .extend({ vote: z.int() })
  .meta({ id: 'LevelDetails' }) satisfies z.ZodType<Shapes.LevelDetails>;

export const version = z.object({
  version: z.int(),
  created: time,
  engine: z.string(),
}) satisfies z.ZodType<Shapes.Version>;

export const job = z
  .object({
    id: z.int(),
    state: z.enum(['waiting', 'running', 'accepted', 'refused']),
    progress: z.number(),
    message: z.string().nullable(),
    level: z.int().nullable(),
    version: z.int().nullable(),
  })
  .meta({ id: 'Job' }) satisfies z.ZodType<Shapes.Job>;

export const run = z.object({
  id: z.int(),
  player: z.string(),
  seconds: z.number(),
  points: z.int(),
  coins: z.int(),
  engine: z.string(),
  created: time,
}) satisfies z.ZodType<Shapes.Run>;

export const comment = z
  .object({ id: z.int(), author: z.string(), role, text: z.string(), created: time })
  .meta({ id: 'Comment' }) satisfies z.ZodType<Shapes.Comment>;

/** A level or a replay, whose own schema is published apart. */
export const file = z.looseObject({ format: z.string(), version: z.int() });

export function page<Item>(item: z.ZodType<Item>): z.ZodType<Shapes.Page<Item>> {
  return z.object({ items: z.array(item), next: z.string().nullable() });
}
