import { math, system } from 'tickwork';
import type { Values } from 'tickwork';
import { Camera, Transform } from 'tickwork/scene';
import { Course, GROUND, Player } from './player/components.ts';

/** How far the centre of the screen runs ahead of the player. */
const LEAD = 75;
/** The camera stays put until the player is this far above or below its centre. */
const SLACK = { above: 70, below: 40 };
/** Per second: the share of the way to its goal, and the change of mirroring. */
const FOLLOWING = 6;
const MIRRORING = 4;

type CameraState = Values<typeof Camera.fields>;

/** Where the camera wants to be for a player at a level y. */
export function cameraGoalY(
  camera: CameraState,
  course: Values<typeof Course.fields>,
  y: number,
): number {
  if (course.corridor > 0) return course.floor + course.corridor / 2;
  const lowest = camera.height / camera.zoom / 2 - GROUND;
  return Math.max(math.clamp(camera.y, y - SLACK.above, y + SLACK.below), lowest);
}

/** It waits for the player to run in at the start, and lets it run out at the end. */
export function cameraGoalX(course: Values<typeof Course.fields>, x: number): number {
  return math.clamp(x + LEAD, 2 * LEAD, Math.max(2 * LEAD, course.end));
}

export const followPlayer = system('followPlayer', {
  stage: 'end',
  query: [Player],
  writes: [Camera],
  run({ entities: [player], columns, resource, dt }) {
    const { x, y } = columns(Transform);
    const camera = resource(Camera);
    const course = resource(Course);
    camera.x = cameraGoalX(course, x[player]);
    camera.y = math.lerp(camera.y, cameraGoalY(camera, course, y[player]), FOLLOWING * dt);
    camera.mirror = math.clamp(camera.mirror + (course.mirrored ? -1 : 1) * MIRRORING * dt, -1, 1);
  },
});
