import { describe, expect, test } from 'vitest';
import { moveGroup } from 'tickwork/scene';
import {
  Action,
  advancedFollow,
  editAdvancedFollow,
  gameCause,
  Linked,
  move,
  retargetAdvancedFollow,
  stop,
  Triggers,
} from '../index.ts';
import { createRig, near } from '../testing/rig.ts';

/** The chaser is at the origin, 500 from its target. */
function setUp(tickRate = 240) {
  const rig = createRig({ tickRate });
  const chaser = rig.object({}, 1);
  rig.object({ x: 300, y: 400 }, 2);
  rig.object({ x: -10 }, 3);
  const chase = (options, placement) =>
    rig.place(advancedFollow({ group: 1, target: 2, ...options }), { groups: [9], ...placement });
  const expectPose = (values, id = chaser) => expect(rig.poseOf(id)).toMatchObject(near(values));
  return { ...rig, chaser, chase, expectPose };
}

function expectAfter(options, ticks, pose) {
  const { world, chase, expectPose } = setUp();
  chase(options);
  world.step(1 + ticks);
  expectPose(pose);
}

test.each([
  [{}, 1, { x: 300, y: 400 }],
  [{ lag: 2 }, 2, { x: 225, y: 300 }],
  [{ axis: 'y' }, 1, { x: 0, y: 400 }],
  [{ maxSpeed: 5 }, 2, { x: 6, y: 8 }],
  [{ maxSpeed: 5, axis: 'x' }, 2, { x: 10, y: 0 }],
  [{ maxRange: 499 }, 2, { x: 0 }],
  [{ maxRange: 20, rangeFrom: 3 }, 1, { x: 300 }],
  [{ anchor: 'bottomLeft' }, 1, { x: -240, y: -160 }],
  [{ target: 77 }, 2, { x: 0 }],
  [{ delay: 0.1 }, 23, { x: 0 }],
  [{ delay: 0.1 }, 24, { x: 300 }],
  [{ face: true, maxSpeed: 1 }, 1, { rotation: 36.87 / 4 }],
  [{ face: true, maxSpeed: 1, faceOffset: 90 }, 99, { rotation: 126.87 }],
  [{ face: true, maxSpeed: 1, faceLag: 2 }, 1, { rotation: 36.87 / 8 }],
  [{ face: true, maxSpeed: 1, faceDeadzone: 600 }, 9, { rotation: 0 }],
])('eases: %o for %i ticks', (options, ticks, pose) => expectAfter(options, ticks, pose));

test.each([
  [{ acceleration: 100 }, 4, { x: 6, y: 8 }],
  [{ speed: 8, direction: 90, friction: 50 }, 3, { x: 7, y: 0 }],
  [{ speed: 5, towards: 3 }, 2, { x: -10, y: 0 }],
  [{ speed: 5, towards: 3, direction: 90 }, 2, { x: 0, y: 10 }],
  [{ nearDistance: 1000, acceleration: 400, nearAcceleration: 600 }, 1, { x: 3, y: 4 }],
  [{ nearDistance: 1000, nearFriction: 100, speed: 8 }, 1, { y: 4 }],
])('accelerates: %o for %i ticks', (options, ticks, pose) =>
  expectAfter({ mode: 'accelerate', ...options }, ticks, pose),
);

// Pushed left at 10, it turns clockwise by a tenth of its steering in its first tick.
const left = { speed: 10, direction: -90 };
const turned = { x: -10 * Math.cos(0.1), y: 10 * Math.sin(0.1) };
const braking = { ...left, braking: 50, brakeAngle: 90, steering: 100, acceleration: 100 };

test.each([
  [{ acceleration: 100 }, { x: 0.6, y: 0.8 }],
  [{ ...left, steering: 100 }, turned],
  [
    { ...left, acceleration: 500 },
    { x: -15, y: 0 },
  ],
  [
    { ...left, acceleration: 500, thrustAtTarget: true },
    { x: -7, y: 4 },
  ],
  [{ ...left, useSlowSteering: true, slowSpeed: 11, slowSteering: 100 }, turned],
  [{ ...left, useSlowSteering: true, slowSpeed: 9, slowSteering: 100 }, { y: 0 }],
  [{ ...left, useFastSteering: true, fastSpeed: 9, fastSteering: 100 }, turned],
  [braking, { x: -5, y: 0 }],
  [{ ...braking, brakeSpeed: 11, brakeSteering: 100 }, { y: turned.y / 2 }],
  [{ ...braking, brakeAngle: 130, acceleration: 0 }, turned],
])('steers: %o', (options, pose) => expectAfter({ mode: 'steer', ...options }, 1, pose));

test('speeds mean the same at any tick rate', () => {
  const { world, chase, expectPose } = setUp(60);
  chase({ maxSpeed: 1 });
  world.step(61);
  expectPose({ x: 144, y: 192 });
});

