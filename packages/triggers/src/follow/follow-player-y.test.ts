import { expect, test } from 'vitest';
import { follow, followPlayerY } from '../index.ts';
import { createRig } from '../testing/rig.ts';

function setUp() {
  const rig = createRig({ tickRate: 240 });
  const blocks = [rig.object({}, 1), rig.object({ y: 200 }, 1)];
  const expectHeights = (...heights) =>
    expect(blocks.map((id) => rig.poseOf(id).y)).toEqual(heights.map((y) => expect.closeTo(y)));
  return { ...rig, expectHeights };
}

test.each([
  [{}, [43.75, 156.25]],
  [{ speed: 4, offset: -30 }, [70, 70]],
  [{ maxSpeed: 8 }, [4, 196]],
  [{ speed: -1 }, [0, 200]],
  [{ duration: 0 }, [25, 175]],
])('with %o, two ticks take each object to %j', (options, heights) => {
  const { world, walkTo, fire, expectHeights } = setUp();
  walkTo(0, 100);
  fire(followPlayerY({ group: 1, duration: -1, ...options }));
  world.step(2);
  expectHeights(...heights);
});

test('with a delay, it goes where the player was, and keeps no more trail than that', () => {
  const { world, walkTo, fire, expectHeights } = setUp();
  fire(followPlayerY({ group: 1, duration: -1, speed: 4, delay: 10.5 / 240 }));
  const before = world.entityCount;
  for (let y = 1; y <= 500; y++) {
    walkTo(0, y);
    world.step();
    expectHeights(Math.max(1, y - 10.5), Math.max(1, y - 10.5));
  }
  expect(world.entityCount - before).toBeLessThan(15);
});

test('a second replaces the first, and Follow copies what it does', () => {
  const { world, object, walkTo, fire, poseOf } = createRig({ tickRate: 240 });
  object({}, 1);
  const shadow = object({ y: 5 }, 2);
  walkTo(0, 100);
  fire(
    followPlayerY({ group: 1, duration: 1, speed: 4 }),
    followPlayerY({ group: 1, duration: 1, speed: 2 }),
    follow({ group: 2, target: 1, duration: 1 }),
  );
  world.step();
  expect(poseOf(shadow).y).toBeCloseTo(55);
});
