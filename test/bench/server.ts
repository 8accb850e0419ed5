import { ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { createRandom, readReplay, writeReplay } from 'tickwork';
import { dash } from 'tickwork/dash';
import { readLevel } from 'tickwork/level';
import { SharingClient } from 'tickwork/sharing';
import { postgres, removeScratchFolders } from '../support/paths.ts';
import { emptyStorage, query, startServer } from '../support/server.ts';
import { printTable } from './harness.ts';

const LEVELS = 100_000;
const WORDS = 5000;
const SEARCHES = 300;
const [ACCOUNTS, RUNS_EACH] = [4, 25];

const random = createRandom(1);
const SYLLABLES = 'ba ko ri ma su te lo ni de fa gu pe zo vi cha tra sho mel'.split(' ');

/** A few words are very common and most are rare, as in real names. */
function word(): string {
  let rank = Math.floor(WORDS ** random.next());
  let text = '';
  for (let place = 0; place < 3; place++, rank = Math.floor(rank / SYLLABLES.length)) {
    text += SYLLABLES[rank % SYLLABLES.length];
  }
  return text;
}

async function signUp(address: URL, name: string): Promise<SharingClient> {
  const client = new SharingClient(address);
  await client.signUp(name, 'correct horse');
  return client;
}

async function verifications(address: URL): Promise<void> {
  const text = readFileSync('apps/player/levels/first-light.json', 'utf8');
  const replay = readReplay(readFileSync('apps/player/levels/first-light.replay.json', 'utf8'));
  const world = await dash.start(readLevel(text), { seed: replay.seed });
  world.play(replay);
  world.step(replay.ticks);
  const proof = { replay: writeReplay(replay), hash: world.hash() };

  const clients = await Promise.all(
    Array.from({ length: ACCOUNTS }, (_, n) => signUp(address, `runner${n}`)),
  );
  const { level } = await clients[0].settled(
    await clients[0].publish({ level: text, proofs: [proof] }),
  );
  const start = performance.now();
  await Promise.all(
    clients.map(async (client) => {
      const jobs = [];
      for (let n = 0; n < RUNS_EACH; n++) jobs.push(await client.submitRun(level, 1, proof));
      for (const job of jobs) await client.settled(job);
    }),
  );
  const perMinute = Math.round((ACCOUNTS * RUNS_EACH * 60_000) / (performance.now() - start));
  printTable('Verifying runs of First Light', [
    { 'Seconds of play each': world.time, 'A minute': perMinute },
  ]);
}

async function fill(url: string): Promise<void> {
  const texts = (count: number): string[] =>
    Array.from({ length: LEVELS }, () => Array.from({ length: count }, word).join(' '));
  await query(
    url,
    `INSERT INTO accounts (name, password) SELECT 'maker' || n, '' FROM generate_series(1, 5000) AS n`,
  );
  await query(
    url,
    `INSERT INTO levels (author, kit, name, description, words, version, difficulty, completions, stars, tier)
     SELECT 5 + n % 5000, (ARRAY['dash', 'dash', 'dash', 'hexagon', 'tiles', 'marble'])[1 + n % 6], name, about,
       array_to_tsvector(string_to_array(name || ' ' || about, ' ')), 1, n % 11, (n * 7919) % 1000 / (1 + n % 97),
       (n % 50 = 0)::int * 5, (n % 50 = 0)::int * (1 + n / 50 % 5)
     FROM unnest($1::text[], $2::text[]) WITH ORDINALITY AS given (name, about, n)`,
    [texts(2), texts(10)],
  );
  await query(
    url,
    `INSERT INTO versions SELECT id, 1, '', 1000, 3, 60, false, false, '' FROM levels ON CONFLICT DO NOTHING`,
  );
  await query(url, 'VACUUM ANALYZE');
}

const KINDS = {
  'One word': () => ({ text: word() }),
  'Two words': () => ({ text: `${word()} ${word()}` }),
  'Two letters': () => ({ text: word().slice(0, 2) }),
  'A word, by popularity': () => ({ text: word(), order: 'popular' }),
  'A game and a difficulty': () => ({
    kit: 'tiles',
    difficulty: 1 + Math.floor(random.next() * 10),
    order: 'popular',
  }),
  'An author': () => ({ author: `maker${1 + Math.floor(random.next() * 5000)}` }),
  'Rated, a deep page': () => ({
    order: 'featured',
    after: `2.${Math.floor(random.next() * LEVELS)}`,
  }),
};

async function searches(address: URL): Promise<void> {
  const client = new SharingClient(address);
  const rows = [];
  for (const [kind, make] of Object.entries(KINDS)) {
    const times = [];
    let found = 0;
    for (let n = 0; n < SEARCHES; n++) {
      const start = performance.now();
      found += (await client.search(make())).items.length;
      times.push(performance.now() - start);
    }
    ok(found > SEARCHES, `${kind} found next to nothing`);
    const at = (share: number): number =>
      times.toSorted((a, b) => a - b)[Math.floor(SEARCHES * share)];
    rows.push({ Search: kind, 'Median ms': at(0.5), 'p95 ms': at(0.95) });
  }
  printTable(`Searching ${LEVELS.toLocaleString('en')} levels on PostgreSQL, over loopback`, rows);
}

export default async function server(): Promise<void> {
  if (!postgres) return console.log('\nThe server benchmark needs TICKWORK_POSTGRES.');
  const storage = await emptyStorage('PostgreSQL');
  const { address, stop } = await startServer(storage, { limits: { waitingJobs: RUNS_EACH } });
  try {
    await verifications(address);
    await fill(storage.url);
    await searches(address);
  } finally {
    await stop();
    await storage.drop();
    removeScratchFolders();
  }
}
