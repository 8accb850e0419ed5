import { describe, expect, test } from 'vitest';
import { Camera, Displacement } from 'tickwork/scene';
import {
  areaMove,
  areaRotate,
  areaScale,
  areaStop,
  editArea,
  follow,
  Linked,
  spawn,
  stop,
} from '../index.ts';
import { createRig, near } from '../testing/rig.ts';

/** Areas of length 100 about the origin, acting on group 1. */
const area = { group: 1, length: 100 };

function setUp(transform = { x: 50 }) {
  const rig = createRig();
  const block = rig.object(transform, 1);
  const run = (...triggers) => {
    rig.fire(...triggers);
    rig.world.step();
  };
  const expectPose = (values, id = block) => expect(rig.poseOf(id)).toMatchObject(near(values));
  return { ...rig, block, run, expectPose };
}

const horizontal = { shape: 'horizontal' };

test.each([
  [{}, [30, 40], 50],
  [{}, [0, 101], 0],
  [{ inverted: true }, [0, 20], 20],
  [{ inverted: true }, [0, 500], 100],
  [{ offset: 30, offsetY: 20 }, [30, 40], 80],
  [{ deadzone: 0.5 }, [75, 0], 50],
  [{ deadzone: 1 }, [99, 0], 100],
  [{ deadzone: 1 }, [101, 0], 0],
  [{ length: 0 }, [0, 0], 100],
  [{ length: 0 }, [1, 0], 0],
  [horizontal, [25, 900], 75],
  [horizontal, [-900, 0], 100],
  [{ ...horizontal, inverted: true }, [-25, 0], 0],
  [{ ...horizontal, mirrored: true }, [-25, 0], 75],
  [{ ...horizontal, mirrored: true, frontFactor: 2 }, [-25, 0], 50],
  [{ ...horizontal, mirrored: true, frontFactor: 2, backFactor: 3 }, [25, 0], 25],
  [{ shape: 'vertical', offset: 10 }, [900, 35], 75],
  [{ shape: 'vertical', mirrored: true, inverted: true }, [0, -25], 25],
  [{ easing: 'easeIn' }, [-50, 0], 75],
  [{ easing: 'easeIn', easeOut: true, outEasing: 'easeIn', outEasingRate: 3 }, [50, 0], 75],
  [{ easing: 'easeIn', easeOut: true, outEasing: 'easeIn', outEasingRate: 3 }, [-50, 0], 87.5],
  [{ center: 2 }, [1010, 0], 90],
  [{ anchor: 'player2' }, [0, -490], 90],
  [{ anchor: 'topRight' }, [120, 70], 90],
])('%o at %j has a strength of %d in 100', (options, [x, y], rotation) => {
  const { world, object, walkTo, run, expectPose } = setUp({ x, y });
  object({ x: 1000 }, 2);
  walkTo(0, -500);
  world.resource(Camera).zoom = 2;
  run(areaRotate({ ...area, degrees: 100, ...options }));
  expectPose({ rotation });
});

test.each([
  [areaMove({ ...area, distance: 20 }), { x: 30, y: 30 }],
  [areaMove({ ...area, distance: 20, angle: 90 }), { x: 40, y: 40 }],
  [areaMove({ ...area, mode: 'outwards', distance: 20 }), { x: 36, y: 48 }],
  [areaMove({ ...area, mode: 'outwards', distance: 20, softRadius: 100 }), { x: 33, y: 44 }],
  [areaMove({ ...area, mode: 'outwards', distance: 20, center: 1 }), { x: 30, y: 40 }],
  [areaMove({ ...area, mode: 'offset', x: 8, y: -4 }), { x: 34, y: 38 }],
  [areaScale({ ...area, scaleX: 3, scaleY: 0 }), { a: 2, d: 0.5 }],
  [areaScale({ ...area, scaleX: 0, scaleY: 0 }), { a: 1, d: 1 }],
])('halfway out: $values', (values, pose) => {
  const { world, run, expectPose } = setUp({ x: 30, y: 40 });
  run(values);
  world.step(5);
  expectPose(pose);
});

test('spreads give each object an amount of its own, which holds still', () => {
  const { world, object, run, poseOf } = setUp();
  const crowd = Array.from({ length: 50 }, () => object({}, 1));
  run(areaRotate({ ...area, degrees: 5, degreesSpread: 1 }));
  const angles = () => crowd.map((id) => poseOf(id).rotation);
  const first = angles();
  world.step();
  expect(angles()).toEqual(first);
  expect([Math.floor(Math.min(...first)), Math.ceil(Math.max(...first))]).toEqual([4, 6]);
});

test.each([
  [0, 95],
  [1, 115],
])('each area sees what the one before did, by priority (%i)', (priority, x) => {
  const { run, expectPose } = setUp();
  const shove = { ...area, mode: 'offset' };
  run(
    areaMove({ ...shove, x: 40, length: 200, deadzone: 1 }),
    areaMove({ ...shove, x: 50, priority }),
  );
  expectPose({ x });
});

