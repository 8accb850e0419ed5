import { describe, expect, test } from 'vitest';
import { plugin, system } from 'tickwork';
import { Camera, CameraShake, moveGroup, Transform } from 'tickwork/scene';
import { cameraEdge, cameraMode, cameraOffset, cameraRotate, cameraStatic } from '../index.ts';
import { Avatar, CameraGoal, CameraModeSet, cameraZoom, gameplayOffset } from '../index.ts';
import {
  cameraGuide,
  move,
  placeCamera,
  releaseCamera,
  shake,
  stop,
  trailCamera,
} from '../index.ts';
import { createRig, near } from '../testing/rig.ts';

const aim = system('aim', {
  stage: 'end',
  before: [placeCamera],
  query: [Avatar],
  writes: [CameraGoal],
  run({ world, entities: [player], columns, resource, dt }) {
    Object.assign(resource(CameraGoal), { active: true, x: columns(Transform).x[player] });
    trailCamera(world, 'y', columns(Transform).y[player], dt);
  },
});

/** Group 1 is at 1000, 500. A change takes its first step in the tick that fires it. */
function cameraRig(plugins = [plugin('game', { systems: [aim] })]) {
  const rig = createRig({ plugins });
  const { world } = rig;
  rig.object({ x: 1000, y: 500 }, 1);
  world.step();
  const camera = world.resource(Camera);
  return {
    ...rig,
    camera,
    goal: world.resource(CameraGoal),
    after: (ticks) => (world.step(ticks), camera),
    run(speed, ticks) {
      for (let tick = 0; tick < ticks; tick++) {
        rig.walkTo(world.get(rig.player, Transform).x + speed);
        world.step();
      }
      return camera.x - world.get(rig.player, Transform).x;
    },
  };
}

test('a zoom eases, gives way to the next, and can be stopped', () => {
  const { fire, after, place } = cameraRig();
  fire(cameraZoom({ zoom: 3, duration: 1, easing: 'easeIn' }));
  expect(after(49).zoom).toBeCloseTo(1.5);
  place(cameraZoom({ zoom: 0.5, duration: 1 }), { x: -1e6, groups: [5] });
  expect(after(50).zoom).toBeCloseTo(1);
  fire(stop({ target: 5 }));
  expect(after(100).zoom).toBeCloseTo(1);
});

test.each([
  [{ degrees: 30 }, -102, -30],
  [{ degrees: 30, add: true }, -277, -380],
  [{ degrees: 710, shortest: true }, -622, -710],
])('halfway through a turn of 350, %o goes by %d to %d', (values, halfway, end) => {
  const { fire, after } = cameraRig();
  fire(cameraRotate({ degrees: 350, duration: 1 }));
  after(49);
  fire(cameraRotate({ ...values, duration: 1 }));
  expect(Math.trunc(after(49).rotation)).toBe(halfway);
  expect(after(60).rotation).toBe(end);
});

test('an offset replaces the last one, on the axes that it names', () => {
  const { fire, after } = cameraRig();
  fire(cameraOffset({ x: 60, y: 30, duration: 1 }));
  expect(after(49)).toMatchObject(near({ x: 30, y: 15 }));
  fire(cameraOffset({ x: -10, y: 999, axis: 'x' }));
  expect(after(50)).toMatchObject({ x: -10, y: 30 });
});

test('the gameplay offset leads the way, is reached at running speed, and minds the zoom', () => {
  const { fire, goal, run } = cameraRig();
  goal.headingX = 1;
  expect(run(5, 100)).toBe(75);
  goal.headingX = -1;
  expect([run(-5, 10), run(-5, 100)]).toEqual([25, -75]);
  fire(gameplayOffset({ x: 40 }), gameplayOffset({ x: 0, axis: 'y' }), cameraZoom({ zoom: 2 }));
  expect(run(-5, 100)).toBe(-20);
  fire(gameplayOffset({ x: 40, xIgnoresZoom: true }));
  expect(run(-5, 100)).toBe(-40);
});

