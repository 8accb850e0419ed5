import { createWorld } from 'tickwork';
import { placeTrigger, trigger, triggers } from 'tickwork/triggers';
import { expect, test } from 'vitest';
import { describeReferences, targetsOf } from './references.ts';

const ring = trigger('ring', {
  doc: 'Rings.',
  fields: { bell: { type: 'text', refers: 'name' } },
  fire() {},
});

test('a trigger that refers to a name is described by it, unless it is empty', () => {
  const world = createWorld({ plugins: [triggers] });
  const describe = (bell) =>
    describeReferences(targetsOf(world, world.idOf(placeTrigger(world, ring({ bell })))));
  expect([describe('gate'), describe('')]).toEqual(['name gate', '']);
});