test('it is undone while paused and once stopped, and Follow does not copy it', () => {
  const { world, object, place, run, expectPose } = setUp();
  const shadow = object({}, 2);
  place(areaMove({ ...area, mode: 'offset', y: 10 }), { groups: [9] });
  run(follow({ group: 2, target: 1, duration: -1 }));
  for (const [mode, y] of [
    ['pause', 0],
    ['resume', 5],
    ['stop', 0],
  ]) {
    run(stop({ target: 9, mode }));
    expectPose({ y });
    expectPose({ y: 0 }, shadow);
  }
  world.step();
  expect(world.countOf(Displacement)).toBe(0);
});

test('an effect id replaces an area of its kind, and areaStop ends all kinds', () => {
  const { run, expectPose } = setUp();
  const turn = (degrees, effectId) => areaRotate({ ...area, degrees, effectId });
  run(turn(200, 3), turn(20, 3), turn(2, 0), areaScale({ ...area, scaleX: 0, effectId: 3 }));
  expectPose({ rotation: 11, a: Math.cos((11 * Math.PI) / 180) / 2 });
  run(areaStop({ effectId: 3 }));
  expectPose({ rotation: 1, a: 1 });
});

describe('objects that act as one', () => {
  /** The block is halfway out; the wing, which is beyond the edge, is 100 above it. */
  function setUpPair(...wingGroups) {
    const rig = setUp();
    return { ...rig, wing: rig.object({ x: 50, y: 100 }, ...wingGroups) };
  }

  test.each([
    [{}, { x: 150, y: 0, rotation: 90 }, 90],
    [{ spareLeaders: true }, { x: 150, y: 0 }, 0],
    [{ ignoreParents: true }, { x: 50, y: 100, rotation: 0 }, 90],
  ])('turn about their parent with %o', (options, wingPose, rotation) => {
    const { groups, block, wing, run, expectPose } = setUpPair(1);
    groups.setParent(1, block);
    run(areaRotate({ ...area, degrees: 180, ...options }));
    expectPose(wingPose, wing);
    expectPose({ rotation });
  });

  test('include the whole of a group whose parent is a member', () => {
    const { groups, object, run, expectPose } = setUp();
    groups.setParent(5, object({ x: 50 }, 1, 5));
    const wing = object({ x: 500 }, 5);
    run(areaMove({ ...area, distance: 10 }));
    expectPose({ y: -5 }, wing);
  });

  test.each([
    [{ pivot: true }, {}, 200],
    [{ pivot: true }, { ignoreLinks: true }, 100],
    [{}, {}, 100],
  ])('are linked by %o, with %o', (role, options, y) => {
    const { world, block, wing, run, expectPose } = setUpPair();
    world.add(block, Linked({ link: 7, ...role }));
    world.add(wing, Linked({ link: 7 }));
    run(areaScale({ ...area, scaleY: 3, ...options }));
    expectPose({ y, d: y / 100 }, wing);
  });

  test('are measured from their leader, but scaled about their pivot', () => {
    const { world, block, wing, run, expectPose } = setUpPair(1);
    world.add(block, Linked({ link: 7, leader: true }));
    world.add(wing, Linked({ link: 7, pivot: true }));
    run(areaScale({ ...area, scaleY: 3 }));
    expectPose({ y: -100 });
  });
});

describe('editArea', () => {
  function setUpEdit() {
    const rig = setUp();
    rig.inGroup(9, areaRotate({ ...area, degrees: 20, effectId: 3 }));
    rig.fire(spawn({ group: 9 }));
    return rig;
  }
  const toDegrees = (to, options) =>
    editArea({ target: 9, changes: [{ setting: 'degrees', to }], ...options });

  test.each([
    [toDegrees(100), 50],
    [toDegrees(100, { duration: 1, easing: 'easeIn' }), 20],
    [toDegrees(100, { target: 3, byEffectId: true }), 50],
    [toDegrees(100, { target: 3 }), 10],
    [editArea({ target: 9, changes: [{ setting: 'x' }, { setting: 'length', to: 200 }] }), 15],
  ])('$values', (values, rotation) => {
    const { world, fire, expectPose } = setUpEdit();
    fire(values);
    world.step(50);
    expectPose({ rotation });
  });

  test('takes over from an earlier edit, pauses with its area, and is undone by firing it', () => {
    const { world, fire, run, expectPose } = setUpEdit();
    fire(toDegrees(120, { duration: 1 }));
    world.step(19);
    fire(toDegrees(0, { duration: 0.4 }));
    fire(stop({ target: 9, mode: 'pause' }));
    world.step(99);
    run(stop({ target: 9, mode: 'resume' }));
    expectPose({ rotation: 19 });
    run(spawn({ group: 9 }));
    world.step(99);
    expectPose({ rotation: 10 });
  });
});
