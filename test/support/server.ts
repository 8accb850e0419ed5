import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Client } from 'pg';
import { writeReplay } from 'tickwork';
import { writeLevel } from 'tickwork/level';
import { built } from './corpus.ts';
import { postgres, root, scratchFolder } from './paths.ts';

const COMMAND = `${root}/dist/apps/cli/src/main.js`;

export async function query(url, text, values = []) {
  const client = new Client(url);
  await client.connect();
  try {
    return (await client.query(text, values)).rows;
  } finally {
    await client.end();
  }
}

/** An empty place for a server's data, `embedded` or in `PostgreSQL`. */
export async function emptyStorage(kind) {
  const folder = scratchFolder();
  if (kind === 'embedded') return { folder, url: '', drop: async () => {} };
  const name = `tickwork_${randomUUID().replaceAll('-', '')}`;
  await query(postgres, `CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(postgres), { pathname: name }).href;
  return { folder, url, drop: () => query(postgres, `DROP DATABASE ${name} WITH (FORCE)`) };
}

function launch({ folder, url }, args) {
  const env = { ...process.env, DATABASE_URL: url };
  const child = spawn('node', [COMMAND, ...args, '--data', folder], { env });
  const run = { child, output: '', ended: once(child, 'close') };
  for (const stream of [child.stdout, child.stderr])
    stream.on('data', (text) => (run.output += text));
  return run;
}

/** Runs another command on a server's data. */
export async function administer(storage, ...args) {
  const run = launch(storage, args);
  const [status] = await run.ended;
  return { status, output: run.output };
}

/** Starts the built server. */
export async function startServer(storage, { limits = {}, args = [] } = {}) {
  const changes = Object.entries(limits).flatMap((limit) => ['--limit', limit.join('=')]);
  const run = launch(storage, ['serve', '--port', '0', ...changes, ...args]);
  const address = await new Promise((resolve, reject) => {
    run.child.stdout.on('data', () => {
      const found = /http:\/\/\S+(?=\n)/.exec(run.output);
      if (found) resolve(new URL(found[0]));
    });
    void run.ended.then(() => reject(new Error(`The server ended: ${run.output}`)));
  });
  const stop = async (signal = 'SIGTERM') => {
    run.child.kill(signal);
    return (await run.ended)[0];
  };
  return { address, stop, output: () => run.output };
}

export function dashLevel(name, objects = [], settings = {}) {
  return { kit: 'dash', name, settings, channels: [], objects };
}

/** Plays a level to its end, pressing for a moment at each of some ticks. */
export async function proofOf(level, jumps = [], { ticks = 100_000, prepare, ...options } = {}) {
  const { Attempt } = built('tickwork/level');
  const kit = await built('tickwork/kits')
    .kits.find(({ name }) => name === level.kit)
    .load();
  const world = await kit.start(level, options);
  prepare?.(world, kit);
  while (world.resource(Attempt).outcome === 'running' && world.tick < ticks) {
    if (jumps.includes(world.tick)) world.setInput('jump', true);
    if (jumps.includes(world.tick - 2)) world.setInput('jump', false);
    world.step();
  }
  return { replay: writeReplay(world.recording()), hash: world.hash() };
}

export async function uploadOf(level, more = {}) {
  return { level: writeLevel(level), proofs: more.proofs ?? [await proofOf(level)], ...more };
}