describe('a static camera', () => {
  test('goes to its target, with the offset, and stays when the target moves', () => {
    const { world, fire, after } = cameraRig();
    fire(cameraOffset({ x: 10 }), cameraStatic({ target: 99 }));
    fire(cameraStatic({ target: 1, duration: 1 }));
    expect(after(49)).toMatchObject(near({ x: 510, y: 250 }));
    moveGroup(world, 1, 100, 0);
    expect(after(60)).toMatchObject({ x: 1010, y: 500 });
  });

  test('leaves the other axis to the game', () => {
    const { fire, run, camera } = cameraRig();
    fire(cameraStatic({ target: 1, axis: 'y' }));
    expect([run(3, 10), camera.y]).toEqual([0, 500]);
  });

  test.each([
    [0, 1100],
    [6, 1010],
  ])('follows, and with an easing of %d is at %d a tick later', (followEasing, x) => {
    const { world, fire, after } = cameraRig();
    fire(cameraStatic({ target: 1, follow: true, followEasing }));
    after(300);
    moveGroup(world, 1, 100, 0);
    expect(after(1).x).toBeCloseTo(x);
    expect(after(300).x).toBeCloseTo(1100);
  });

  test.each([
    [0, 0],
    [1, 25],
  ])(
    'with smooth velocity and a bend of %d, leaves at its speed and arrives at %d',
    (bend, speed) => {
      const { fire, run, after, camera } = cameraRig();
      run(5, 1);
      fire(cameraStatic({ target: 1, duration: 1, smoothVelocity: true, bend }));
      expect(camera.x - 5).toBeCloseTo(5, -0.1);
      const late = after(98).x;
      expect(after(1).x - late).toBeCloseTo(speed, -0.1);
    },
  );

  test('exits over its duration to a player who moves on, or at once', () => {
    const { world, fire, run, after } = cameraRig();
    fire(cameraStatic({ target: 1 }));
    fire(cameraStatic({ exit: true, duration: 1 }));
    expect([run(2, 49), run(2, 50)]).toEqual([expect.closeTo(500), 0]);
    fire(cameraStatic({ target: 1 }));
    fire(cameraStatic({ exit: true, instant: true, duration: 1, axis: 'x' }));
    expect(after(0)).toMatchObject({ x: 198, y: 500 });
    releaseCamera(world, 'y');
    expect(after(1).y).toBe(0);
  });

  test('works in a game that never says where its camera should be', () => {
    const { fire, camera } = cameraRig([]);
    camera.x = 7;
    fire(cameraStatic({ target: 1 }));
    expect(camera.x).toBe(1000);
    fire(cameraStatic({ exit: true }));
    expect(camera.x).toBe(7);
  });

  test('can aim at a guide, and carries what is locked to the camera', () => {
    const { place, object, fire, after, poseOf } = cameraRig();
    place(cameraGuide({ zoom: 2 }), { x: -300, groups: [2] });
    const sign = object({}, 3);
    fire(move({ group: 3, lockX: 'camera', duration: 5 }));
    fire(cameraStatic({ target: 2, duration: 1 }));
    expect(after(150)).toMatchObject({ x: -300, zoom: 1 });
    expect(poseOf(sign).x).toBeCloseTo(-300);
  });
});

describe('an edge', () => {
  test.each([
    ['left', -1, { x: 1120 }],
    ['right', 1, { x: 880 }],
    ['bottom', -1, { y: 580 }],
    ['top', 1, { y: 420 }],
  ])('on the %s holds the zoomed screen back', (edge, side, place) => {
    const { fire, after, walkTo } = cameraRig();
    walkTo(side * 5000, side * 5000);
    fire(cameraZoom({ zoom: 2 }), cameraEdge({ target: 1, edge }));
    expect(after(100)).toMatchObject(place);
  });

  test('moves with its object, wins on the left, and lets go gently', () => {
    const { world, fire, after, camera } = cameraRig();
    fire(cameraEdge({ target: 1, edge: 'left' }), cameraEdge({ target: 1, edge: 'right' }));
    moveGroup(world, 1, -240, 0);
    expect(after(1).x).toBe(1000);
    fire(cameraEdge({ edge: 'right' }), cameraEdge({ edge: 'left' }));
    expect(camera.x).toBeCloseTo(940);
    expect(after(300).x).toBeCloseTo(0);
  });

  test("of the game's own holds a static camera too", () => {
    const { fire, goal, camera } = cameraRig();
    goal.top = 400;
    fire(cameraStatic({ target: 1 }));
    expect(camera.y).toBe(240);
  });
});

test.each([
  [{ easing: 1, padding: 1 }, 0.06 * 234, 234],
  [{ edit: true, easing: 1, padding: 1 }, 298, 298],
  [{ edit: true, easing: 30, padding: 0 }, 0.02 * 170, 170],
])('the mode %o trails by %d in a tick and %d in the end', (values, first, last) => {
  const { world, fire, walkTo, after } = cameraRig();
  const told = [];
  world.on(CameraModeSet, (mode) => told.push(mode));
  fire(cameraMode({ free: true, ...values }));
  walkTo(0, 300);
  expect(after(1).y).toBeCloseTo(first);
  expect(after(900).y).toBeCloseTo(last);
  expect(told).toEqual([{ free: true, offGrid: false }]);
});

test('a shake jolts at its interval, within its strength, and changes nothing else', () => {
  const [shaken, still] = [cameraRig(), cameraRig()];
  const jolt = shaken.world.resource(CameraShake);
  shake.fire({ strength: 4, interval: 0.05, duration: 1 }, { world: shaken.world });
  const seen = new Set();
  for (let tick = 0; tick < 100; tick++) {
    shaken.after(1);
    seen.add(jolt.x).add(jolt.y);
  }
  expect(seen.size).toBe(40);
  expect([Math.min(...seen), Math.max(...seen)].map((each) => Math.trunc(each))).toEqual([-3, 3]);
  still.after(100);
  expect(shaken.world.hash()).toBe(still.world.hash());
  shaken.after(1);
  expect(jolt).toEqual({ x: 0, y: 0 });
});