test('a push can follow the way that another object is moving', () => {
  const { world, fire, chase, expectPose } = setUp();
  fire(move({ group: 3, y: -100, duration: 1 }));
  chase({ mode: 'accelerate', speed: 5, along: 3 });
  world.step(2);
  expectPose({ x: 0, y: -5 });
});

test.each([
  ['init', { x: 0, y: 2 }],
  ['set', { x: 3, y: 1 }],
  ['add', { x: 3, y: 2 }],
])('a second follow with kick %s', (kick, pose) => {
  const { world, chase, expectPose } = setUp();
  chase({ mode: 'accelerate', speed: 1 });
  chase({ mode: 'accelerate', speed: 3, direction: 90, kick });
  world.step(2);
  expectPose(pose);
});

test('an exclusive follow of higher priority keeps an older one away', () => {
  const { world, chase, expectPose } = setUp();
  chase({ lag: 2 });
  chase({ target: 3, lag: 2, priority: 1, exclusive: true });
  world.step(2);
  expectPose({ x: -5, y: 0 });
});

test('ignoreDisabled waits for the objects to be switched on', () => {
  const { world, groups, chase, expectPose } = setUp();
  groups.setEnabled(1, false);
  chase({ ignoreDisabled: true });
  world.step(5);
  expectPose({ x: 0 });
  groups.setEnabled(1, true);
  world.step();
  expectPose({ x: 300 });
});

test('a delayed follow goes where its target was', () => {
  const { world, chase, expectPose } = setUp();
  chase({ delay: 0.1 });
  world.step(30);
  moveGroup(world, 2, 50, 0);
  world.step(24);
  expectPose({ x: 300 });
  world.step();
  expectPose({ x: 350 });
});

test('spreads give each object a setting of its own', () => {
  const { world, object, chase, poseOf } = setUp();
  const swarm = Array.from({ length: 50 }, () => object({}, 1));
  chase({ axis: 'x', maxSpeed: 5, maxSpeedSpread: 2 });
  world.step(2);
  const speeds = swarm.map((id) => poseOf(id).x);
  expect([Math.floor(Math.min(...speeds)), Math.ceil(Math.max(...speeds))]).toEqual([3, 7]);
});

test.each(['parent', 'link'])('objects with a %s move and turn as one', (tie) => {
  const { world, groups, object, chaser, chase, expectPose } = setUp();
  const nose = object({ y: 10 }, 1);
  if (tie === 'parent') groups.setParent(1, chaser);
  else for (const id of [chaser, nose]) world.add(id, Linked({ link: 4, leader: id === chaser }));
  chase({ target: 3, face: true });
  world.step(99);
  expectPose({ x: -20, y: 0, rotation: -90 }, nose);
});

test('firing it again resumes it, and a pause costs it its velocity', () => {
  const { world, chase, fire, expectPose } = setUp();
  const trigger = chase({ mode: 'accelerate', speed: 1 });
  world.step(3);
  fire(stop({ target: 9, mode: 'pause' }));
  world.step(3);
  world.service(Triggers).fire(world.idOf(trigger), gameCause(world));
  world.step(3);
  expectPose({ y: 3 });
  expect(world.query(Action).entities.map((id) => world.get(id, Action).paused)).toEqual([false]);
});

describe('a running follow', () => {
  test.each([
    [
      { target: 1, factorY: -2 },
      { x: 0, y: -2 },
    ],
    [
      { target: 1, speed: 3, direction: 90 },
      { x: 3, y: 4 },
    ],
    [
      { target: 1, speed: 3, direction: 90, factorY: 0, axis: 'y' },
      { x: 0, y: 2 },
    ],
    [
      { target: 1, redirect: true, towards: 4 },
      { x: 2, y: 2 },
    ],
    [{ target: 6, byControlId: true, factorY: 0 }, { y: 2 }],
    [{ target: 3, factorY: 0 }, { y: 4 }],
  ])('is edited by %o', (options, pose) => {
    const { world, object, chase, fire, expectPose } = setUp();
    object({ x: 50, y: 2 }, 4);
    chase({ mode: 'accelerate', speed: 2 }, { controlId: 6 });
    world.step();
    fire(editAdvancedFollow(options));
    world.step();
    expectPose(pose);
  });

  test.each([
    [{ follows: 9, target: 3 }, -10],
    [{ follows: 6, byControlId: true, anchor: 'player1' }, 0],
    [{ follows: 9 }, 300],
    [{ follows: 1, target: 3 }, 300],
  ])('is retargeted by %o', (options, x) => {
    const { world, chase, fire, expectPose } = setUp();
    chase({}, { controlId: 6 });
    world.step();
    fire(retargetAdvancedFollow(options));
    world.step();
    expectPose({ x });
  });
});
