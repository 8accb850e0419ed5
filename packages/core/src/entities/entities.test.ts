import { describe, expect, test } from 'vitest';
import { component, createWorld, noEntity, not, plugin, system } from '../index.ts';

const Position = component(
  'Position',
  { x: 'f64', y: { type: 'f64', default: 5 } },
  { freezes: true },
);
const Health = component('Health', { points: { type: 'u8', default: 3, max: 10 } });
const Rare = component('Rare', { value: 'f32' }, { sparse: true });

function worldRunning(run, query = [Position]) {
  const only = system('probe', { stage: 'update', query, run });
  return createWorld({ plugins: [plugin('test', { systems: [only] })] });
}

describe('values', () => {
  test('a new holder gets the defaults, even on a reused id', () => {
    const world = createWorld();
    const first = world.spawn(Position({ x: 9, y: 9 }));
    const id = world.idOf(first);
    world.destroy(first);
    const second = world.spawn(Position);
    expect(world.idOf(second)).toBe(id);
    expect(world.get(second, Position)).toEqual({ x: 0, y: 5 });
  });

  test('the revision changes whenever rows may have moved, and not for a new value', () => {
    const world = createWorld();
    const [first, second] = [world.spawn(Rare), world.spawn(Rare)];
    const snapshot = world.snapshot();
    const revises = (change) => {
      const before = world.revisionOf(Rare);
      change();
      return world.revisionOf(Rare) !== before;
    };
    expect(revises(() => world.set(first, Rare, { value: 2 }))).toBe(false);
    expect(revises(() => world.remove(first, Rare))).toBe(true);
    expect(revises(() => world.add(first, Rare))).toBe(true);
    expect(world.holderOf(0, Rare)).toBe(world.idOf(second));
    expect(revises(() => world.restore(snapshot))).toBe(true);
    expect(world.holderOf(0, Rare)).toBe(world.idOf(first));
  });

  test('columns grow and keep their contents', () => {
    const world = createWorld();
    const ids = Array.from({ length: 5000 }, (_, x) => world.idOf(world.spawn(Position({ x }))));
    const { x } = world.columns(Position);
    expect(ids.map((id) => x[id])).toEqual(ids.map((_, index) => index));
  });

  test('two worlds share nothing', () => {
    const [one, two] = [createWorld(), createWorld()];
    const entity = one.spawn(Position({ x: 1 }));
    two.spawn(Position({ x: 2 }));
    expect(one.get(entity, Position).x).toBe(1);
  });

  test('every field type reads back as it was written', () => {
    const Everything = component('Everything', {
      on: 'bool',
      label: 'text',
      tint: 'color',
      friend: 'entity',
      mode: { type: 'enum', options: ['walk', 'fly'] },
      path: { type: 'list', of: { type: 'record', fields: { x: 'f64', y: 'f64' } } },
    });
    const world = createWorld();
    const friend = world.spawn(Everything);
    const values = { on: true, label: 'é', tint: '#00ff08', friend, mode: 'fly' };
    const entity = world.spawn(Everything({ ...values, path: [{ x: 1 }] }));
    expect(world.get(entity, Everything)).toEqual({ ...values, path: [{ x: 1, y: 0 }] });
    expect(world.get(friend, Everything)).toEqual({
      on: false,
      label: '',
      tint: '#ffffff',
      friend: noEntity,
      mode: 'walk',
      path: [],
    });
    const cell = world.columns(Everything).label[world.idOf(entity)];
    expect(world.pool(Everything, 'label')[cell]).toBe('é');
  });

  test('a cursor reads and writes live values, across growth', () => {
    const Door = component('Door', { angle: 'f64', open: 'bool', key: 'text' }, { sparse: true });
    const world = createWorld();
    const entity = world.spawn(Door({ key: 'brass' }));
    const door = world.cursor(Door).at(world.idOf(entity));
    for (let i = 0; i < 100; i++) world.spawn(Door);
    Object.assign(door, { angle: 90, open: !door.open, key: `${door.key}!` });
    expect(world.get(entity, Door)).toEqual({ angle: 90, open: true, key: 'brass!' });
    expect(() => world.cursor(Door).at(999)).toThrow('Entity 999 has no Door');
  });

  test('a sparse component takes space per holder', () => {
    const world = createWorld();
    for (let i = 0; i < 10_000; i++) world.spawn();
    const id = world.idOf(world.spawn(Rare({ value: 2 })));
    const { value } = world.columns(Rare);
    expect(value.length).toBeLessThan(100);
    expect(value[world.rowOf(id, Rare)]).toBe(2);
    expect(world.rowOf(1, Rare)).toBe(-1);
  });
});

