import { createWorld } from 'tickwork';
import { expect, test } from 'vitest';
import {
  clearCustomWalls,
  createCustomWall,
  CustomWall,
  destroyCustomWall,
  isCustomWall,
  PreviousCorners,
} from './custom-walls.ts';
import { hexagonRules } from './plugin.ts';

const makeWorld = () => createWorld({ tickRate: 240, plugins: [hexagonRules] });
const make = (world, count) => Array.from({ length: count }, () => createCustomWall(world));

test('new handles descend, and the last one freed is reused first', () => {
  const world = makeWorld();
  const [a, b, c] = make(world, 3);
  expect([a - b, b - c]).toEqual([1, 1]);
  destroyCustomWall(world, c);
  destroyCustomWall(world, a);
  destroyCustomWall(world, a);
  expect([a, b, -1, 0.5, 1e12].map((handle) => isCustomWall(world, handle))).toEqual([
    false,
    true,
    false,
    false,
    false,
  ]);
  expect(make(world, 3)).toEqual([a, c, c - 1]);
});

test('clearing and restoring both give the same handles again', () => {
  const world = makeWorld();
  const start = world.snapshot();
  const first = make(world, 200);
  clearCustomWalls(world);
  expect(world.query(CustomWall).entities).toEqual([]);
  expect(make(world, 200)).toEqual(first);
  world.restore(start);
  expect(make(world, 200)).toEqual(first);
});

test('a tick remembers where the corners were', () => {
  const world = makeWorld();
  const handle = createCustomWall(world);
  world.set(handle, CustomWall, { y2: 7 });
  world.step();
  expect(world.get(handle, PreviousCorners).y2).toBe(7);
  expect(world.get(handle, CustomWall).fresh).toBe(false);
});
