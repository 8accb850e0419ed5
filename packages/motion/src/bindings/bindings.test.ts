import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { component, createWorld, plugin, resource, system } from 'tickwork';
import {
  animator,
  bind,
  delayTimer,
  FieldBinding,
  motion,
  perlinSlider,
  sineSlider,
  targetSlider,
} from '../index.ts';

const Dense = component('Dense', { x: 'f64', level: { type: 'u8', max: 10 }, on: 'bool' });
const Sparse = component('Sparse', { x: 'f32' }, { sparse: true });
const Fixed = component('Fixed', { x: 'f64' }, { freezes: true });
const Score = resource('Score', { points: { type: 'i32', max: 5 } });
const tunables = { gravity: { value: 30, max: 32 } };
const fall = system('fall', { stage: 'physics', tunables, run() {} });

function newWorld(...systems) {
  const game = plugin('game', { systems: [fall, ...systems] });
  return createWorld({ tickRate: 1, plugins: [motion, game] });
}

/** Gains 1 in each tick. */
const ramp = (world) => animator(world, { atEnd: 'pass' });
const xOf = (entity, component = Dense) => ({ entity, component, field: 'x' });

test('one slider drives several targets in the same tick, each within its range', () => {
  const world = newWorld();
  const entity = world.spawn(Dense);
  const slider = ramp(world);
  const calls = [];
  bind(slider, xOf(entity), { scale: 2, offset: 1 });
  bind(slider, { entity, component: Dense, field: 'level' }, { scale: 7.6, offset: -12.5 });
  bind(slider, xOf(entity, Sparse));
  bind(slider, { resource: Score, field: 'points' }, { scale: 1.8 });
  bind(slider, { tunable: 'fall.gravity' }, { mode: 'add' });
  bind(slider, (value, change) => calls.push([value, change]), { scale: 3 });
  const read = (ticks) => {
    world.step(ticks);
    const { x, level } = world.get(entity, Dense);
    const { gravity } = world.tunablesOf(fall);
    return [x, level, world.get(entity, Sparse).x, world.resource(Score).points, gravity];
  };
  expect([read(1), read(1), read(2)]).toEqual([
    [3, 0, 1, 2, 31],
    [5, 3, 2, 4, 32],
    [9, 10, 4, 5, 32],
  ]);
  expect(calls).toEqual([3, 6, 9, 12].map((value) => [value, 3]));
  expect(world.recording().tuning).toEqual([]);
});

test('adding rides on other changes, and neither limits nor rounding make it drift', () => {
  const world = newWorld();
  const entity = world.spawn(Dense({ x: 100, level: 4 }));
  const slider = sineSlider(world, { period: 12, amplitude: 20 });
  for (const field of ['x', 'x', 'level']) {
    bind(slider, { entity, component: Dense, field }, { mode: 'add' });
  }
  world.step(3);
  expect(world.get(entity, Dense)).toMatchObject({ x: expect.closeTo(140, 9), level: 10 });
  world.columns(Dense).x[world.idOf(entity)] += 1000;
  world.step(9);
  expect(world.get(entity, Dense)).toMatchObject({ x: expect.closeTo(1100, 9), level: 4 });
});

describe('a binding ends', () => {
  test('with its target, and leaves alone whoever gets the id or the row', () => {
    const world = newWorld();
    const [first, second] = [world.spawn(Sparse), world.spawn(Sparse)];
    const slider = ramp(world);
    const doomed = bind(slider, xOf(first, Sparse));
    bind(slider, xOf(second, Sparse), { scale: 10 });
    world.step();
    world.destroy(first);
    const heir = world.spawn(Sparse({ x: -1 }));
    world.step();
    expect([heir, second].map((each) => world.get(each, Sparse).x)).toEqual([-1, 20]);
    expect(doomed.isAlive()).toBe(false);
  });

  test('with its source, whose last value stays, even in the frozen level', () => {
    const world = newWorld();
    const entity = world.spawn(Dense);
    const slider = animator(world, { length: 1.5, to: 9, atEnd: 'remove' });
    const bindings = [bind(slider, xOf(entity)), bind(slider, { tunable: 'fall.gravity' })];
    world.freeze();
    world.step(3);
    expect([world.get(entity, Dense).x, world.tunablesOf(fall).gravity]).toEqual([9, 9]);
    expect([slider, ...bindings].map((each) => each.isAlive())).toEqual([false, false, false]);
  });

  test('when it is destroyed, even by its own function', () => {
    const world = newWorld();
    const values = [];
    const binding = bind(ramp(world), (value) => values.push(value) === 2 && binding.destroy());
    world.step(4);
    expect(values).toEqual([1, 2]);
  });
});

