import { createRandom, describeField, rangeOf } from 'tickwork';
import { lintLevel } from 'tickwork/level';
import { describe, expect, test } from 'vitest';
import { marble } from '../kit.ts';
import { Ball } from '../state/balls.ts';
import { Outlook, Track } from '../state/game.ts';
import { Sign } from '../state/objects.ts';
import { Position } from '../state/things.ts';
import { cellFlags } from '../terrain/cells.ts';
import { flat, flatLevel } from '../testing/rig.ts';
import { findWin } from '../testing/search.ts';
import { catalogue } from './catalogue.ts';

describe('patches', () => {
  test('a ramp runs between the corners of its rectangle, and may bulge', async () => {
    const { terrain } = await flat([
      { type: 'ground', x: 2.5, y: 2.5, options: { width: 4, depth: 2, height: 1, se: 2, ne: 2 } },
      { type: 'shape', x: 20, y: 2, options: { width: 4, depth: 2, bulgeX: -1 } },
    ]);
    expect([1.9, 2, 3.5, 5.75, 6, 21, 22].map((x) => terrain.heightAt(x, 3.25))).toEqual([
      0, 1, 1.75, 2.875, 0, -0.75, -1,
    ]);
  });

  test('later ones go over earlier ones, in what they set', async () => {
    const { terrain } = await flat([
      { type: 'ground', x: -5, options: { width: 9, height: 2, ice: true, color: '#ff0000' } },
      { type: 'surface', x: 1, options: { sand: true, track: true, velocityY: 2 } },
      { type: 'paint', x: 2, options: { color: '#0000ff' } },
      { type: 'water', options: { width: 4, level: 3 } },
      { type: 'water', x: 3, options: { dry: true } },
    ]);
    const cells = [0, 1, 2, 3].map((x) => [
      terrain.heightAt(x, 0),
      terrain.flags.values[x],
      terrain.velocities.values[2 * x + 1],
      terrain.colors.values[20 * x],
      terrain.waterAt(x, 0) === 3,
    ]);
    const { ice, sand, track } = cellFlags;
    expect(cells).toEqual([
      [2, ice, 0, 255, true],
      [2, sand + track, 2, 255, true],
      [2, ice, 0, 0, true],
      [2, ice, 0, 255, false],
    ]);
  });

  test('have a limit', async () => {
    const vast = Array.from({ length: 9000 }, () => ({
      type: 'paint',
      options: { width: 99, depth: 99 },
    }));
    await expect(flat(vast)).rejects.toThrow('cover over 8000000 cells');
  });
});

describe('switches', () => {
  test('open and close the gates and fields of their group, and no others', async () => {
    const { api, player, run, terrain, survives } = await flat([
      { type: 'switch', x: 10.5, y: 10.5, options: { target: 4 } },
      { type: 'gate', x: 3, y: 3, groups: [2, 4], options: { high: 2 } },
      {
        type: 'gate',
        x: 4,
        y: 3,
        groups: [4],
        options: { low: -1, high: 0, seconds: 2, on: false },
      },
      { type: 'gate', x: 5, y: 3, groups: [2] },
      { type: 'cactus', x: 20.5, y: 10.5, groups: [4] },
    ]);
    const heights = () => [3, 4, 5].map((x) => Math.round(terrain.heightAt(x, 3) * 10) / 10 + 0);
    expect(heights()).toEqual([2, -1, 1]);
    run(1.01);
    expect(heights()).toEqual([0, -0.5, 1]);
    api.setPosition(player, 20, 10);
    expect(survives(0.1)).toBe(Infinity);
    api.setPosition(player, 10, 10);
    run(1.3);
    expect(heights()).toEqual([2, -1, 1]);
  });

  test('a sensor switches once, and a lookout turns the camera', async () => {
    const { world, attempt } = await flat([
      { type: 'sensor', x: 10, y: 10, options: { target: 1 } },
      { type: 'lookout', x: 10, y: 10, options: { turn: 1 } },
      { type: 'goal', x: 10.5, y: 10.5, groups: [1], options: { on: false } },
    ]);
    world.step();
    expect([attempt.outcome, world.resource(Outlook).wantedTurn]).toEqual(['finished', 1]);
  });
});

