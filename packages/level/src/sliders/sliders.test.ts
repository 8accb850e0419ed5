import { describe, expect, test } from 'vitest';
import { component, createWorld, FileError, plugin, system, UsageError } from 'tickwork';
import { motion } from 'tickwork/motion';
import {
  Channel,
  channelEntity,
  Groups,
  inGroups,
  moveGroup,
  Pose,
  Poses,
  scene,
  Sprite,
  Transform,
} from 'tickwork/scene';
import { limits, readLevel, spawnSliders, writeLevel } from '../index.ts';

const Fan = component('Fan', { speed: { type: 'f64', max: 50 }, label: 'text' });
const tunables = { gravity: { value: 30 } };
const game = plugin('game', {
  systems: [system('fall', { stage: 'physics', tunables, run() {} })],
});

const objects = [
  { type: 'fan', x: 10, groups: [1] },
  { type: 'block', x: 20, groups: [1] },
  { type: 'fan', x: 0, groups: [2] },
  { type: 'unsupported' },
];
const levelWith = (sliders) => ({
  kit: 'k',
  name: 'n',
  settings: {},
  channels: [],
  objects,
  sliders,
});

function start(sliders, freezeFirst, plugins = [motion, scene, game]) {
  const world = createWorld({ tickRate: 4, plugins });
  const entities = objects.slice(0, 3).map(({ type, x, groups }) => {
    const parts = [Transform({ x }), Sprite, inGroups(world, ...groups)];
    return world.spawn(...parts, ...(type === 'fan' ? [Fan] : []));
  });
  if (freezeFirst) world.freeze();
  spawnSliders(world, levelWith(sliders), (index) => entities[index]);
  if (!freezeFirst) world.freeze();
  const pose = (index) => world.service(Poses).read(world.idOf(entities[index]), new Pose());
  return { world, entities, pose };
}

/** Gains 1 in each tick. */
const ramp = (...bindings) => ({ kind: 'target', period: 2, to: 8, bindings });

test('sliders read back whole, and a level without any stays without', () => {
  const level = levelWith([ramp({ group: 1, field: 'x' })]);
  expect(readLevel(writeLevel(level))).toEqual(level);
  expect(readLevel(writeLevel(levelWith()))).not.toHaveProperty('sliders');
  expect(() => readLevel(writeLevel(levelWith([{ period: 0 }])))).toThrow('sliders[0].period');
});

test.each([
  [{ amplitude: 2, yOffset: 1 }, 3],
  [{ kind: 'sawtooth', xOffset: 0.125 }, 0.25],
  [{ kind: 'square', dutyCycle: 0.2 }, -1],
  [{ kind: 'triangle', asymmetry: 0 }, 0.5],
  [{ kind: 'target', from: 2, to: 18, easing: 'easeIn' }, 3],
  [{ kind: 'animator', to: 8, timescale: -1 }, 6],
  [{ kind: 'animator', period: 0.2, to: 8, atEnd: 'bounce' }, 6],
])('%o is %d after a quarter of a second', (slider, expected) => {
  const { world, entities } = start([
    { ...slider, bindings: [{ object: 0, component: 'Fan', field: 'speed' }] },
  ]);
  world.step();
  expect(world.get(entities[0], Fan).speed).toBeCloseTo(expected, 12);
});

test('noise follows its seed', () => {
  const [first, again, other] = [1, 1, 2].map((seed) => {
    const { world, pose } = start([
      { kind: 'perlin', seed, bindings: [{ object: 0, field: 'y' }] },
    ]);
    world.step();
    return pose(0).y;
  });
  expect(first).toBe(again);
  expect(Math.abs(first - other)).toBeGreaterThan(0.01);
});

