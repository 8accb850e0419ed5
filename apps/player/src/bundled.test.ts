import { readFileSync } from 'node:fs';
import { readReplay } from 'tickwork';
import { kits } from 'tickwork/kits';
import { Attempt, openLevels } from 'tickwork/level';
import { describe, expect, test } from 'vitest';
import { bundledGames, bundledLevels } from './bundled.ts';

/**
 * How many ticks early or late every jump may be, except in a flight. There a pilot corrects as
 * they go, which a shifted replay cannot.
 */
const LEEWAY = {
  'First Light': { ticks: 10, flights: [[5600, 8850]] },
  Mainspring: {
    ticks: 6,
    flights: [
      [4500, 9300],
      [13_600, 15_400],
    ],
  },
  'Lantern Walk': { ticks: 6, flights: [] },
};

const named = (names) => bundledLevels.filter(({ name }) => names.includes(name));

describe.each(named(Object.keys(LEEWAY)))('$name', async (bundled) => {
  const { kit, levels } = await openLevels({ name: '', bytes: readFileSync(bundled.level) }, kits);
  const level = await levels[0].read();
  const replay = readReplay(readFileSync(bundled.replay, 'utf8'));
  const { ticks, flights } = LEEWAY[bundled.name];

  async function play(inputs) {
    const world = await kit.start(level);
    const attempt = world.resource(Attempt);
    world.play({ ...replay, inputs });
    while (attempt.outcome === 'running' && world.tick < replay.ticks + ticks) world.step();
    const course = world.resources.find(({ name }) => name === 'Course');
    return { outcome: attempt.outcome, coins: world.resource(course).coins };
  }

  test('uses nothing unsupported, and its replay wins with all three coins', async () => {
    expect(level.name).toBe(bundled.name);
    const inspection = await kit.inspect(level);
    expect(inspection).toMatchObject({ unsupported: [], errors: [], details: { coins: 3 } });
    expect(await play(replay.inputs)).toEqual({ outcome: 'finished', coins: 3 });
  });

  test.each([-ticks, ticks])('is still won with every jump %i ticks off', async (offset) => {
    const inputs = replay.inputs.map(([tick, action, value]) => {
      const flying = flights.some(([from, to]) => tick > from && tick < to);
      return [action === 'jump' && !flying ? tick + offset : tick, action, value];
    });
    expect((await play(inputs.toSorted(([a], [b]) => a - b))).outcome).toBe('finished');
  });

  test('is not won without jumping', async () => {
    const walking = replay.inputs.filter(([, action]) => action !== 'jump');
    expect((await play(walking)).outcome).not.toBe('finished');
  });
});

describe.each(named(['Gyre', 'Undertow', 'Prism']))('$name', async (bundled) => {
  const { kit, levels } = await openLevels({ name: '', bytes: readFileSync(bundled.level) }, kits);
  const level = await levels[0].read();
  const replay = readReplay(readFileSync(bundled.replay, 'utf8'));

  async function survive(inputs) {
    const world = await kit.start(level);
    world.play({ ...replay, inputs });
    while (world.resource(Attempt).outcome === 'running' && world.tick < replay.ticks) world.step();
    return kit.survived(world);
  }

  test('uses nothing unsupported, and its replay lasts a minute', async () => {
    expect(level.name).toBe(bundled.name);
    expect(await kit.inspect(level)).toMatchObject({ unsupported: [], errors: [] });
    expect(await survive(replay.inputs)).toBeGreaterThan(60);
  });

  test('is not survived by standing still', async () => {
    expect(await survive([])).toBeLessThan(8);
  });
});

const puzzles = bundledGames.find(({ name }) => name === 'Tiles').levels;

describe.each(puzzles)('$name', async (bundled) => {
  const { kit, levels } = await openLevels({ name: '', bytes: readFileSync(bundled.level) }, kits);
  const level = await levels[0].read();
  const replay = readReplay(readFileSync(bundled.replay, 'utf8'));

  async function play(objects) {
    const world = await kit.start({ ...level, objects });
    world.play(replay);
    while (world.resource(Attempt).outcome === 'running' && world.tick < replay.ticks) world.step();
    return world.resource(Attempt).outcome;
  }

  test('uses nothing unsupported, and its replay wins with a stick alone', async () => {
    expect(level.name).toBe(bundled.name);
    expect(await kit.inspect(level)).toMatchObject({ unsupported: [], errors: [] });
    expect(replay.inputs.filter(([, action]) => action.startsWith('mouse'))).toEqual([]);
    expect(await play(level.objects)).toBe('finished');
  });

  test('is not won without its switches, plates and hollows', async () => {
    const rest = level.objects.filter(({ type }) => !/switch|trigger|hollow/.test(type));
    expect(await play(rest)).not.toBe('finished');
  });
});

describe.each(named(['Garden Path', 'Frostworks', 'Night Vault']))('$name', async (bundled) => {
  const { kit, levels } = await openLevels({ name: '', bytes: readFileSync(bundled.level) }, kits);
  const level = await levels[0].read();
  const replay = readReplay(readFileSync(bundled.replay, 'utf8'));

  test('uses nothing unsupported, and its replay wins without a death', async () => {
    expect(level.name).toBe(bundled.name);
    expect(await kit.inspect(level)).toMatchObject({ unsupported: [], errors: [] });
    const world = await kit.start(level);
    world.play(replay);
    while (world.resource(Attempt).outcome === 'running' && world.tick < replay.ticks) world.step();
    expect(world.resource(Attempt).outcome).toBe('finished');
  });
});
