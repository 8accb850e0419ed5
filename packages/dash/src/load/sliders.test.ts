import { expect, test } from 'vitest';
import { Attempt } from 'tickwork/level';
import { dash } from '../index.ts';

test.each([
  [0, 'died'],
  [100, 'finished'],
])('a slider that lifts a spike by %i leaves the run %s', async (to, outcome) => {
  const world = await dash.start({
    kit: 'dash',
    name: 'Lift',
    settings: {},
    channels: [],
    objects: [{ type: 'spike', x: 300, y: 15, groups: [1] }],
    sliders: [{ kind: 'target', period: 0.5, to, bindings: [{ group: 1, field: 'y' }] }],
  });
  world.step(600);
  expect(world.resource(Attempt).outcome).toBe(outcome);
});
