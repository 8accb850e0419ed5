import { expect, test } from 'vitest';
import { rotateGroup, scaleGroup, Transform } from 'tickwork/scene';
import { Action, animateKeyframes, keyframe, spawn, stop } from '../index.ts';
import { createRig, near } from '../testing/rig.ts';

/** Group 1 is a block 10 to the right of its parent. The first two keyframes are in group 5. */
function setUp(...frames) {
  const rig = createRig();
  const block = rig.object({ x: 10 }, 1);
  rig.groups.setParent(1, rig.object({}, 1));
  for (const [index, [transform, options]] of [...frames.entries()].toReversed()) {
    const values = keyframe({ animation: 7, index, group: 1, duration: 1, ...options });
    const entity = rig.place(values, { groups: index < 2 ? [5] : [] });
    rig.world.set(entity, Transform, transform);
  }
  const play = (options) => rig.fire(animateKeyframes({ keyframes: 5, ...options }));
  const expectPose = (values) => expect(rig.poseOf(block)).toMatchObject(near(values));
  return { ...rig, play, expectPose };
}

const start = [{ x: 500, y: 500, scaleX: 2 }];
const end = [{ x: 600, y: 540, scaleX: 6, rotation: 90 }];

test.each([
  [{}, 100, { x: 100, y: 10, rotation: 90, b: -3, c: 1 }],
  [{}, 50, { x: 64.14, y: 5.86, rotation: 45 }],
  [{ timeFactor: 0.5 }, 25, { x: 64.14, y: 5.86, rotation: 45 }],
  [{ timeFactor: -1 }, 1, { x: 100, y: 10 }],
  [{ factorX: -1, factorY: 2, rotationFactor: 0 }, 100, { x: -70, y: 80, a: 3 }],
  [{ factorX: 0.5, factorY: 0, scaleFactorX: 0.5 }, 100, { x: 50, y: 0, b: -2 }],
  [{ group: 2 }, 100, { x: 10, y: 0 }],
  [{ keyframes: 1 }, 100, { x: 10, y: 0 }],
])('with %o, after %i ticks', (options, ticks, pose) => {
  const { world, play, expectPose } = setUp(start, end);
  play(options);
  world.step(ticks);
  expectPose(pose);
});

test('a closed loop comes back, and spawns from its first keyframe', () => {
  const { world, play, expectPose, inGroup, probe, log } = setUp(
    [start[0], { spawn: 3 }],
    [end[0], { closeLoop: true }],
  );
  inGroup(3, probe({ label: 'back' }));
  play();
  world.step(200);
  expectPose({ x: 10, y: 0, a: 1, b: 0, d: 1 });
  expect(log).toEqual([['back', 200]]);
  expect(world.countOf(Action)).toBe(0);
});

test.each([
  [{}, 100],
  [{ spawnEarly: true }, 95],
  [{ spawnDelay: 0.2 }, 120],
])('a keyframe with %o spawns once, with the remaps, in tick %i', (options, tick) => {
  const { world, inGroup, fire, probe, log } = setUp(
    start,
    [end[0], { spawn: 3, ...options }],
    end,
  );
  inGroup(3, probe({ id: 40 }));
  inGroup(4, animateKeyframes({ keyframes: 5 }));
  fire(spawn({ group: 4, remap: [{ from: 40, to: 41 }] }));
  world.step(250);
  expect(log).toEqual([[41, tick]]);
});

test('the path turns and grows with relativeTo', () => {
  const { world, object, play, expectPose } = setUp([{}], [{ x: 100 }]);
  object({ rotation: 30 }, 2);
  rotateGroup(world, 2, 90);
  scaleGroup(world, 2, 2, 2);
  play({ relativeTo: 2 });
  world.step(100);
  expectPose({ x: 10, y: -200 });
});

test('can be paused and resumed', () => {
  const { world, place, fire, expectPose } = setUp([{}], [{ x: 100 }]);
  place(animateKeyframes({ keyframes: 5 }), { groups: [9] });
  for (const mode of ['pause', 'resume', 'stop']) {
    world.step(10);
    fire(stop({ target: 9, mode }));
  }
  expectPose({ x: 31 });
});
