import { expect, test } from 'vitest';
import { scale } from '../index.ts';
import { createRig, near } from '../testing/rig.ts';

function setUp() {
  const rig = createRig();
  const block = rig.object({ x: 110, y: 60 }, 1);
  const expectPose = (values) => expect(rig.poseOf(block)).toMatchObject(near(values));
  return { ...rig, expectPose };
}

test.each([
  [{ center: 2, x: 3, y: 2 }, [130, 70, 3, 2]],
  [{ center: 2, x: 4, y: 2, divideX: true }, [102.5, 70, 0.25, 2]],
  [{ center: 2, x: 3, positionOnly: true }, [130, 60, 1, 1]],
  [{ center: 2, x: 3, relativeRotation: true }, [110, 80, 1, 3]],
  [{ center: 2, x: -1 }, [90, 60, -1, 1]],
  [{ center: 77, x: 3, y: 2 }, [110, 60, 3, 2]],
  [{ center: 2, x: 0, y: 0, divideY: true }, [110, 60, 1, 1]],
])('scales: %o', (options, [x, y, a, d]) => {
  const { world, object, fire, expectPose } = setUp();
  object({ x: 100, y: 50, rotation: 90 }, 2);
  fire(scale({ group: 1, duration: 0.1, ...options }));
  world.step(10);
  expectPose({ x, y, a, d });
});

test('with no centre, each object stretches along its own axes', () => {
  const { world, object, fire, poseOf } = createRig();
  const block = object({ rotation: 90 }, 1);
  fire(scale({ group: 1, x: 3 }));
  world.step();
  expect(poseOf(block)).toMatchObject(near({ a: 0, b: -3, c: 1, d: 0 }));
});

test('grows evenly from 1, and dividing undoes it', () => {
  const { world, fire, expectPose } = setUp();
  fire(scale({ group: 1, x: 3, duration: 1 }));
  world.step(50);
  expectPose({ a: 2 });
  fire(scale({ group: 1, x: 3, divideX: true, duration: 1, easing: 'backOut' }));
  world.step(100);
  expectPose({ a: 1 });
});

test.each([
  [false, 8],
  [true, 4],
])('with relativeScale %s, doubling three times gives %i', (relativeScale, a) => {
  const { world, fire, expectPose } = setUp();
  for (let times = 0; times < 3; times++) fire(scale({ group: 1, center: 1, x: 2, relativeScale }));
  world.step();
  expectPose({ a });
});
