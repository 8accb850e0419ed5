import { readFileSync } from 'node:fs';
import { readReplay, writeReplay } from 'tickwork';
import { readLevel, writeLevel } from 'tickwork/level';
import { SharingClient } from 'tickwork/sharing';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { postgres } from '../support/paths.ts';
import {
  administer,
  dashLevel,
  emptyStorage,
  proofOf,
  startServer,
  uploadOf,
} from '../support/server.ts';

const PASSWORD = 'correct horse';
const LIMITS = {
  uploads: 200,
  uploadBytes: 1_000_000,
  objects: 1000,
  wrongPasswords: 3,
  comments: 30,
};

const SPIKE = [{ type: 'spike', x: 315, y: 15 }];
const OVER_THE_SPIKE = [190];
/** One coin is on the ground, and one over it, so that no run takes both. */
const COINS = [15, 95].map((y) => ({ type: 'coin', x: 315, y, scaleX: 0.3, scaleY: 0.3 }));

const refusal = (status, words) => ({ status, message: expect.stringContaining(words) });
const text = (bytes) => new TextDecoder().decode(bytes);

function describeApi(kind) {
  let storage, servers, ann, bob, cy, mod, admin;
  let turn = 0;

  /** Each request goes to the next instance. */
  function clientOf(token) {
    const client = new SharingClient(servers[0].address, token);
    return Object.defineProperty(client, 'address', {
      get: () => servers[turn++ % servers.length].address,
    });
  }

  async function signUp(name) {
    const client = clientOf();
    await client.signUp(name, PASSWORD);
    return client;
  }

  const share = async (client, level, more, id) =>
    client.settled(await client.publish(await uploadOf(level, more), id));
  const shared = async (client, name, more) => (await share(client, dashLevel(name), more)).level;
  const submit = async (client, id, proof, version = 1) =>
    client.settled(await client.submitRun(id, version, proof));
  const names = async (client, search) =>
    (await client.search(search)).items.map(({ name }) => name);

  beforeAll(async () => {
    storage = await emptyStorage(kind);
    const start = () =>
      Promise.all(
        (kind === 'embedded' ? [0] : [0, 1]).map(() => startServer(storage, { limits: LIMITS })),
      );
    servers = await start();
    [ann, bob, cy, mod, admin] = await Promise.all(
      ['Ann', 'Bob', 'Cyd', 'Mod', 'Admin'].map(signUp),
    );
    // The embedded database has one user at a time.
    if (kind === 'embedded') await servers[0].stop();
    await administer(storage, 'role', 'mod', 'moderator');
    await administer(storage, 'role', 'admin', 'admin');
    if (kind === 'embedded') servers = await start();
  });

  afterAll(async () => {
    expect(await Promise.all(servers.map(({ stop }) => stop()))).toEqual(servers.map(() => 0));
    expect(servers.map(({ output }) => output()).join()).not.toMatch(/error/i);
    await storage.drop();
  });

  test('it listens on loopback, and describes its API', async () => {
    const { address } = servers[0];
    const { openapi, paths } = await (await fetch(new URL('api/openapi.json', address))).json();
    expect([address.hostname, openapi]).toEqual(['127.0.0.1', '3.1.0']);
    expect(paths['/levels/{id}/vote'].put).toMatchObject({
      parameters: [{ name: 'id', in: 'path' }],
      security: [{ token: [] }],
      requestBody: { content: { 'application/json': { schema: { required: ['value'] } } } },
    });
  });

  describe('accounts', () => {
    test('a name is taken whatever its case, and must be plain', async () => {
      await expect(signUp('aNN')).rejects.toMatchObject(refusal(409, 'is taken'));
      await expect(signUp('<b>')).rejects.toMatchObject(refusal(400, 'name: '));
      await expect(clientOf().signUp('Short', 'pw')).rejects.toMatchObject(
        refusal(400, 'password: '),
      );
    });

    test('a token works until it is revoked, by its owner alone', async () => {
      const second = clientOf();
      expect(await second.signIn('ann', PASSWORD)).toMatchObject({ name: 'Ann', role: 'player' });
      const { id } = (await second.tokens()).find(({ current }) => current);
      await expect(bob.revoke(id)).rejects.toMatchObject({ status: 404 });
      expect(await second.me()).toEqual({ name: 'Ann', role: 'player' });
      await ann.revoke(id);
      await expect(second.me()).rejects.toMatchObject(refusal(401, 'signed out'));
    });

    test('a new password signs out everywhere else, and wrong ones are limited', async () => {
      const first = await signUp('Dee');
      const second = clientOf();
      await second.signIn('Dee', PASSWORD);
      await second.changePassword(PASSWORD, 'battery staple');
      await expect(first.me()).rejects.toMatchObject({ status: 401 });
      const guesses = await Promise.allSettled(
        [1, 2, 3, 4, 5].map(() => clientOf().signIn('Dee', PASSWORD)),
      );
      expect(guesses.map(({ reason }) => reason.status).toSorted()).toEqual([
        401, 401, 401, 429, 429,
      ]);
      const { token } = second;
      await second.signOut();
      await expect(clientOf(token).me()).rejects.toMatchObject({ status: 401 });
    });

    test('roles come from the command line', async () => {
      expect([(await mod.me()).role, (await admin.me()).role]).toEqual(['moderator', 'admin']);
      const { status, output } = await administer(storage, 'role', 'nobody', 'admin');
      expect(status).toBe(1);
      expect(output).toMatch(
        kind === 'embedded' ? /is in use by process/ : /no account named "nobody"/,
      );
    });
  });

  describe('publishing', () => {
    test('a proven level can be found and played, and its proof watched', async () => {
      const level = dashLevel('Spiky Señor', SPIKE);
      const proof = await proofOf(level, OVER_THE_SPIKE);
      const { level: id } = await share(ann, level, {
        proofs: [proof],
        description: 'One jump',
        requestedStars: 2,
      });
      const visitor = clientOf();
      expect(await visitor.level(id)).toMatchObject({
        name: 'Spiky Señor',
        author: 'Ann',
        description: 'One jump',
        requestedStars: 2,
        version: 1,
        objects: 1,
        timed: false,
        seconds: readReplay(proof.replay).ticks / 240,
      });
      expect(await names(visitor, { text: 'SENO jum ann' })).toEqual(['Spiky Señor']);
      expect(readLevel(text(await visitor.file(id)))).toEqual(level);
      const [run] = await visitor.leaderboard(id);
      expect(run).toMatchObject({ player: 'Ann', engine: (await visitor.about()).engine });
      expect(text(await visitor.replay(run.id))).toBe(proof.replay);
    });

    const edited = (proof, changes) => ({
      ...proof,
      replay: writeReplay({ ...readReplay(proof.replay), ...changes }),
    });
    const spiky = dashLevel('Refused', SPIKE);
    const startsLate = dashLevel('Refused', [...SPIKE, { type: 'startPosition', x: 400, y: 15 }]);
    const plain = dashLevel('Refused');

    test.for([
      ['dies', 'dies after', spiky, () => proofOf(spiky)],
      ['stops early', 'stops after', plain, () => proofOf(plain, [], { ticks: 10 })],
      [
        'is invincible',
        'changed physics.invincible',
        spiky,
        () => proofOf(spiky, [], { invincible: true }),
      ],
      [
        'is tuned',
        'changed followPlayer.enabled',
        plain,
        () => proofOf(plain, [], { prepare: (world) => world.tune('followPlayer.enabled', false) }),
      ],
      ['has a start position', 'start position', startsLate, () => proofOf(startsLate)],
      [
        'returns to a checkpoint',
        'checkpoint',
        plain,
        async () =>
          edited(await proofOf(plain), { resources: [[5, 'LastCheckpoint', { returning: true }]] }),
      ],
      [
        'brings items along',
        'earlier attempt',
        plain,
        async () =>
          edited(await proofOf(plain), {
            resources: [[0, 'Carryover', { pending: true, items: [{ id: 1, count: 9 }] }]],
          }),
      ],
      [
        'is of another level',
        'another level or version',
        dashLevel('Refused', [{ type: 'block', x: 90, y: 300 }]),
        () => proofOf(dashLevel('Refused', [{ type: 'block', x: 90, y: 330 }])),
      ],
      [
        'is too long',
        'longer than 3600 s',
        plain,
        async () => edited(await proofOf(plain), { ticks: 1e9 }),
      ],
      ['is no replay', 'not JSON', plain, async () => ({ replay: '{', hash: '0'.repeat(16) })],
    ])('a replay that %s is refused', async ([, words, level, prove]) => {
      await expect(share(bob, level, { proofs: [await prove()] })).rejects.toMatchObject(
        refusal(422, words),
      );
      expect(await names(bob, { author: 'Bob', text: 'Refused' })).toEqual([]);
    });

    test('a later attempt counts', async () => {
      const prepare = (world, kit) => kit.restart(world, world.snapshot());
      const level = dashLevel('Second try');
      expect(
        (await share(bob, level, { proofs: [await proofOf(level, [], { prepare })] })).state,
      ).toBe('accepted');
    });

    test('the replays must collect every coin between them', async () => {
      const level = dashLevel('Coins', COINS);
      const proofs = [await proofOf(level), await proofOf(level, OVER_THE_SPIKE)];
      await expect(share(ann, level, { proofs: proofs.slice(1) })).rejects.toMatchObject(
        refusal(422, "1 of the level's 2 coins"),
      );
      expect((await ann.level((await share(ann, level, { proofs })).level)).coins).toBe(2);
    });

    test('an endless level is proven by lasting the time that it states', async () => {
      const level = readLevel(readFileSync('apps/player/levels/gyre.json', 'utf8'));
      const lasting = (ticks, prepare) => proofOf(level, [], { ticks, prepare });
      const proofs = [await lasting(300)];
      await expect(share(ann, level, { proofs })).rejects.toMatchObject(
        refusal(422, 'needs a goal'),
      );
      await expect(share(ann, level, { proofs, goal: 2 })).rejects.toMatchObject(
        refusal(422, 'the goal is 2 s'),
      );
      const { level: id } = await share(ann, level, { proofs, goal: 1 });

      await submit(bob, id, await lasting(100));
      await submit(
        cy,
        id,
        await lasting(400, (world, kit) => kit.restart(world, world.snapshot())),
      );
      const easier = await lasting(500, (world, kit) => kit.difficulties.choose(world, '0.6'));
      await expect(submit(bob, id, easier)).rejects.toMatchObject(refusal(422, 'difficulty 0.6'));
      expect((await bob.leaderboard(id)).map(({ player }) => player)).toEqual([
        'Cyd',
        'Ann',
        'Bob',
      ]);
      expect(await bob.level(id)).toMatchObject({ endless: true, seconds: 1, completions: 1 });
    });

    test.for(['courtyard', 'garden-path'])(
      '%s, of another kit, is proven by its replay',
      async (name) => {
        const level = readLevel(readFileSync(`apps/player/levels/${name}.json`, 'utf8'));
        const replay = readReplay(readFileSync(`apps/player/levels/${name}.replay.json`, 'utf8'));
        const proof = await proofOf(level, [], {
          seed: replay.seed,
          prepare: (world) => world.play(replay),
        });
        const { level: id } = await share(ann, level, { proofs: [proof] });
        expect(await bob.level(id)).toMatchObject({ kit: level.kit, timed: true, endless: false });
      },
    );

    test('what is oversized or no level is refused', async () => {
      const proofs = [await proofOf(plain)];
      const offer = async (level) => cy.settled(await cy.publish({ level, proofs }));
      await expect(offer('x'.repeat(LIMITS.uploadBytes))).rejects.toMatchObject(
        refusal(413, '1,000,000 bytes'),
      );
      const crowded = dashLevel(
        '',
        Array.from({ length: 1001 }, () => SPIKE[0]),
      );
      await expect(offer(writeLevel(crowded))).rejects.toMatchObject(
        refusal(422, 'over 1000 objects'),
      );
      await expect(offer('hello')).rejects.toMatchObject(refusal(422, 'not JSON'));
      await expect(offer(writeLevel({ ...plain, kit: 'chess' }))).rejects.toMatchObject(
        refusal(422, 'no kit "chess"'),
      );
      await expect(clientOf().publish({ level: '', proofs })).rejects.toMatchObject({
        status: 401,
      });
    });

    test('an update keeps the name and the old version, and starts new leaderboards', async () => {
      const first = dashLevel('Twice');
      const { level: id } = await share(ann, first, { description: 'Kept' });
      const old = await proofOf(first);
      await submit(bob, id, old);
      expect(
        await share(ann, dashLevel('Renamed', [{ type: 'block', x: 90, y: 300 }]), {}, id),
      ).toMatchObject({ level: id, version: 2 });
      expect(await bob.level(id)).toMatchObject({
        name: 'Twice',
        description: 'Kept',
        version: 2,
        objects: 1,
      });
      expect((await bob.versions(id)).map(({ version }) => version)).toEqual([1, 2]);
      expect(readLevel(text(await bob.file(id, 1)))).toEqual(first);
      await expect(submit(cy, id, old, 1)).rejects.toMatchObject(refusal(409, 'now at version 2'));
      await expect(submit(cy, id, old, 2)).rejects.toMatchObject(
        refusal(422, 'another level or version'),
      );
      const players = async (version) =>
        (await bob.leaderboard(id, 'time', version)).map(({ player }) => player);
      expect([await players(1), await players()]).toEqual([['Ann', 'Bob'], ['Ann']]);
    });

    test('only its author changes or deletes a level', async () => {
      const id = await shared(ann, 'Mine');
      for (const other of [bob, mod]) {
        await expect(share(other, plain, {}, id)).rejects.toMatchObject(refusal(403, "Ann's"));
        await expect(other.relist(id, { description: 'x' })).rejects.toMatchObject({ status: 403 });
        await expect(other.remove(id)).rejects.toMatchObject({ status: 403 });
      }
      expect((await ann.relist(id, { description: 'Zebra' })).description).toBe('Zebra');
      expect(await names(bob, { text: 'zebra' })).toEqual(['Mine']);
      await ann.remove(id);
      await expect(ann.level(id)).rejects.toMatchObject({ status: 404 });
    });
  });

  describe('who sees a level', () => {
    test('an unlisted one is found only by its id, or by its author', async () => {
      const id = await shared(cy, 'Hidden away', { audience: 'unlisted' });
      expect(await names(bob, { text: 'hidden' })).toEqual([]);
      expect(await names(bob, { author: 'Cyd', text: 'hidden' })).toEqual([]);
      expect(await names(bob, { text: String(id) })).toEqual(['Hidden away']);
      expect(await names(cy, { author: 'Cyd', text: 'hidden' })).toEqual(['Hidden away']);
    });

    test('one for friends is closed to everyone else, with all that belongs to it', async () => {
      const id = await shared(ann, 'Ours', { audience: 'friends', copying: 'yes' });
      const [run] = await ann.leaderboard(id);
      const proof = await proofOf(dashLevel('Ours'));
      const expectClosedTo = async (client) => {
        const asks = [
          client.level(id),
          client.file(id),
          client.versions(id),
          client.leaderboard(id),
          client.replay(run.id),
          client.comments(id),
        ];
        if (client.token)
          asks.push(
            client.copy(id),
            client.comment(id, 'hi'),
            client.vote(id, 3),
            client.submitRun(id, 1, proof),
          );
        const answers = await Promise.allSettled(asks);
        expect(answers.map(({ reason }) => reason?.status)).toEqual(asks.map(() => 404));
        expect(await names(client, { text: String(id) })).toEqual([]);
      };
      await expectClosedTo(clientOf());
      await bob.befriend('ann');
      expect([await bob.friends(), await ann.friends()]).toEqual([
        [{ name: 'Ann', state: 'asked' }],
        [{ name: 'Bob', state: 'asking' }],
      ]);
      await expectClosedTo(bob);
      await ann.befriend('bob');
      expect(await bob.friends()).toEqual([{ name: 'Ann', state: 'friend' }]);
      expect(text(await bob.replay(run.id))).toContain('tickwork-replay');
      await expectClosedTo(cy);
      await ann.unfriend('bob');
      await expectClosedTo(bob);
    });

    test('copying is as its author allows', async () => {
      const id = await shared(ann, 'Copied');
      await expect(bob.copy(id)).rejects.toMatchObject(refusal(403, 'does not allow'));
      expect(text(await ann.copy(id))).toContain('Copied');
      await ann.relist(id, { copying: { password: '1234' } });
      expect((await ann.relist(id, { requestedStars: 1 })).copying).toBe('password');
      await expect(bob.copy(id, '4321')).rejects.toMatchObject(refusal(403, 'wrong'));
      expect(text(await bob.copy(id, '1234'))).toContain('Copied');
      await ann.relist(id, { copying: 'yes' });
      expect(text(await cy.copy(id))).toContain('Copied');
    });
  });

  describe('playing', () => {
    test('leaderboards rank each player once, by time or by points', async () => {
      const level = dashLevel('Race', [
        { type: 'doubleSpeedPortal', x: 315, y: 95, scaleY: 0.3 },
        { type: 'collectable:1275', x: 315, y: 15, options: { points: 7 } },
      ]);
      const [slow, quick] = [await proofOf(level), await proofOf(level, OVER_THE_SPIKE)];
      const { level: id } = await share(ann, level, { proofs: [slow] });
      await submit(bob, id, slow);
      await submit(bob, id, quick);
      await submit(cy, id, quick);
      const board = async (by) =>
        (await cy.leaderboard(id, by)).map(({ player, points }) => `${player} ${points}`);
      expect(await board('time')).toEqual(['Bob 0', 'Cyd 0', 'Ann 7']);
      expect(await board('points')).toEqual(['Ann 7', 'Bob 7', 'Cyd 0']);
      expect((await cy.search({ order: 'popular' })).items[0]).toMatchObject({
        id,
        completions: 2,
      });
    });

    test('votes set the difficulty until a rating does, which rewards author and players', async () => {
      const author = await signUp('Maker');
      const level = dashLevel('Rated', COINS);
      const proofs = [await proofOf(level), await proofOf(level, OVER_THE_SPIKE)];
      const { level: id } = await share(author, level, { proofs });
      await expect(author.vote(id, 10)).rejects.toMatchObject({ status: 403 });
      await Promise.all([ann.vote(id, 2), bob.vote(id, 9), cy.vote(id, 1)]);
      expect(await cy.vote(id, 4)).toMatchObject({ difficulty: 4, vote: 4, rating: null });

      const rating = { stars: 6, tier: 'epic', coinsCount: true };
      await expect(bob.suggest(id, rating)).rejects.toMatchObject(refusal(403, 'moderator'));
      await mod.suggest(id, rating);
      expect(await admin.suggestions()).toEqual([
        { ...rating, level: id, name: 'Rated', moderator: 'Mod' },
      ]);
      await expect(mod.rate(id, rating)).rejects.toMatchObject(refusal(403, 'admin'));
      expect(await admin.rate(id, rating)).toMatchObject({ difficulty: 6, rating });
      expect(await admin.suggestions()).toEqual([]);
      await expect(cy.vote(id, 1)).rejects.toMatchObject({ status: 409 });
      expect(await names(cy, { order: 'featured', difficulty: 6 })).toEqual(['Rated']);

      for (const proof of [...proofs, proofs[0]]) await submit(mod, id, proof);
      expect(await cy.profile('mod')).toMatchObject({ completed: 1, stars: 6, moons: 0, coins: 2 });
      expect(await cy.profile('maker')).toMatchObject({ levels: 1, stars: 0, creatorPoints: 3 });
      expect(await cy.creators()).toEqual([{ name: 'Maker', creatorPoints: 3 }]);

      await admin.rate(id, { ...rating, stars: 10 });
      await expect(cy.vote(id, 6)).rejects.toMatchObject({ status: 400 });
      expect(await cy.vote(id, 5)).toMatchObject({ difficulty: 10, demon: 5 });
      expect(await admin.rate(id, null)).toMatchObject({ difficulty: 4, demon: 0, rating: null });
    });

    test('comments stay as written, come in pages, and are limited', async () => {
      const id = await shared(ann, 'Talked about');
      const hostile = `<img src=x onerror=alert(1)>'); DROP TABLE comments; --`;
      const first = await bob.comment(id, hostile);
      await expect(bob.comment(id, 'a\0b')).rejects.toMatchObject(refusal(400, 'not text'));
      for (let n = 1; n <= 30; n++) await admin.comment(id, `Comment ${n}`);
      await expect(admin.comment(id, 'More')).rejects.toMatchObject(
        refusal(429, 'over 30 comments'),
      );
      const page = await cy.comments(id);
      const rest = await cy.comments(id, page.next);
      expect([page.items.length, page.items[0].text, rest.items.length, rest.next]).toEqual([
        24,
        'Comment 30',
        7,
        null,
      ]);
      expect(rest.items.at(-1)).toEqual({ ...first, text: hostile });

      await expect(cy.removeComment(first.id)).rejects.toMatchObject({ status: 404 });
      await Promise.all([
        bob.removeComment(first.id),
        ann.removeComment(page.items[0].id),
        mod.removeComment(page.items[1].id),
      ]);
      expect((await cy.comments(id)).items[0].text).toBe('Comment 28');
    });

    test('a search comes in pages, and takes any text', async () => {
      const proofs = [await proofOf(dashLevel(''))];
      for (let n = 1; n <= 26; n++) await share(admin, dashLevel(`Many ${n}`), { proofs });
      for (const order of ['recent', 'popular']) {
        const page = await cy.search({ text: 'many', kit: 'dash', order });
        expect(page.items[0].name).toBe('Many 26');
        expect(await names(cy, { text: 'many', order, after: page.next })).toEqual([
          'Many 2',
          'Many 1',
        ]);
      }
      for (const odd of [`' OR 1=1 --`, '!&|:*()', '\\', '关卡', '99999999999']) {
        expect(await names(cy, { text: odd })).toEqual([]);
      }
    });
  });
}

describe('on the embedded database', () => {
  describeApi('embedded');
});
describe.skipIf(!postgres)('on PostgreSQL, with two instances', () => {
  describeApi('PostgreSQL');
});