describe.each([false, true])('spawned after the freeze: %s', (freezeFirst) => {
  test('every kind of target is driven, and rewinds', () => {
    const slider = ramp(
      { channel: 3, field: 'green', scale: 0.25 },
      { tunable: 'fall.gravity', mode: 'add' },
      { object: 0, field: 'y', scale: 10 },
      { object: 0, component: 'Transform', field: 'y' },
      { object: 3, field: 'x' },
      { group: 1, field: 'x' },
      { group: 1, field: 'opacity', scale: -0.125, offset: 1 },
      { group: 1, component: 'Fan', field: 'speed', scale: 100 },
      { group: 9, component: 'Fan', field: 'speed' },
    );
    const { world, entities, pose } = start([slider], freezeFirst);
    world.step();
    const snapshot = world.snapshot();
    world.step();
    const hash = world.hash();
    world.step(3);
    world.restore(snapshot);
    world.step();

    expect(world.hash()).toBe(hash);
    expect(world.get(channelEntity(world, 3), Channel).green).toBe(0.5);
    expect(world.tunables.find(({ name }) => name === 'fall.gravity').value).toBe(32);
    expect([pose(0).x, pose(0).y, pose(1).x, pose(1).y, pose(2).x]).toEqual([12, 22, 22, 0, 0]);
    expect(world.service(Groups).opacityOf(1)).toBe(0.75);
    expect([0, 2].map((index) => world.get(entities[index], Fan).speed)).toEqual([50, 0]);
    expect(world.has(entities[1], Fan)).toBe(false);
  });

  test("a group's movement adds to what else moves it", () => {
    const { world, pose } = start([ramp({ group: 1, field: 'y' })], freezeFirst);
    world.step();
    moveGroup(world, 1, 0, 100);
    world.step();
    expect(pose(0).y).toBe(102);
  });

  test.each([
    [2, 0, -10],
    [0, 10, 0],
  ])('a group turns around group %d', (center, x, y) => {
    const binding = { group: 1, field: 'rotation', scale: 45, center };
    const { world, pose } = start([ramp(binding)], freezeFirst);
    world.step(2);
    expect(pose(0)).toMatchObject({ x: expect.closeTo(x), y: expect.closeTo(y), rotation: 90 });
  });

  test.each([
    [{ field: 'x' }, 'exactly one of channel, tunable, object and group'],
    [{ group: 1, channel: 1, field: 'opacity' }, 'exactly one of'],
    [{ channel: 1, field: 'id' }, 'one of red, green, blue, opacity, not "id"'],
    [{ group: 1, field: 'size' }, 'one of opacity, x, y, rotation, not "size"'],
    [{ object: 0, field: 'speed' }, 'one of x, y, rotation, not "speed"'],
    [{ object: 4, field: 'x' }, 'no object 4'],
    [{ tunable: 'fall.enabled' }, 'no numeric tunable "fall.enabled"'],
    [{ object: 1, component: 'Fan', field: 'speed' }, 'has a component "Fan"'],
    [{ object: 0, component: 'Fan', field: 'label' }, 'Fan.label is not a number'],
    [{ group: 1, component: 'Sprite', field: 'opacity' }, 'never changes'],
  ])('%o is refused by name', (binding, cause) => {
    const load = () => start([{}, { ...ramp(binding), name: 'wobble' }], freezeFirst);
    expect(load).toThrow(FileError);
    expect(load).toThrow('sliders[1] ("wobble"), bindings[0]: ');
    expect(load).toThrow(cause);
  });
});

test('a level made in code is checked too', () => {
  expect(() => start([{ kind: 'cosine' }])).toThrow('sliders[0].kind must be one of');
  expect(() => start([{ kind: 'perlin', timescale: -1 }])).toThrow(/sliders\[0\]: .*timescale/);
});

test('a missing plugin is the fault of the kit, not of the file', () => {
  expect(() => start([{}], false, [scene])).toThrow(UsageError);
  expect(() => start(undefined, false, [scene])).not.toThrow();
});

test('bindings to the members of a group count towards the limit', () => {
  const world = createWorld({ plugins: [motion, scene] });
  const member = inGroups(world, 1);
  for (let i = 0; i < limits.sliderParts; i++) world.spawn(member);
  const level = levelWith([ramp({ group: 1, component: 'Transform', field: 'x' })]);
  expect(() => spawnSliders(world, level, () => undefined)).toThrow('over 500000, the limit');
});
