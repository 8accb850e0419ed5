// What a game tells the camera's rig.
import { event, math, resource } from 'tickwork';
import type { World } from 'tickwork';
import { Camera } from 'tickwork/scene';
import { distance, FURTHEST } from '../transforms/fields.ts';

export type Axis = 'x' | 'y';

/** The camera's easings count frames of this rate. */
const FRAME_RATE = 60;
/** On the screen: the room around the target with most padding, and at the edge with none. */
const TIGHTEST = 2;
const MARGIN = 30;

const heading = {
  type: 'f64',
  min: -1,
  max: 1,
  doc: 'Which way the game is going. The camera looks that way by the gameplay offset.',
} as const;

/**
 * Where a game would like its camera to be. Set `active`, and write the rest in each tick before
 * `placeCamera`, which adds what triggers have asked for and moves the `Camera`.
 */
export const CameraGoal = resource(
  'CameraGoal',
  {
    active: { type: 'bool', doc: 'Until then the rig leaves the place of the camera alone.' },
    x: 'f64',
    y: 'f64',
    headingX: heading,
    headingY: heading,
    left: { ...distance, default: -FURTHEST, doc: 'The camera shows nothing beyond these four.' },
    right: { ...distance, default: FURTHEST },
    bottom: { ...distance, default: -FURTHEST },
    top: { ...distance, default: FURTHEST },
  },
  { doc: 'Where the game would like its camera to be.' },
);

export const CameraFollowing = resource(
  'CameraFollowing',
  {
    easing: { type: 'f64', default: 10, min: 1, max: 40, doc: 'Higher is slower. 1 is at once.' },
    padding: { type: 'f64', default: 0.5, min: 0, max: 1, doc: 'Higher follows more closely.' },
  },
  { doc: 'How the camera trails a player in free mode.' },
);

/** A Camera Mode trigger emits this. A game that fences its players in should heed it. */
export const CameraModeSet = event('CameraModeSet', {
  free: { type: 'bool', doc: 'Takes away the borders that the game puts around the player.' },
  offGrid: { type: 'bool', doc: 'The borders are not moved to whole blocks.' },
});

/** Moves a number a share of the way to another, in a time and with an easing of 1 or more. */
export function approach(from: number, to: number, easing: number, dt: number): number {
  return easing <= 1 ? to : math.lerp(from, to, Math.min((dt * FRAME_RATE) / easing, 1));
}

/** Half of what the camera shows along an axis, at zoom 1. */
export function halfScreen(world: World, axis: Axis): number {
  const { width, height } = world.resource(Camera);
  return (axis === 'x' ? width : height) / 2;
}

/** Lets the goal trail after a target, with the easing and padding that Camera Mode has set. */
export function trailCamera(world: World, axis: Axis, target: number, dt: number): void {
  const goal = world.resource(CameraGoal);
  const { easing, padding } = world.resource(CameraFollowing);
  const onScreen = math.lerp(halfScreen(world, axis) - MARGIN, TIGHTEST, padding);
  const slack = Math.abs(onScreen / world.resource(Camera).zoom);
  const nearest = math.clamp(goal[axis], target - slack, target + slack);
  goal[axis] = approach(goal[axis], nearest, easing, dt);
}
