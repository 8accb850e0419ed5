import { expect, test } from 'vitest';
import { component, createWorld, entityPool, plugin, system } from '../index.ts';

const Position = component('Position', { x: 'f64', y: 'f64' }, { freezes: true });
const Wall = component('Wall');
const Bullets = entityPool('Bullets', Position({ y: 5 }));

function setUp(size) {
  const world = createWorld();
  const bullets = world.poolOf(Bullets);
  bullets.reserve(size);
  return { world, bullets };
}

test('a pool hands out what it has, lowest first, with fresh values', () => {
  const { world, bullets } = setUp(40);
  expect(world.query(Position).entities).toEqual([]);
  const ids = Array.from({ length: 41 }, () => bullets.spawn());
  expect(ids.slice(-2)).toEqual([40, 0]);
  world.columns(Position).x[3] = 9;
  for (const id of [35, 3, 3]) bullets.despawn(id);
  expect(world.query(Position).entities).toHaveLength(38);
  expect([bullets.spawn(), bullets.spawn(), bullets.spawn()]).toEqual([3, 35, 0]);
  expect(world.get(3, Position)).toEqual({ x: 0, y: 5 });
});

test('spawnNow grows a full pool, even inside a system', () => {
  const fire = system('fire', {
    stage: 'update',
    run({ world }) {
      for (let i = 0; i < 20; i++) world.poolOf(Bullets).spawnNow();
    },
  });
  const world = createWorld({ plugins: [plugin('gun', { systems: [fire] })] });
  world.step(2);
  expect(world.query(Position).entities).toHaveLength(40);
  expect(world.countOf(Position)).toBe(64);
});

test("a reference does not carry over to the entity's next life", () => {
  const { world, bullets } = setUp(1);
  const first = world.entityOf(bullets.spawn());
  bullets.despawn(world.idOf(first));
  expect([bullets.spawn(), world.isAlive(first)]).toEqual([1, false]);
});

test('switching leaves other queries, and lists already held, alone', () => {
  const { world, bullets } = setUp(2);
  world.spawn(Wall);
  const [walls, before] = [world.query(Wall).entities, world.query(Position).entities];
  const id = bullets.spawn();
  expect(world.query(Wall).entities).toBe(walls);
  expect([before, world.query(Position).entities]).toEqual([[], [id]]);
});

test('a component that is switched off keeps its values, and the hash sees it', () => {
  const world = createWorld();
  const entity = world.spawn(Position({ x: 4 }));
  const hash = world.hash();
  world.setEnabled(entity, false, Position);
  expect([world.isEnabled(entity, Position), world.isEnabled(entity)]).toEqual([false, true]);
  expect([world.get(entity, Position).x, world.query(Position).entities]).toEqual([4, []]);
  expect(world.hash()).not.toBe(hash);
});

test('misuse is named', () => {
  const { world, bullets } = setUp(1);
  const wall = world.spawn(Wall);
  expect(() => bullets.despawn(world.idOf(wall))).toThrow('not from the Bullets pool');
  expect(() => world.setEnabled(wall, false, Position)).toThrow('has no Position to switch');
  world.freeze();
  expect(() => bullets.spawn()).toThrow('Reserve it after world.freeze()');
  expect(() => world.setEnabled(wall, false)).toThrow('frozen level');
});