test('a system can bind to what it has just spawned', () => {
  let entity;
  const run = ({ world }) => {
    if (world.tick === 0) bind(ramp(world), xOf((entity = world.spawn(Dense({ level: 2 })))));
  };
  const world = newWorld(system('make', { stage: 'update', run }));
  world.step(3);
  expect(world.get(entity, Dense)).toMatchObject({ x: 3, level: 2 });
});

test('misuse is named, and leaves no binding behind', () => {
  const world = newWorld();
  const entity = world.spawn(Dense, Fixed);
  world.freeze();
  const slider = ramp(world);
  const binding = (target, options) => () => bind(slider, target, options);
  expect(binding({ entity, component: Dense, field: 'z' })).toThrow(
    'Dense has no field "z". Its numeric fields are: x, level.',
  );
  expect(binding({ entity, component: Dense, field: 'on' })).toThrow('Dense.on is not a number');
  expect(binding(xOf(entity, Fixed))).toThrow('frozen level, so a slider cannot change its Fixed');
  expect(binding({ resource: Score, field: 'lives' })).toThrow('Score has no field "lives"');
  expect(binding({ tunable: 'fall.enabled' })).toThrow('This world has: fall.gravity');
  expect(binding({ entity })).toThrow('Bind to {');
  expect(binding(xOf(entity), { mode: 'multiply' })).toThrow('"set" or "add"');
  expect(() => bind(delayTimer(world), xOf(entity))).toThrow('no field "value"');
  slider.destroy();
  expect(binding(xOf(entity))).toThrow('Animator was destroyed');
  expect(world.query(FieldBinding).entities).toEqual([]);
});

test('a target that is frozen after it was bound is refused too', () => {
  const world = newWorld();
  bind(ramp(world), xOf(world.spawn(Fixed), Fixed));
  world.step();
  world.freeze();
  expect(() => world.step()).toThrow('frozen level');
});

test('whatever comes and goes, a rewound run ends as a straight one does', () => {
  const pick = (world, component) => {
    const { entities } = world.query(component);
    return entities.length > 0
      ? world.entityOf(world.random.pick(entities))
      : world.spawnNow(Sparse);
  };
  const actions = [
    (world) => world.spawn(Sparse, Dense),
    (world) => world.destroy(pick(world, Sparse)),
    (world) => world.remove(pick(world, Sparse), Sparse),
    (world) => bind(perlinSlider(world, { period: 2.5 }), xOf(pick(world, Sparse), Sparse)),
    (world) => bind(ramp(world), xOf(pick(world, Dense)), { mode: 'add' }),
    (world) => bind(animator(world, { length: 3, atEnd: 'remove' }), xOf(pick(world, Dense))),
    (world) => bind(ramp(world), { resource: Score, field: 'points' }, { mode: 'add' }),
    (world) => delayTimer(world, { period: 2, callback: () => world.spawn(Sparse) }),
    (world) => {
      const slider = targetSlider(world, { period: 2, target: 1, easing: (t) => t * t });
      slider.setFunction(() => slider.newTarget(world.random.next()));
      bind(slider, xOf(pick(world, Sparse), Sparse));
    },
  ];
  const scripts = fc.array(fc.nat(actions.length - 1), { minLength: 5, maxLength: 40 });
  fc.assert(
    fc.property(scripts, fc.nat(40), (script, split) => {
      const run = ({ world }) => void actions[script[world.tick]]?.(world);
      const [straight, rewound] = [0, 1].map(() =>
        newWorld(system('act', { stage: 'update', run })),
      );
      straight.step(45);
      rewound.step(split);
      const snapshot = rewound.snapshot();
      rewound.step(45 - split);
      rewound.restore(snapshot);
      rewound.step(45 - split);
      expect(rewound.hash()).toBe(straight.hash());
    }),
  );
});
