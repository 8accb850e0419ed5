import { expect, test } from 'vitest';
import { moveGroup, rotateGroup } from 'tickwork/scene';
import { Action, rotate, stop, TriggerRules } from '../index.ts';
import { createRig, near } from '../testing/rig.ts';

function setUp() {
  const rig = createRig();
  const block = rig.object({ x: 110, y: 50 }, 1);
  rig.object({ x: 100, y: 50 }, 2);
  const expectPose = (values) => expect(rig.poseOf(block)).toMatchObject(near(values));
  return { ...rig, expectPose };
}

test.each([
  [{ center: 2, degrees: 90 }, [100, 40, 90]],
  [{ center: 2, degrees: -90, turns: 1 }, [100, 60, 270]],
  [{ center: 2, degrees: 180, positionOnly: true }, [90, 50, 0]],
  [{ degrees: 45 }, [110, 50, 45]],
  [{ center: 77, degrees: 45 }, [110, 50, 45]],
  [{ center: 2, mode: 'aim', target: 3 }, [100, 60, -90]],
  [{ center: 2, mode: 'aim', target: 3, offset: 180 }, [100, 40, 90]],
  [{ center: 2, mode: 'aim', target: 3, minX: 4 }, [106, 58, -53.13]],
  [{ center: 2, mode: 'aim', target: 3, minX: 4, maxY: 2 }, [110, 50, 0]],
  [{ center: 2, mode: 'aim', targetPlayer: 1 }, [100, 40, 90]],
  [{ mode: 'aim', targetPlayer: 1 }, [110, 50, 11.31]],
  [{ mode: 'follow', target: 3, offset: 5 }, [110, 50, -55]],
  [{ center: 2, mode: 'aim', target: 77, degrees: 90 }, [110, 50, 0]],
  [{ center: 2, mode: 'aim', target: 2 }, [110, 50, 0]],
])('turns: %o', (options, [x, y, rotation]) => {
  const { world, object, walkTo, fire, expectPose } = setUp();
  object({ x: 100, y: 90, rotation: 300 }, 3);
  object({ x: 130 }, 4);
  walkTo(100, 0);
  fire(rotate({ group: 1, duration: 0.1, ...options }));
  world.step(10);
  expectPose({ x, y, rotation });
});

test('follows its easing, around a centre that moves', () => {
  const { world, fire, expectPose } = setUp();
  fire(rotate({ group: 1, center: 2, degrees: 360, duration: 1, easing: 'easeIn' }));
  world.step(50);
  expectPose({ x: 100, y: 40, rotation: 90 });
  moveGroup(world, 2, 0, 10);
  world.step(50);
  expectPose({ x: 120, y: 60, rotation: 360 });
});

test('a dynamic rotation closes on its target by its lag, until it is stopped', () => {
  const { world, object, place, fire, expectPose } = setUp();
  object({ rotation: 80 }, 3);
  const options = { mode: 'follow', target: 3, dynamic: true, lag: 2, duration: -1 };
  place(rotate({ group: 1, ...options }), { groups: [9] });
  world.step(3);
  expectPose({ rotation: 60 });
  rotateGroup(world, 3, 20);
  fire(stop({ target: 9 }));
  world.step(5);
  expectPose({ rotation: 80 });
});

test.each([
  [false, 110],
  [true, 60],
])('with oneRotation %s, two rotations come to %i degrees', (oneRotation, rotation) => {
  const { world, fire, expectPose } = setUp();
  world.resource(TriggerRules).oneRotation = oneRotation;
  fire(
    rotate({ group: 1, degrees: 100, duration: 1 }),
    rotate({ group: 1, degrees: 10, duration: 0.5 }),
  );
  world.step(100);
  expectPose({ rotation });
});

test('with lateMoves, it sits out one tick', () => {
  const { world, fire, expectPose } = setUp();
  world.resource(TriggerRules).lateMoves = true;
  fire(rotate({ group: 1, degrees: 30 }));
  world.step();
  expectPose({ rotation: 0 });
  world.step();
  expectPose({ rotation: 30 });
  expect(world.countOf(Action)).toBe(0);
});
