import { connect } from 'node:net';
import { writeReplay } from 'tickwork';
import { writeLevel } from 'tickwork/level';
import { SharingClient } from 'tickwork/sharing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { postgres } from '../support/paths.ts';
import { dashLevel, emptyStorage, proofOf, startServer, uploadOf } from '../support/server.ts';

const PATIENCE = { timeout: 120_000, interval: 20 };

/** Its triggers spawn each other without end, and its player never finishes. */
const LOOPING = dashLevel(
  'Looping',
  Array.from({ length: 200 }, (_, n) => ({
    type: 'spawn',
    options: { group: n + 1, delay: 0.005 },
  })).flatMap((first, n) => [
    first,
    { ...first, groups: [n + 1], activation: { by: 'spawn', multi: true } },
  ]),
  { platformer: true },
);

async function start(storage, options) {
  const server = await startServer(storage, options);
  onTestFinished(() => server.stop('SIGKILL'));
  return server;
}

async function signUp({ address }, name) {
  const client = new SharingClient(address);
  await client.signUp(name, 'correct horse');
  return client;
}

async function storageOf(kind) {
  const storage = await emptyStorage(kind);
  onTestFinished(storage.drop);
  return storage;
}

describe.for(['embedded', 'PostgreSQL'])('on the %s database', (kind) => {
  const absent = kind === 'PostgreSQL' && !postgres;

  test.skipIf(absent)(
    'a killed server loses nothing that it acknowledged, and its job resumes',
    async () => {
      const storage = await storageOf(kind);
      const options = { limits: { leaseSeconds: 2 }, args: ['--checkers', '1'] };
      const first = await start(storage, options);
      const ann = await signUp(first, 'Ann');
      const long = await uploadOf(dashLevel('Long', [{ type: 'block', x: 60_000, y: 300 }]));
      const short = await uploadOf(dashLevel('Short'));

      // One upload is half sent, one is being checked, and one has only just been acknowledged.
      const half = connect(first.address.port, first.address.hostname).on('error', () => {});
      half.write(
        `POST /api/levels HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer ${ann.token}\r\nContent-Length: 999\r\n\r\n{"level":`,
      );
      const running = await ann.publish({ ...long, proofs: Array(10).fill(long.proofs[0]) });
      await vi.waitFor(
        async () => expect((await ann.job(running.id)).state).toBe('running'),
        PATIENCE,
      );
      const waiting = await ann.publish(short);
      expect((await ann.job(running.id)).state).toBe('running');
      await first.stop('SIGKILL');

      const again = new SharingClient((await start(storage, options)).address, ann.token);
      await again.settled(running);
      await again.settled(waiting);
      const { items } = await again.search();
      expect(items.map(({ name, version }) => `${name} ${version}`)).toEqual(['Short 1', 'Long 1']);
    },
  );

  test.skipIf(absent)('an endless loop holds up nobody else, and uploads are limited', async () => {
    const limits = { uploads: 2, replaySeconds: 1e6 };
    const server = await start(await storageOf(kind), { limits });
    const [ann, bob] = await Promise.all([signUp(server, 'Ann'), signUp(server, 'Bob')]);
    const replay = writeReplay({ tickRate: 240, seed: 1, ticks: 2e8, inputs: [], tuning: [] });
    const endless = { level: writeLevel(LOOPING), proofs: [{ replay, hash: '0'.repeat(16) }] };
    const stuck = [await ann.publish(endless), await ann.publish(endless)];
    await expect(ann.publish(endless)).rejects.toMatchObject({ status: 429 });

    await bob.settled(await bob.publish(await uploadOf(dashLevel('Quick'))));
    expect((await bob.search()).items).toHaveLength(1);
    const states = await Promise.all(stuck.map(async ({ id }) => (await ann.job(id)).state));
    expect(states).toEqual(['running', 'waiting']);
    expect(await server.stop()).toBe(0);
  });
});

test.for([
  [{ checkSeconds: 0.01 }, 'takes over 0.01 s'],
  [{ checkMegabytes: 4 }, 'needs over 4 MB'],
])('a check is stopped at the cap %j', async ([limits, words]) => {
  const server = await start(await storageOf(postgres ? 'PostgreSQL' : 'embedded'), { limits });
  const ann = await signUp(server, 'Ann');
  const level = dashLevel('Capped');
  const job = await ann.publish(await uploadOf(level, { proofs: [await proofOf(level)] }));
  await expect(ann.settled(job)).rejects.toThrow(words);
});

test('signing in is limited by address, and a forged one is not believed', async () => {
  const storage = await storageOf(postgres ? 'PostgreSQL' : 'embedded');
  const { address } = await start(storage, { limits: { signIns: 2 } });
  const body = JSON.stringify({ name: 'nobody', password: 'x' });
  const answers = [];
  for (const forged of ['a', 'b', 'c']) {
    const headers = { 'X-Forwarded-For': forged };
    answers.push(await fetch(new URL('api/tokens', address), { method: 'POST', headers, body }));
  }
  expect(answers.map(({ status }) => status)).toEqual([401, 401, 429]);
  expect(Number(answers[2].headers.get('Retry-After'))).toBeGreaterThan(3000);
});
