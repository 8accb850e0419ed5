import { describe, expect, test } from 'vitest';
import { Hidden } from 'tickwork/scene';
import {
  collectable,
  Collected,
  count,
  GroupReset,
  instantCount,
  itemCompare,
  itemEdit,
  pickup,
  reset,
  stop,
  toggle,
} from '../index.ts';
import { createLogicRig } from '../testing/logic-rig.ts';

const MOST = 0x7fff_ffff;

describe('pickup', () => {
  test.each([
    [{ count: -7 }, -2],
    [{ mode: 'set', count: 3 }, 3],
    [{ mode: 'multiply', factor: 1.5 }, 8],
    [{ mode: 'multiply', factor: -1.5 }, -8],
    [{ mode: 'divide', factor: 2 }, 2],
    [{ mode: 'divide', factor: 0 }, 5],
    [{ count: MOST }, MOST],
    [{ mode: 'multiply', factor: -1e308 }, -MOST - 1],
  ])('%j turns 5 into %i', (values, result) => {
    const { fire, read, write } = createLogicRig();
    write(1, 5);
    fire(pickup({ item: 1, ...values }));
    expect(read(1)).toBe(result);
  });

  test("a game's own writes are checked", () => {
    const { write } = createLogicRig();
    expect(() => write(10_000, 1)).toThrow('from 0 to 9999');
    expect(() => write(1, NaN, 'timer')).toThrow('timer 1 to NaN');
  });
});

describe('count', () => {
  const watch = (target, group, more = {}) =>
    count({ item: 1, target, group, activate: true, ...more });
  const set = (value) => pickup({ item: 1, mode: 'set', count: value });

  test('answers on reaching or passing its target either way, once unless it repeats', () => {
    const { fire, spawned } = createLogicRig();
    fire(watch(3, 1), watch(3, 2, { repeat: true }), watch(0, 3));
    const answers = [2, 3, 3, 4, 1, 9, 0].map((value) => (fire(set(value)), spawned()));
    expect(answers).toEqual([[], [1, 2], [], [], [2], [2], [2, 3]]);
  });

  test('targets answer in the order in which they are passed, and may switch a group off', () => {
    const { fire, spawned, groups } = createLogicRig();
    fire(watch(8, 1), watch(2, 2), watch(5, 3), watch(5, 4, { activate: false }), set(10));
    expect([spawned(), groups.isEnabled(4)]).toEqual([[2, 3, 1], false]);
  });

  test('a pause puts its answer off until the next change, and a stop cancels it', () => {
    const { fire, place, spawned } = createLogicRig();
    place(watch(3, 1), { groups: [20], x: -2e6 });
    place(watch(3, 2), { groups: [21], x: -2e6 });
    fire(stop({ target: 20, mode: 'pause' }), stop({ target: 21 }), set(5));
    fire(stop({ target: 20, mode: 'resume' }));
    expect(spawned()).toEqual([]);
    fire(set(6));
    expect(spawned()).toEqual([1]);
  });

  test('one that resets its own item does not rob the others', () => {
    const { fire, inGroup, spawned, read } = createLogicRig();
    inGroup(1, set(0));
    fire(watch(2, 1, { repeat: true }), watch(2, 2, { repeat: true }));
    for (let i = 0; i < 4; i++) fire(pickup({ item: 1, count: 1 }));
    expect([spawned(), read(1)]).toEqual([[1, 2, 1, 2], 0]);
  });

  test('a loop through counts ends', () => {
    const { fire, inGroup, spawned, problems } = createLogicRig();
    inGroup(1, set(0));
    inGroup(2, set(1));
    fire(watch(1, 1, { repeat: true }), watch(0, 2, { repeat: true }), set(1));
    expect([spawned(), problems]).toEqual([[1, 2], []]);
  });
});

test.each([
  ['equal', [2]],
  ['larger', [1]],
  ['smaller', [3]],
])('instantCount: 2 is %s than %j', (is, groups) => {
  const { fire, write, spawned } = createLogicRig();
  write(1, 2);
  fire(
    ...[1, 2, 3].map((target) =>
      instantCount({ item: 1, is, target, group: target, activate: true }),
    ),
  );
  expect(spawned()).toEqual(groups);
});

