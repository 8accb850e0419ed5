/// <reference types="vite/client" />
import { createRandom } from 'tickwork';
import type { World } from 'tickwork';
import { Attempt, readLevel } from 'tickwork/level';
import { expect, test } from 'vitest';
import levelFile from '../levels/first.json?raw';
import { flail } from './kit.ts';
import { Drone, Score } from './state.ts';

const level = readLevel(levelFile);

/** Darts about at random until the game ends, or for ten minutes. */
function dart(world: World): void {
  const whim = createRandom(1);
  while (world.resource(Attempt).outcome === 'running' && world.time < 600) {
    world.setInput('right', whim.integer(-1, 1));
    world.setInput('down', whim.integer(-1, 1));
    world.step(40);
  }
}

test('the first swarm hatches, and wrecks a ship that sits still', async () => {
  const world = await flail.start(level);
  world.step(3 * world.tickRate);
  expect(world.countOf(Drone)).toBe(3);
  world.step(40 * world.tickRate);
  expect(world.resource(Attempt).outcome).toBe('died');
});

test('a swinging ball clears every wave', async () => {
  const world = await flail.start(level, { invincible: true });
  dart(world);
  expect(world.resource(Attempt).outcome).toBe('finished');
  expect(world.resource(Score).points).toBeGreaterThan(1000);
});

test('a recording gives the same game again', async () => {
  const played = await flail.start(level);
  dart(played);
  const replayed = await flail.start(level);
  replayed.play(played.recording());
  replayed.step(played.tick);
  expect(replayed.hash()).toBe(played.hash());
});

test('a retry starts again, with the same tuning', async () => {
  const world = await flail.start(level);
  world.tune('chase.eagerness', 3);
  world.step(60 * world.tickRate);
  world.setInput('retry', true);
  world.step();
  expect([world.tick, world.resource(Score).lives]).toEqual([0, 3]);
  expect(world.recording().tuning).toEqual([[0, 'chase.eagerness', 3]]);
});
