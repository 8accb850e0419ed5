import { expect, test } from 'vitest';
import { Transform } from 'tickwork/scene';
import { follow, move, rotate, TriggerRules } from '../index.ts';
import { createRig, near } from '../testing/rig.ts';

function setUp() {
  const rig = createRig();
  const block = rig.object({}, 1);
  const leader = rig.object({ x: 100 }, 2);
  const expectAt = (x, y) => expect(rig.poseOf(block)).toMatchObject(near({ x, y }));
  return { ...rig, leader, expectAt };
}

test.each([false, true])('copies all of a move as long as itself (lateMoves %s)', (lateMoves) => {
  const { world, fire, expectAt } = setUp();
  world.resource(TriggerRules).lateMoves = lateMoves;
  fire(
    follow({ group: 1, target: 2, factorX: 0.5, factorY: -1, duration: 1 }),
    move({ group: 2, x: 50, y: 20, duration: 1 }),
  );
  world.step(110);
  fire(move({ group: 2, x: 50 }));
  world.step(5);
  expectAt(25, -20);
});

test("copies rotations and the game's own changes, but not silent moves", () => {
  const { world, object, leader, fire, expectAt } = setUp();
  object({ x: 90 }, 3);
  fire(follow({ group: 1, target: 2, duration: -1 }), rotate({ group: 2, center: 3, degrees: 90 }));
  fire(move({ group: 2, x: 500, silent: true }));
  world.step();
  expectAt(-10, -10);
  world.set(leader, Transform, { y: 4 });
  world.step();
  expectAt(-10, -6);
});

test('a second for the same pair changes the factors and adds time', () => {
  const { world, fire, expectAt } = setUp();
  fire(follow({ group: 1, target: 2, duration: 0.2 }), move({ group: 2, x: 100, duration: 1 }));
  world.step(9);
  fire(follow({ group: 1, target: 2, factorX: 2, duration: 0.29 }));
  world.step(100);
  expectAt(10 + 2 * 30, 0);
});

test('needs one leader', () => {
  const { world, object, fire, expectAt } = setUp();
  object({}, 2);
  fire(follow({ group: 1, target: 2, duration: 1 }), move({ group: 2, x: 100 }));
  world.step(5);
  expectAt(0, 0);
});
