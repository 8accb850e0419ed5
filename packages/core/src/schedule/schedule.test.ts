import { describe, expect, test, vi } from 'vitest';
import { component, createWorld, Pace, plugin, system } from '../index.ts';

const Velocity = component('Velocity', { y: 'f64' });
const step = (name, options = {}) => system(name, { stage: 'update', run() {}, ...options });

function orderOf(...groups) {
  const plugins = groups.map((systems, index) => plugin(`p${index}`, { systems }));
  return createWorld({ plugins }).systems.map(({ name }) => name);
}

describe('order', () => {
  test('is by stage, then before and after, then declaration', () => {
    const systems = [
      step('draw', { stage: 'draw' }),
      step('a', { after: ['c', 'absent'] }),
      step('b'),
      step('c'),
      step('d', { before: ['b'] }),
      step('first', { stage: 'start' }),
    ];
    expect(orderOf(systems)).toEqual(['first', 'c', 'a', 'd', 'b', 'draw']);
  });

  test('a cycle names its systems', () => {
    const systems = [
      step('a', { after: ['b'] }),
      step('b', { after: ['c'] }),
      step('c', { after: ['a'] }),
    ];
    expect(() => orderOf(systems)).toThrow('a → b → c → a');
  });

  test('an order against the stages is refused', () => {
    const systems = [step('a', { stage: 'end', before: ['b'] }), step('b')];
    expect(() => orderOf(systems)).toThrow('a must run before b, but its stage (end)');
  });

  test('writers from different plugins need an order, even an indirect one', () => {
    const writer = (name, options) => step(name, { writes: [Velocity], ...options });
    expect(() => orderOf([writer('fall')], [writer('wind')])).toThrow(
      /fall \(plugin p0\) and wind \(plugin p1\) both write Velocity.*after: \['fall'\]/,
    );
    expect(orderOf([writer('fall'), writer('wind')])).toEqual(['fall', 'wind']);
    expect(
      orderOf([writer('fall'), step('clamp')], [writer('wind', { after: ['clamp'] })]),
    ).toEqual(['fall', 'clamp', 'wind']);
  });

  test('names are unique', () => {
    expect(() => orderOf([step('a')], [step('a')])).toThrow('both have a system named a');
    expect(() => createWorld({ plugins: [plugin('a', {}), plugin('a', {})] })).toThrow('named a');
  });
});

test('a required plugin is set up once, first', () => {
  const log = [];
  const base = plugin('base', { setup: () => log.push('base') });
  const user = (name) => plugin(name, { requires: [base], setup: () => log.push(name) });
  createWorld({ plugins: [user('one'), user('two'), base] });
  expect(log).toEqual(['base', 'one', 'two']);
});

describe('running', () => {
  const fall = system('fall', {
    stage: 'physics',
    query: [Velocity],
    writes: [Velocity],
    tunables: { gravity: { value: 30, min: 0, max: 100 } },
    run({ entities, columns, tunables, dt }) {
      const { y } = columns(Velocity);
      for (const id of entities) y[id] -= tunables.gravity * dt;
    },
  });
  const falling = () =>
    createWorld({ tickRate: 2, plugins: [plugin('game', { systems: [fall] })] });

  test('tunables and switches act on their own world only', () => {
    const worlds = [falling(), falling(), falling()];
    worlds[1].tune('fall.gravity', 10);
    worlds[2].tune('fall.enabled', false);
    const speeds = worlds.map((world) => {
      const entity = world.spawn(Velocity);
      world.step(2);
      return world.get(entity, Velocity).y;
    });
    expect(speeds).toEqual([-30, -10, 0]);
    expect(() => worlds[0].tune('fall.gravity', 101)).toThrow('fall.gravity must be at most 100');
  });

  test.each([
    [0.5, -7.5],
    [2, -15],
  ])('a pace of %d never lengthens a tick', (scale, speed) => {
    const world = falling();
    const entity = world.spawn(Velocity);
    world.resource(Pace).scale = scale;
    world.step();
    expect(world.get(entity, Velocity).y).toBe(speed);
  });

  test('an idle system wakes in the very tick that gives it work', () => {
    const sow = step('sow', { run: ({ world }) => world.tick === 3 && world.spawn(Velocity) });
    const world = createWorld({ tickRate: 2, plugins: [plugin('game', { systems: [sow, fall] })] });
    world.step(4);
    expect(world.get(1, Velocity).y).toBe(-15);
  });

  test('the profiler counts turns that ran, and reads no clock once stopped', () => {
    const world = falling();
    let time = 0;
    const now = vi.fn(() => time++);
    const profiler = world.profile(now);
    world.step(5);
    world.spawn(Velocity);
    world.spawn(Velocity);
    world.step(3);
    profiler.stop();
    now.mockClear();
    world.step(3);
    expect(profiler.systems).toEqual([{ name: 'fall', runs: 3, ms: 3, entities: 6 }]);
    expect(now).not.toHaveBeenCalled();
  });
});
