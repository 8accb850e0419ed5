import type { TokenInfo } from 'tickwork/sharing';
import { z } from 'zod';
import { sql } from '../database/sql.ts';
import { endpoint } from '../http/endpoint.ts';
import { count, guess } from '../http/rates.ts';
import { Refusal } from '../http/refusal.ts';
import * as schemas from '../http/schemas.ts';
import { accountNamed, findAccount } from './accounts.ts';
import type { StoredAccount } from './accounts.ts';
import { hashPassword, matchesPassword } from './passwords.ts';
import { issueToken } from './tokens.ts';

const anyPassword = z.string().max(200);

const signUp = endpoint({
  method: 'post',
  path: '/accounts',
  summary: 'Make an account and sign in',
  access: 'anyone',
  body: z.object({ name: schemas.accountName, password: schemas.password }),
  result: schemas.signedIn,
  status: 201,
  async run(call) {
    const { database, body, address } = call;
    await count(call, 'signUps', address);
    const account = await database.first<StoredAccount>(sql`
      INSERT INTO accounts (name, password) VALUES (${body.name}, ${await hashPassword(body.password)})
      ON CONFLICT DO NOTHING RETURNING *`);
    if (!account) throw new Refusal(409, `The name ${body.name} is taken.`);
    return { ...account, token: await issueToken(database, account.id) };
  },
});

const signIn = endpoint({
  method: 'post',
  path: '/tokens',
  summary: 'Sign in',
  access: 'anyone',
  body: schemas.byName.extend({ password: anyPassword }),
  result: schemas.signedIn,
  status: 201,
  async run(call) {
    const { database, body, address } = call;
    await count(call, 'signIns', address);
    const account = await findAccount(database, body.name);
    if (
      account &&
      (await guess(call, `account ${account.id}`, () =>
        matchesPassword(body.password, account.password),
      ))
    ) {
      return { ...account, token: await issueToken(database, account.id) };
    }
    throw new Refusal(401, 'The name or the password is wrong.');
  },
});

const me = endpoint({
  method: 'get',
  path: '/me',
  summary: 'Who is signed in',
  access: 'player',
  result: schemas.account,
  run: async ({ caller }) => caller,
});

const changePassword = endpoint({
  method: 'put',
  path: '/me/password',
  summary: 'Change your password, and revoke your other tokens',
  access: 'player',
  body: z.object({ old: anyPassword, password: schemas.password }),
  async run(call) {
    const { database, caller, body } = call;
    const { password } = await accountNamed(database, caller.name);
    if (!(await guess(call, `account ${caller.id}`, () => matchesPassword(body.old, password)))) {
      throw new Refusal(403, 'The old password is wrong.');
    }
    await database.all(sql`
      WITH revoked AS (DELETE FROM tokens WHERE account = ${caller.id} AND id <> ${caller.token})
      UPDATE accounts SET password = ${await hashPassword(body.password)} WHERE id = ${caller.id}`);
  },
});

const listTokens = endpoint({
  method: 'get',
  path: '/tokens',
  summary: 'List your tokens',
  access: 'player',
  result: z.array(z.object({ id: z.int(), created: z.number(), current: z.boolean() })),
  run: ({ database, caller }) =>
    database.all<TokenInfo>(sql`
      SELECT id, created, id = ${caller.token} AS current FROM tokens WHERE account = ${caller.id} ORDER BY id`),
});

const revoke = endpoint({
  method: 'delete',
  path: '/tokens/{id}',
  summary: 'Revoke one of your tokens. Revoking the current one signs you out.',
  access: 'player',
  params: z.object({ id: z.union([z.literal('current'), schemas.id]) }),
  async run({ database, caller, params }) {
    const id = params.id === 'current' ? caller.token : params.id;
    const gone = await database.first(
      sql`DELETE FROM tokens WHERE id = ${id} AND account = ${caller.id} RETURNING id`,
    );
    if (!gone) throw new Refusal(404, `You have no token ${id}.`);
  },
});

export const signingIn = [signUp, signIn, me, changePassword, listTokens, revoke];