describe('queries', () => {
  test('are ascending whatever the history, and honour not()', () => {
    const world = createWorld();
    const all = Array.from({ length: 4 }, () => world.spawn());
    const query = world.query(Position, not(Health));
    for (const entity of all.toReversed()) world.add(entity, Position);
    world.add(all[1], Health);
    expect(query.entities).toEqual([1, 3, 4]);
    expect(query.spans).toEqual([
      { start: 1, end: 2 },
      { start: 3, end: 5 },
    ]);
    expect(world.query(not(Health), Position)).toBe(query);
  });

  test('a list being iterated survives removals and nested queries', () => {
    const world = createWorld();
    for (let i = 0; i < 4; i++) world.spawn(Position);
    const seen = [];
    for (const id of world.query(Position).entities) {
      world.destroy(id);
      seen.push([id, world.query(Position).entities.length]);
    }
    expect(seen).toEqual([
      [1, 3],
      [2, 2],
      [3, 1],
      [4, 0],
    ]);
  });
});

describe('inside a system', () => {
  test('writes to columns survive spawning enough to grow them', () => {
    const world = worldRunning(({ world, entities, columns }) => {
      const { x } = columns(Position);
      for (let i = 0; i < 1000; i++) world.spawn(Position({ x: i }));
      x[entities[0]] = 42;
    });
    const entity = world.spawn(Position);
    world.step();
    expect(world.get(entity, Position).x).toBe(42);
    expect(world.query(Position).entities).toHaveLength(1001);
  });

  test('a destroyed entity is dead at once, readable to the end, and its id waits', () => {
    const seen = [];
    const world = worldRunning(({ world, entities }) => {
      for (const id of entities) {
        world.destroy(entities[1]);
        seen.push([id, world.isAlive(id), world.get(id, Position).x, world.idOf(world.spawn())]);
      }
    });
    world.spawn(Position({ x: 10 }));
    world.spawn(Position({ x: 20 }));
    world.step();
    expect(seen).toEqual([
      [1, true, 10, 3],
      [2, false, 20, 4],
    ]);
    expect(world.query(Position).entities).toEqual([1]);
  });

  test('reading what was just spawned says what to do, and flush does it', () => {
    let points;
    const world = worldRunning(({ world }) => {
      const entity = world.spawn(Health);
      expect(() => world.get(entity, Health)).toThrow(/In system probe: .*Health.*world\.flush/);
      world.flush();
      points = world.get(entity, Health).points;
    });
    world.spawn(Position);
    world.step();
    expect(points).toBe(3);
  });
});

describe('misuse', () => {
  test('a stale reference never reaches the new holder of its id', () => {
    const world = createWorld();
    const old = world.spawn(Health);
    world.destroy(old);
    const heir = world.spawn(Health);
    expect([world.isAlive(old), world.has(old, Health)]).toEqual([false, false]);
    expect(() => world.set(old, Health, { points: 1 })).toThrow(/set Health .* stale.*isAlive/);
    expect(() => world.destroy(old)).toThrow('stale');
    expect(world.get(heir, Health).points).toBe(3);
  });

  test.each([
    [{ points: 11 }, 'Health.points must be at most 10, not 11'],
    [{ points: 1.5 }, 'Health.points must be a whole number'],
    [{ points: NaN }, 'Health.points must be a finite number, not NaN'],
    [{ pionts: 1 }, 'Health has no field "pionts"; its fields are: points'],
  ])('bad values: %o', (values, message) => {
    expect(() => Health(values)).toThrow(message);
  });

  test('bad descriptions', () => {
    expect(() => component('A', { x: 'float' })).toThrow('A.x has type "float". Use f64');
    expect(() => component('A', { x: { type: 'u8', min: 1 } })).toThrow('default of A.x');
    const world = createWorld();
    world.spawn(Health);
    expect(() => world.spawn(component('Health'))).toThrow(
      'Two different components are named Health',
    );
    expect(() => world.spawn({ points: 1 })).toThrow('Expected a component');
    expect(() => world.query(not(Health))).toThrow('at least one component');
    expect(world.entityCount).toBe(1);
  });

  test('the frozen level refuses change, except to components that do not freeze', () => {
    const world = createWorld();
    const wall = world.spawn(Position, Health);
    world.freeze();
    expect(() => world.destroy(wall)).toThrow('frozen level');
    expect(() => world.set(wall, Position, { x: 1 })).toThrow('its Position cannot change');
    expect(() => world.remove(wall, Position)).toThrow('its Position cannot change');
    world.set(wall, Health, { points: 1 });
    expect(world.get(wall, Health).points).toBe(1);
  });
});
