import { expect, test } from 'vitest';
import { readReplay, writeReplay } from 'tickwork';
import { collectable, nextAttempt, persistentItem, pickup, random, time } from '../index.ts';
import { createLogicRig } from '../testing/logic-rig.ts';

/** Each attempt adds 1 to items 1 and 2, and keeps item 1 and timer 1. */
function createLevel() {
  const rig = createLogicRig();
  const all = [
    persistentItem({ item: 1, persistent: true }),
    persistentItem({ item: 1, timer: true, persistent: true }),
    pickup({ item: 1, count: 1 }),
    pickup({ item: 2, count: 1 }),
    time({ timer: 1, keepValue: true, stops: true, stopAt: 2.5, group: 1 }),
    time({ timer: 2, keepValue: true }),
    collectable({ points: 5 }),
  ];
  for (const values of all) rig.place(values);
  rig.world.freeze();
  const start = rig.world.snapshot();
  return { ...rig, restart: () => nextAttempt(rig.world, start) };
}

test('persistent items and timers and the attempt number outlive a restart, and nothing else does', () => {
  const { world, restart, read, spawned } = createLevel();
  world.step(100);
  restart();
  restart();
  world.step(100);
  expect([read(1), read(2), read(0, 'points'), read(0, 'attempts')]).toEqual([2, 1, 5, 3]);
  expect([read(1, 'timer'), read(2, 'timer'), read(0, 'mainTime')]).toEqual(
    [1.99, 0.99, 1].map((value) => expect.closeTo(value, 6)),
  );
  restart();
  world.step(100);
  expect([read(1, 'timer'), spawned()]).toEqual([2.5, [1]]);
});

test("a later attempt's recording reproduces it in a fresh world, checkpoints included", () => {
  const live = createLevel();
  live.world.step(30);
  live.restart();
  live.world.step(20);
  const checkpoint = live.world.snapshot();
  live.world.step(40);
  nextAttempt(live.world, checkpoint);
  live.world.step(10);
  expect([live.read(0, 'attempts'), live.read(0, 'mainTime')]).toEqual([3, expect.closeTo(0.7, 6)]);

  const fresh = createLevel();
  fresh.world.play(readReplay(writeReplay(live.world.recording())));
  fresh.world.step(30);
  expect(fresh.world.hash()).toBe(live.world.hash());
  fresh.restart();
  fresh.world.step(30);
  expect(fresh.world.hash()).toBe(live.world.hash());
});

test.each([
  [{ item: 1 }, [1, 1], [0, 1]],
  [{ all: true }, [1, 1], [0, 1]],
  [{ all: true, reset: true, persistent: true }, [0, 1], [0, 1]],
  [{ all: true, timer: true }, [1, 1], [1, 0]],
  [{ item: 1, timer: true, reset: true, persistent: true }, [1, 0], [1, 0]],
])('%j leaves item and timer 1 at %j, and hands on %j', (values, left, handed) => {
  const { world, fire, write, read } = createLogicRig();
  const start = world.snapshot();
  write(1, 1);
  write(1, 1, 'timer');
  fire(
    persistentItem({ item: 1, persistent: true }),
    persistentItem({ item: 1, persistent: true, timer: true }),
    persistentItem(values),
  );
  expect([read(1), read(1, 'timer')]).toEqual(left);
  nextAttempt(world, start);
  world.step();
  expect([read(1), read(1, 'timer')]).toEqual(handed);
});

test('attempts differ in their luck', () => {
  const { world, place, spawned } = createLogicRig();
  place(random({ first: 1, second: 2 }));
  const start = world.snapshot();
  for (let attempt = 0; attempt < 20; attempt++) {
    world.step();
    nextAttempt(world, start);
  }
  expect(new Set(spawned())).toEqual(new Set([1, 2]));
});