describe('itemEdit, with items 1, 2 and 3 at 8, 5 and 2', () => {
  const example = {
    apply: 'add',
    first: 1,
    combine: 'subtract',
    second: 2,
    scale: 'divide',
    factor: 2,
  };

  test.each([
    [example, 3],
    [{ ...example, valueRounding: 'round' }, 4],
    [{ ...example, resultRounding: 'ceil' }, 4],
    [{ ...example, valueSign: 'negative' }, 0],
    [{ ...example, factor: -2, valueRounding: 'floor', valueSign: 'positive' }, 4],
    [{ ...example, resultSign: 'negative' }, -3],
    [{ factor: 7 }, 7],
    [{ second: 2, combine: 'subtract', factor: 3 }, 15],
    [{ first: 1, second: 2, combine: 'multiply', apply: 'subtract' }, -38],
    [{ first: 1, apply: 'multiply' }, 16],
    [{ factor: 0.5, apply: 'divide' }, 4],
    [{ factor: 0, apply: 'divide' }, 0],
    [{ first: 1, second: 9, combine: 'divide' }, 0],
    [{ firstKind: 'attempts', secondKind: 'mainTime', factor: 1000 }, 1010],
    [{ first: 1, factor: 1e308, apply: 'multiply' }, MOST],
  ])('%j makes item 3 %i', (values, result) => {
    const { fire, read, write } = createLogicRig();
    [8, 5, 2].forEach((value, index) => write(index + 1, value));
    fire(itemEdit({ target: 3, ...values }));
    expect(read(3)).toBe(result);
  });

  test('timers keep fractions and stand still; points are whole; item 0 is no target', () => {
    const { world, fire, read } = createLogicRig();
    fire(
      itemEdit({ target: 1, targetKind: 'timer', factor: 2.75 }),
      itemEdit({ target: 2, targetKind: 'timer', first: 1, firstKind: 'timer', factor: 1e308 }),
      itemEdit({ targetKind: 'points', first: 1, firstKind: 'timer' }),
      itemEdit({ factor: 4 }),
    );
    world.step(10);
    expect([read(1, 'timer'), read(2, 'timer'), read(0, 'points'), read(0)]).toEqual([
      2.75, 9_999_999, 2, 0,
    ]);
  });
});

test.each([
  [{ secondModifier: 1 }, true],
  [{ secondModifier: 0.5 }, false],
  [{ secondModifier: 0.5, tolerance: 0.5 }, true],
  [{ is: 'unequal', secondModifier: 0.5, tolerance: 0.5 }, false],
  [{ is: 'unequal', second: 2 }, true],
  [{ is: 'larger' }, false],
  [{ is: 'larger', tolerance: 0.1 }, true],
  [{ is: 'atLeast' }, true],
  [{ is: 'atLeast', second: 2 }, false],
  [{ is: 'smaller' }, false],
  [{ is: 'smaller', second: 2 }, true],
  [{ is: 'atMost' }, true],
  [{ is: 'atMost', secondModifier: 0 }, false],
  [{ firstOperation: 'add', firstModifier: 2, second: 2 }, true],
  [{ second: 2, secondOperation: 'divide', secondModifier: 2, secondRounding: 'floor' }, true],
  [{ firstModifier: -0.1, firstRounding: 'floor', firstSign: 'positive' }, true],
  [{ firstModifier: -1, secondSign: 'negative' }, true],
])('itemCompare of 1 (with item 2 at 3) by %j is %s', (values, holds) => {
  const { fire, write, spawned } = createLogicRig();
  write(1, 1);
  write(2, 3);
  fire(itemCompare({ first: 1, ifTrue: 1, ifFalse: 2, ...values }));
  expect(spawned()).toEqual([holds ? 1 : 2]);
});

describe('collectable', () => {
  test('is taken once and hidden, until a reset', () => {
    const { world, place, fire, walkTo, read, spawned } = createLogicRig();
    const heard = [];
    world.on(Collected, ({ object }) => heard.push(object));
    world.on(GroupReset, ({ group }) => heard.push(group));
    const values = { counts: true, item: 4, switches: true, group: 1, activate: true, points: 50 };
    const coin = place(collectable(values), { x: 100, groups: [20] });
    const pass = () => [100, 0].forEach((x) => (walkTo(x), world.step(2)));
    const state = () => [read(4), read(0, 'points'), spawned(), world.has(coin, Hidden)];
    pass();
    pass();
    expect(state()).toEqual([1, 50, [1], true]);
    fire(reset({ group: 20 }));
    expect(state()).toEqual([1, 50, [], false]);
    pass();
    expect(state()).toEqual([2, 100, [1], true]);
    expect(heard).toEqual([coin, 20, coin]);
  });

  test('can subtract and switch off, and is out of reach while off itself', () => {
    const { world, place, fire, walkTo, read, groups } = createLogicRig();
    place(collectable({ counts: true, item: 4, subtract: true, switches: true, group: 1 }), {
      x: 100,
    });
    place(collectable({ item: 5, group: 2 }), { x: 100 });
    place(collectable({ points: 1 }), { x: 100, groups: [20] });
    fire(toggle({ group: 20 }));
    walkTo(100);
    world.step();
    expect([read(4), read(5), read(0, 'points')]).toEqual([-1, 0, 0]);
    expect([groups.isEnabled(1), groups.isEnabled(2)]).toEqual([false, true]);
  });
});
