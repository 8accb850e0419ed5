import { expect, test } from 'vitest';
import { Camera, moveGroup, Pose, Poses } from 'tickwork/scene';
import { Action, move, stop } from '../index.ts';
import { createRig } from '../testing/rig.ts';

function setUp() {
  const rig = createRig();
  const block = rig.object({}, 1);
  const expectAt = (x, y) =>
    expect(rig.poseOf(block)).toMatchObject({ x: expect.closeTo(x), y: expect.closeTo(y) });
  return { ...rig, block, expectAt };
}

test('follows its easing, and moves on one group add up', () => {
  const { world, fire, expectAt } = setUp();
  fire(
    move({ group: 1, x: 100, duration: 1, easing: 'easeIn' }),
    move({ group: 1, x: 10, y: -40, duration: 0.5 }),
  );
  world.step(50);
  expectAt(35, -40);
  world.step(50);
  expectAt(110, -40);
});

test('lasts a whole number of ticks, rounded up', () => {
  const { world, fire } = createRig({ tickRate: 240 });
  fire(move({ group: 1, x: 1, duration: 0.19 }));
  world.step(45);
  expect(world.countOf(Action)).toBe(1);
  world.step();
  expect(world.countOf(Action)).toBe(0);
});

test('can be paused, resumed and stopped', () => {
  const { world, place, fire, expectAt } = setUp();
  place(move({ group: 1, x: 100, duration: 1 }), { groups: [9] });
  for (const mode of ['pause', 'resume', 'stop', 'resume']) {
    world.step(10);
    fire(stop({ target: 9, mode }));
  }
  expectAt(21, 0);
});

test('locks to the player and the camera, scaled, for ever with -1', () => {
  const { world, fire, walkTo, expectAt } = setUp();
  fire(
    move({ group: 1, x: 999, lockX: 'player', lockFactorX: 0.5, lockY: 'camera', duration: -1 }),
  );
  world.step(300);
  walkTo(60, 60);
  world.resource(Camera).y = 7;
  world.step();
  expectAt(30, 7);
});

test.each([
  [{ mode: 'target', target: 2 }, [30, 40]],
  [{ mode: 'target', target: 2, axis: 'y' }, [0, 40]],
  [{ mode: 'target', target: 2, center: 3 }, [20, 40]],
  [{ mode: 'target', targetPlayer: 2 }, [-5, 0]],
  [{ mode: 'direction', target: 2, distance: 10 }, [6, 8]],
  [{ mode: 'target', target: 77, x: 5 }, [0, 0]],
  [{ mode: 'direction', target: 1, distance: 10 }, [0, 0]],
])('aims: %o', (options, [x, y]) => {
  const { world, object, fire, walkTo, expectAt } = setUp();
  object({ x: 30, y: 40 }, 2);
  object({ x: 10 }, 3);
  walkTo(-5);
  fire(move({ group: 1, duration: 0.1, ...options }));
  world.step(10);
  expectAt(x, y);
});

test.each([
  [false, 0],
  [true, 50],
])('with dynamic %s, a target that moved draws it %i up', (dynamic, y) => {
  const { world, object, fire, expectAt } = setUp();
  object({ x: 100 }, 2);
  fire(move({ group: 1, mode: 'target', target: 2, duration: 1, dynamic }));
  world.step(50);
  expectAt(50, 0);
  moveGroup(world, 2, 0, 50);
  world.step(50);
  expectAt(100, y);
});

test('a silent move is done at once, and shows no speed', () => {
  const { world, fire, block, expectAt } = setUp();
  fire(move({ group: 1, x: 30, duration: 5, silent: true }));
  expectAt(30, 0);
  expect(world.service(Poses).readBlended(block, new Pose(), 0).x).toBe(30);
});

test('a dynamic move with a duration of -1 stays on its target', () => {
  const { world, object, fire, expectAt } = setUp();
  object({ x: 100 }, 2);
  fire(move({ group: 1, mode: 'target', target: 2, duration: -1, dynamic: true }));
  world.step(5);
  moveGroup(world, 2, 0, 50);
  world.step();
  expectAt(100, 50);
});
