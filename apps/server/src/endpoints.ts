import { z } from 'zod';
import { friends } from './accounts/friends.ts';
import { profiles } from './accounts/profiles.ts';
import { signingIn } from './accounts/signing-in.ts';
import { endpoint } from './http/endpoint.ts';
import { comments } from './levels/comments.ts';
import { leaderboards } from './levels/leaderboards.ts';
import { managing } from './levels/managing.ts';
import { ratings } from './levels/ratings.ts';
import { reading } from './levels/reading.ts';
import { search } from './levels/search.ts';
import { submitting } from './proofs/submitting.ts';

const about = endpoint({
  method: 'get',
  path: '/about',
  summary: 'Tell that this is a Tickwork server, and which',
  access: 'anyone',
  result: z.object({ service: z.literal('tickwork'), engine: z.string() }),
  run: async ({ engine }) => ({ service: 'tickwork' as const, engine }),
});

/** The whole API. */
export const endpoints = [
  about,
  ...signingIn,
  ...profiles,
  ...friends,
  search,
  ...reading,
  ...submitting,
  ...managing,
  ...ratings,
  ...comments,
  ...leaderboards,
];