test.for([
  ['diamond', {}, 0, (rig) => rig.world.resource(Track).startX === 10.6],
  ['flag', { points: 30 }, 0, (rig) => rig.standing.score === 30],
  ['pill', { mod: 'large', duration: -1 }, 0, (rig) => rig.ball().radius === 0.6],
  [
    'sign',
    { text: 'Hi' },
    0,
    (rig) => rig.world.query(Sign).entities.some((id) => rig.world.get(id, Sign).text === 'Hi'),
  ],
  ['opponent', { spikes: true }, 3, (rig) => rig.attempt.outcome === 'died'],
  ['baby', {}, 1, (rig) => rig.world.countOf(Ball) === 2],
  ['cactus', {}, 0, (rig) => rig.attempt.outcome === 'died'],
  ['spike', { speed: 1 }, 0, (rig) => rig.attempt.outcome === 'died'],
  ['bird', { dx: -4 }, 2, (rig) => rig.attempt.outcome === 'died'],
  [
    'forceField',
    { dx: 0, side1: 'kill', side2: 'kill' },
    0,
    (rig) => rig.attempt.outcome === 'died',
  ],
  ['lift', { high: 2, period: 2 }, 0, (rig) => rig.ball().z > 2.29],
  ['wave', { high: 2, period: 2, phase: 0.5 }, 4, (rig) => rig.terrain.heightAt(15, 11) > 1.99],
  ['teleport', { dx: 0, dy: 9 }, 0, (rig) => rig.ball().y === 19.5],
  ['pipe', { windForward: 4, windBackward: 4 }, -1, (rig) => rig.ball().x > 12.5],
  ['pipeJoint', {}, 0, (rig) => rig.ball().piped],
  ['fountain', {}, 0, (rig) => rig.ball().z > 0.6],
])('a placed %s does its work', async ([type, options, east, done]) => {
  const rig = await flat([{ type, x: 10.6 + east, y: 10.5, options }]);
  expect(rig.until(() => done(rig), 3)).toBeLessThan(3);
});

function anyValue(spec, random) {
  const field = describeField(spec);
  if (field.type === 'enum') return random.pick(field.options);
  if (field.type === 'bool') return random.chance(0.5);
  if (field.type === 'text' || field.type === 'color') return undefined;
  if (field.type === 'list') {
    const parts = Object.entries(field.of.fields);
    return [Object.fromEntries(parts.map(([name, part]) => [name, anyValue(part, random)]))];
  }
  const { min, max } = rangeOf(field);
  return random.pick([undefined, min, Math.min(max, 100), Math.max(min, 0)]);
}

test.for([1, 2, 3, 4])(
  'every type, with extreme options, gives a sound world that rewinds (%d)',
  async (seed) => {
    const random = createRandom(seed);
    const objects = catalogue.map(({ name, options }) => ({
      type: name,
      x: random.pick([10.5, 11, 9.3]),
      y: random.pick([10.5, 11, 9.3]),
      options: Object.fromEntries(
        Object.entries(options).map(([key, spec]) => [key, anyValue(spec, random)]),
      ),
    }));
    const { world } = await flat(objects, { width: 16, depth: 16 });
    world.step(100);
    const snapshot = world.snapshot();
    world.step(200);
    const hash = world.hash();
    world.restore(snapshot);
    world.step(200);
    expect(world.hash()).toBe(hash);
    const numbers = [Position, Ball].flatMap((component) =>
      Object.values(world.columns(component)).flatMap((column) => [...column]),
    );
    expect(numbers.filter((number) => !Number.isFinite(number))).toEqual([]);
  },
);

test('the search wins a level, and its replay holds', async () => {
  const level = flatLevel([
    { type: 'ground', x: 12, y: 8, options: { depth: 5, height: 2 } },
    { type: 'goal', x: 14.5, y: 10.5 },
  ]);
  let tries = 0;
  const replay = findWin(await marble.start(level), () => tries++ < 30);
  const { world, attempt } = await flat(level.objects.slice(1));
  world.play(replay);
  world.step(replay.ticks);
  expect(attempt.outcome).toBe('finished');
});

test('inspecting counts objects and lists unknown types, and linting finds what is missing', async () => {
  const level = flatLevel([{ type: 'ground' }, { type: 'flag', x: 99 }, { type: 'dragon' }]);
  expect(await marble.inspect(level)).toMatchObject({
    objects: 4,
    unsupported: [{ what: 'unknown type dragon', count: 1 }],
    details: { flags: 1 },
  });
  expect((await lintLevel(level, marble)).map(({ rule }) => rule)).toEqual(
    expect.arrayContaining(['no-goal', 'off-the-map']),
  );
});
