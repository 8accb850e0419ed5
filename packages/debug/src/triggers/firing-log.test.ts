import { expect, test } from 'vitest';
import { createWorld } from 'tickwork';
import { inGroups, Transform } from 'tickwork/scene';
import { Avatar, move, placeTrigger, spawn, triggers } from 'tickwork/triggers';
import { Timeline } from '../time/timeline.ts';
import { FiringLog } from './firing-log.ts';
import { describeReferences, handlesOf, overlap, targetsOf } from './references.ts';

function start(capacity?) {
  const world = createWorld({ tickRate: 100, plugins: [triggers] });
  world.spawn(Transform, Avatar);
  const inGroup = (group, values) =>
    placeTrigger(world, values, { by: 'spawn', multi: true, groups: [group] });
  return { world, inGroup, log: new FiringLog(world, () => false, capacity) };
}

test('a firing leads back through delays and remaps to its root, and is rewound', () => {
  const { world, inGroup, log } = start();
  placeTrigger(world, spawn({ group: 1, delay: 0.1, remap: [{ from: 7, to: 8 }] }), { x: -10 });
  inGroup(1, spawn({ group: 2 }));
  inGroup(2, move({ group: 7, x: 30 }));
  const block = world.idOf(world.spawn(Transform, inGroups(world, 8)));
  const timeline = new Timeline(world);
  world.step(50);

  const [last] = log.latest(1);
  const { firings, end } = log.chainOf(last, 10);
  expect(firings.map(({ type, tick, group }) => [type, tick, group])).toEqual([
    ['move', 11, 2],
    ['spawn', 11, 1],
    ['spawn', 1, 0],
  ]);
  expect(end).toBe('root');
  const targets = targetsOf(world, last.trigger, last.remap);
  expect(describeReferences(targets)).toBe('group 8');
  expect(overlap(targets, handlesOf(world, block))).toBe(true);

  const counts = [10, 11, 0, 50].map((tick) => (timeline.seek(tick), log.latest(9).length));
  expect(counts).toEqual([1, 3, 0, 3]);
});

test('an endless loop fills only the space that the log was given', () => {
  const { world, inGroup, log } = start(8);
  placeTrigger(world, spawn({ group: 1 }), { x: -10 });
  inGroup(1, spawn({ group: 1, delay: 0.01 }));
  world.step(100);
  const kept = log.latest(1000);
  expect([log.total > 90, kept.length]).toEqual([true, 8]);
  expect([log.chainOf(kept[0], 4).end, log.chainOf(kept[0], 20).end]).toEqual([
    'long',
    'forgotten',
  ]);
});
