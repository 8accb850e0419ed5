import { describe, expect, test } from 'vitest';
import { itemEdit, stop, time, timeControl, timeEvent, timeWarp } from '../index.ts';
import { createLogicRig } from '../testing/logic-rig.ts';

describe('time', () => {
  test.each([
    [{}, 1, []],
    [{ start: 5, rate: -2 }, 3, []],
    [{ start: 5, paused: true }, 5, []],
    [{ stopAt: 0.5 }, 1, []],
    [{ stopAt: 0.5, stops: true }, 0.5, [['1', 50]]],
    [{ start: 1, rate: -4, stops: true }, 0, [['1', 25]]],
    [{ start: 2, stopAt: 1, stops: true }, 3, []],
    [{ rate: 1e308 }, 9_999_999, []],
  ])('%j reads %d a second later', (values, value, spawns) => {
    const { world, fire, read, log } = createLogicRig();
    fire(time({ timer: 1, group: 1, ...values }));
    world.step(100);
    expect([read(1, 'timer'), log]).toEqual([expect.closeTo(value, 6), spawns]);
  });

  test('firing again changes the settings, and the value unless it is kept', () => {
    const { world, fire, read } = createLogicRig();
    fire(time({ timer: 1 }), time({ timer: 2, start: 1, keepValue: true }));
    world.step(99);
    fire(time({ timer: 1, start: 7 }), time({ timer: 2, start: 7, rate: 3, keepValue: true }));
    world.step(100);
    expect([read(1, 'timer'), read(2, 'timer')]).toEqual([expect.closeTo(8), expect.closeTo(5)]);
  });

  test("its own pause and a Stop trigger's are apart, and a stop clears it", () => {
    const { world, place, fire, read } = createLogicRig();
    place(time({ timer: 1, paused: true }), { groups: [20] });
    world.step();
    const after = (...triggers) => (fire(...triggers), world.step(10), read(1, 'timer'));
    expect(after(stop({ target: 20, mode: 'resume' }))).toBe(0);
    expect(after(stop({ target: 20, mode: 'pause' }), timeControl({ timer: 1 }))).toBe(0);
    expect(after(stop({ target: 20, mode: 'resume' }))).toBeCloseTo(0.1, 6);
    expect(after(timeControl({ timer: 1, mode: 'pause' }))).toBeCloseTo(0.11, 6);
    expect(after(stop({ target: 20 }), timeControl({ timer: 1 }))).toBe(0);
  });
});

describe('timeEvent', () => {
  test('waits for a timer that starts later, once unless it repeats', () => {
    const { world, fire, log } = createLogicRig();
    fire(
      timeEvent({ timer: 1, at: 0.3, group: 1 }),
      timeEvent({ timer: 1, at: 0.3, group: 2, repeat: true }),
    );
    for (let lap = 0; lap < 2; lap++) {
      fire(time({ timer: 1 }));
      world.step(99);
    }
    expect(log).toEqual([
      ['1', 31],
      ['2', 31],
      ['2', 131],
    ]);
  });

  test('follows a countdown, and notices an edit', () => {
    const { world, fire, log } = createLogicRig();
    fire(time({ timer: 1, start: 1, rate: -1 }), timeEvent({ timer: 1, at: 0.75, group: 1 }));
    fire(
      timeEvent({ timer: 2, at: 5, group: 2 }),
      itemEdit({ target: 2, targetKind: 'timer', factor: 6 }),
    );
    world.step(100);
    expect(log).toEqual([
      ['2', 2],
      ['1', 25],
    ]);
  });

  test("passes on the timer's remaps", () => {
    const { world, fire, fireRemapped, inGroup, probe, spawned } = createLogicRig();
    inGroup(20, probe({ id: 30 }));
    fire(timeEvent({ timer: 1, at: 0.1, group: 20 }));
    fireRemapped(time({ timer: 1 }), { 30: 31 });
    world.step(20);
    expect(spawned()).toEqual([31]);
  });
});

test.each([
  [0.5, 0.5, 1],
  [2, 1, 0.5],
])(
  'in 100 ticks of a time warp of %d, %d s of game time and %d s of real time pass',
  (scale, game, real) => {
    const { world, fire, read } = createLogicRig();
    fire(timeWarp({ scale }), time({ timer: 1 }), time({ timer: 2, ignoreWarp: true }));
    world.step(100);
    expect([read(1, 'timer'), read(2, 'timer'), read(0, 'mainTime') - 0.01]).toEqual(
      [game, real, real].map((value) => expect.closeTo(value, 6)),
    );
  },
);
