import { describe, expect, test } from 'vitest';
import {
  advancedRandom,
  end,
  EndReached,
  gameCause,
  random,
  sequence,
  spawn,
  spawnGroup,
} from '../index.ts';
import { createLogicRig } from '../testing/logic-rig.ts';

/** Spawns a trigger after each of some waits, in ticks, and gives the groups that it spawned. */
function spawnsAfter(values, waits) {
  const { world, inGroup, spawned } = createLogicRig();
  inGroup(20, values);
  for (const ticks of waits) {
    world.step(ticks);
    spawnGroup(20, gameCause(world));
  }
  return spawned();
}

const sharesOf = (...shares) => shares.map((share, index) => ({ group: index + 1, share }));

test.each([
  [random({ first: 1, second: 2, chance: 80 }), [80, 20, 0]],
  [random({ first: 1, second: 2, chance: 0 }), [0, 100, 0]],
  [advancedRandom({ choices: sharesOf(20, 50) }), [29, 71, 0]],
  [advancedRandom({ choices: sharesOf(20, 50, 60) }), [15, 38, 46]],
  [advancedRandom({ choices: sharesOf(0, 0) }), [0, 0, 0]],
])('the odds of random choice %# are as given', (values, percentages) => {
  const draws = 5000;
  const spawned = spawnsAfter(values, Array(draws).fill(1));
  percentages.forEach((percentage, index) => {
    const share = spawned.filter((group) => group === index + 1).length / draws;
    expect(Math.abs(share * 100 - percentage)).toBeLessThanOrEqual(percentage % 100 === 0 ? 0 : 2);
  });
});

describe('sequence', () => {
  test.each([
    ['stop', [1, 1, 3]],
    ['loop', [1, 1, 3, 1, 1]],
    ['repeatLast', [1, 1, 3, 3, 3]],
  ])('at its end it can %s', (atEnd, groups) => {
    expect(spawnsAfter(sequence({ steps: sharesOf(2, 0, 1), atEnd }), [1, 1, 1, 1, 1])).toEqual(
      groups,
    );
    expect(spawnsAfter(sequence({ atEnd }), [1, 1])).toEqual([]);
  });

  test.each([
    ['step', 100, [3, 4]],
    ['step', 200, [2, 3]],
    ['step', 900, [1, 2]],
    ['full', 100, [1, 2]],
    ['full', 99, []],
  ])('after four steps, a %s reset and %i ticks lead to %j', (reset, wait, groups) => {
    const values = sequence({ steps: sharesOf(1, 1, 1, 1), resetAfter: 1, reset });
    expect(spawnsAfter(values, [1, 1, 1, 1, wait, 1])).toEqual([1, 2, 3, 4, ...groups]);
  });

  test('firings that come too soon are ignored', () => {
    const values = sequence({ steps: sharesOf(1, 1, 1), minInterval: 0.1 });
    expect(spawnsAfter(values, [1, 5, 4, 1, 9])).toEqual([1, 2]);
  });

  test.each([
    [false, [1, 2]],
    [true, [1, 1]],
  ])('with perRemap %s, two remaps get %j', (perRemap, groups) => {
    const { fire, inGroup, spawned } = createLogicRig();
    inGroup(20, sequence({ steps: sharesOf(1, 1), perRemap }));
    for (const to of [31, 32]) fire(spawn({ group: 20, remap: [{ from: 30, to }] }));
    expect(spawned()).toEqual(groups);
  });
});

test.each([
  [20, { x: 70, y: 80 }],
  [21, { x: -5, y: 6 }],
])('only the first End counts, and with target %i it is at %j', (target, at) => {
  const { world, place, object, spawned } = createLogicRig();
  const heard = [];
  world.on(EndReached, (values) => heard.push(values));
  object({ x: 70, y: 80 }, 20);
  place(end({ group: 1, target, instant: true }), { x: -5, y: 6 });
  place(end({ group: 2 }));
  world.step();
  expect(heard).toEqual([{ ...at, instant: true, noEffects: false, silent: false }]);
  expect(spawned()).toEqual([1]);
});
