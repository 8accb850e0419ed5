import { expect, test } from 'vitest';
import { Attempt } from 'tickwork/level';
import { readVariable } from 'tickwork/triggers';
import { dash } from './kit.ts';
import { Course } from './player/components.ts';
import { LevelSettings } from './settings.ts';
import { importLevel } from './testing/files.ts';

const FAR_BLOCK = '1,1,2,3000,3,600';
/** Spawning group 1 adds one to item 1. */
const COUNTER = '1,1817,57,1,62,1,87,1,80,1,77,1';

async function start(...records) {
  const world = await dash.start(
    await importLevel(`kA2,0;${[FAR_BLOCK, COUNTER, ...records].join(';')};`),
  );
  return { world, count: (item = 1) => readVariable(world, 'item', item) };
}

test('a death fires On Death in the same tick', async () => {
  const { world, count } = await start('1,1812,51,1,56,1', '1,8,2,200,3,15');
  while (world.resource(Attempt).outcome === 'running') world.step();
  expect([world.resource(Attempt).outcome, count()]).toEqual(['died', 1]);
});

test('End finishes the level', async () => {
  const { world } = await start('1,3600,2,100');
  world.step(100);
  expect(world.resource(Attempt)).toMatchObject({ outcome: 'finished', progress: 1 });
});

test('Event hears pushes, releases and pickups', async () => {
  const { world, count } = await start('1,3604,51,1,430,63.69.72', '1,1614,2,40,3,15');
  world.step(60);
  world.resource(LevelSettings).platformer = true;
  expect(count()).toBe(1);
  const counts = [
    ['jump', 1],
    ['jump', 0],
    ['left', 1],
    ['left', 0],
  ].map(([action, value]) => {
    world.setInput(action, value);
    world.step();
    return count();
  });
  expect(counts).toEqual([2, 2, 2, 3]);
});

test('collectables have their own box, read old and new keys, and can be untouchable', async () => {
  const { world, count } = await start(
    '1,1614,2,60,3,39,79,1,80,2',
    '1,1614,2,60,3,41,381,1,80,3',
    '1,4401,2,60,3,44,381,1,80,4',
    '1,1275,2,60,3,15,381,1,80,5,121,1',
  );
  world.step(100);
  expect([2, 3, 4, 5].map(count)).toEqual([1, 0, 1, 0]);
});

test('Reset puts a coin back', async () => {
  const { world } = await start('1,1329,2,60,3,15,57,2', '1,3618,2,200,51,2');
  world.step(100);
  expect(world.resource(Course).coins).toBe(1);
  world.step(100);
  expect(world.resource(Course).coins).toBe(0);
});

test('the player meets collision blocks', async () => {
  const { world, count } = await start('1,1816,2,90,3,15,80,7', '1,1815,138,1,95,7,51,1,56,1');
  world.step(100);
  expect(count()).toBe(1);
});

test.each([
  [0, true],
  [1, false],
])('with key 445 at %i, a press in a toggle block makes a jump: %s', async (claim, jumps) => {
  const { world, count } = await start(`1,3643,2,15,3,15,51,1,56,1,445,${claim}`);
  world.step(5);
  world.setInput('jump', true);
  world.step(20);
  expect([count(), dash.players(world)[0].y > 15]).toEqual([1, jumps]);
});

test('a restart counts the attempt and keeps persistent items', async () => {
  const { world, count } = await start('1,3641,80,2,491,1', '1,3619,51,2,476,5,479,10,480,1');
  const beginning = world.snapshot();
  world.step(5);
  dash.restart(world, beginning);
  world.step(5);
  expect(count(2)).toBe(30);
});
