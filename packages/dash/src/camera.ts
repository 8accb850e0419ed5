// Where dash would like its camera to be. The triggers' rig does the rest.
import { math, system } from 'tickwork';
import type { World } from 'tickwork';
import { Camera } from 'tickwork/scene';
import { CameraGoal, CameraModeSet, cutCamera, placeCamera, trailCamera } from 'tickwork/triggers';
import type { Body } from './player/body.ts';
import { Course, GROUND, Player } from './player/components.ts';
import { Corridor, placeCorridor } from './player/corridor.ts';
import { Players } from './player/players.ts';

/** The camera stays put until a cube or robot is this far over or under its centre. */
const SLACK = {
  classic: { over: 70, under: 40 },
  platformer: { over: 55, under: 27.5 },
} as const;
/** Per second: the share of the way to its goal, and the change of mirroring. */
const FOLLOWING = 6;
const MIRRORING = 4;
/** It waits here for the player to run in at the start. */
const LEFT_EDGE = -90;

function placeOf({ state }: Body, axis: 'x' | 'y'): number {
  return axis === 'x' ? state.x : state.y - GROUND;
}

/** Along the axis on which the player runs. A platformer's camera does not look ahead. */
function followRun(body: Body, share: number): void {
  const goal = body.world.resource(CameraGoal);
  const { sideways, reversed } = body.state;
  const { platformer } = body.settings;
  const axis = sideways ? 'y' : 'x';
  const heading = platformer ? 0 : reversed ? -1 : 1;
  goal[axis] = math.lerp(goal[axis], placeOf(body, axis), platformer ? share : 1);
  goal.headingX = sideways ? 0 : heading;
  goal.headingY = sideways ? heading : 0;
}

/** Along the axis on which the player falls. */
function followFall(body: Body, share: number, dt: number): void {
  const { world, course, state, settings } = body;
  const goal = world.resource(CameraGoal);
  const axis = state.sideways ? 'x' : 'y';
  const place = placeOf(body, axis);
  if (course.corridor > 0 && axis === 'y') {
    goal.y = math.lerp(goal.y, course.floor + course.corridor / 2, share);
  } else if (body.mode.corridor > 0 && dt > 0) {
    trailCamera(world, axis, place, dt);
  } else {
    const { over, under } = SLACK[settings.platformer ? 'platformer' : 'classic'];
    const lowest = place - (state.upsideDown ? under : over);
    goal[axis] = math.lerp(
      goal[axis],
      math.clamp(goal[axis], lowest, lowest + over + under),
      share,
    );
  }
}

/** Points the camera at the player at once. */
export function aimCamera(world: World): void {
  const { first } = world.service(Players);
  const { course, settings } = first;
  const goal = world.resource(CameraGoal);
  const camera = world.resource(Camera);
  Object.assign(goal, { active: true, left: LEFT_EDGE, bottom: -GROUND });
  // It stops at the end, and lets the player run out.
  if (!settings.platformer) goal.right = course.end + camera.width / 2;
  goal.y = camera.height / 2 - GROUND;
  followRun(first, 1);
  followFall(first, 1, 0);
  camera.mirror = course.mirrored ? -1 : 1;
  cutCamera(world);
}

export const followPlayer = system('followPlayer', {
  stage: 'end',
  after: ['cameraChange'],
  before: [placeCamera],
  query: [Player],
  writes: [Camera, CameraGoal, Corridor, Course],
  run({ world, resource, events, dt }) {
    const { first } = world.service(Players);
    for (const mode of events(CameraModeSet)) {
      Object.assign(resource(Corridor), mode);
      placeCorridor(first);
    }
    followRun(first, FOLLOWING * dt);
    followFall(first, FOLLOWING * dt, dt);
    const camera = resource(Camera);
    const turn = (first.course.mirrored ? -1 : 1) * MIRRORING * dt;
    camera.mirror = math.clamp(camera.mirror + turn, -1, 1);
  },
});
