import { expect, test } from 'vitest';
import { dash } from 'tickwork/dash';
import { Attempt, judgeRun } from 'tickwork/level';

const objects = [
  { type: 'coin', x: 100, y: 300 },
  { type: 'coin', x: 150, y: 15 },
  { type: 'spike', x: 315, y: 15 },
];
const level = { kit: 'dash', name: 'Spike', settings: {}, channels: [], objects };
const inputs = [
  [190, 'jump', 1],
  [199, 'jump', 0],
];
const tuning = [[0, 'physics.invincible', false]];
const run = { tickRate: 240, seed: 1, ticks: 1000, inputs, tuning };

test('a run that finishes beats the level, with the coins that it took', async () => {
  expect(await judgeRun(dash, level, run)).toMatchObject({ beaten: true, ticks: 440, coins: [1] });
});

test('choosing a difficulty that the level offers is no help', async () => {
  const choose = (world, name) => world.tune(`physics.${name}`, true);
  const kit = {
    ...dash,
    difficulties: { offeredBy: () => ['invincible'], choose, chosenIn: () => '' },
  };
  const verdictOn = async (more) => {
    const world = await dash.start(level);
    choose(world, 'invincible');
    return judgeRun(kit, level, { ...run, tuning: [...world.recording().tuning, ...more] });
  };
  expect((await verdictOn([])).beaten).toBe(true);
  expect((await verdictOn([[5, 'physics.invincible', true]])).beaten).toBe(false);
});

test('a return to a checkpoint is fair, but not to one that was never reached', async () => {
  const touched = { y: 15, activation: { by: 'touch' } };
  const objects = [
    { type: 'checkpoint', x: 60, ...touched },
    { type: 'spike', x: 150, y: 15 },
    { type: 'end', x: 60, y: 85, activation: { by: 'touch' } },
    { type: 'checkpoint', x: 900, ...touched },
  ];
  const platformer = { ...level, settings: { platformer: true }, objects };
  const world = await dash.start(platformer);
  const start = world.snapshot();
  world.setInput('right', 1);
  world.step(400);
  expect(world.resource(Attempt).outcome).toBe('died');
  dash.restart(world, start);
  world.setInput('right', 0);
  world.setInput('jump', 1);
  world.step(200);
  const replay = world.recording();
  expect(await judgeRun(dash, platformer, replay)).toMatchObject({ beaten: true });
  expect((await judgeRun(dash, platformer, replay, { ranked: true })).reason).toContain(
    'checkpoint',
  );

  const resources = replay.resources.map(([tick, name, values]) =>
    name === 'LastCheckpoint'
      ? [tick, name, { ...values, id: values.id + 3 }]
      : [tick, name, values],
  );
  expect((await judgeRun(dash, platformer, { ...replay, resources })).reason).toContain(
    'LastCheckpoint',
  );
});

test.each([
  ['dies after 1.0 seconds', { inputs: [] }, []],
  ['stops after 1.0 seconds', { ticks: 240 }, []],
  ['changed physics.invincible', { tuning: [[9, 'physics.invincible', true]] }, []],
  ['changed LastCheckpoint', { resources: [[0, 'LastCheckpoint', { id: 3 }]] }, []],
  ['has a start position', {}, [{ type: 'startPosition', x: 400, y: 15 }]],
])('it does not if it %s', async (reason, change, more) => {
  const changed = { ...level, objects: [...objects, ...more] };
  expect(await judgeRun(dash, changed, { ...run, ...change })).toEqual({
    beaten: false,
    reason: expect.stringContaining(reason),
  });
});
