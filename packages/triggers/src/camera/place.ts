import { math, system } from 'tickwork';
import type { World } from 'tickwork';
import { Camera, Pose, PreviousCamera } from 'tickwork/scene';
import { readPose, uniqueTarget } from '../engine/targets.ts';
import { approach, CameraGoal, halfScreen } from './goal.ts';
import type { Axis } from './goal.ts';
import { rails } from './rails.ts';
import type { Rail } from './rails.ts';

/** The easing with which the camera comes back from an edge that has gone. */
const RETURNING = 10;

const pose = new Pose();

/** Where a group's parent or only member is along an axis, or `otherwise` if it has neither. */
export function placeOf(world: World, group: number, axis: Axis, otherwise: number): number {
  return group !== 0 && readPose(world, uniqueTarget(world, group), pose) ? pose[axis] : otherwise;
}

/** From `from` to `to`, in a line or along a cubic Bézier curve. */
function along({ from, curved, handle, bend, progress }: Rail, to: number): number {
  if (progress === 1) return to;
  if (!curved) return math.lerp(from, to, progress);
  const first = from + handle;
  const second = math.lerp(to, first, bend);
  const middle = math.lerp(first, second, progress);
  const early = math.lerp(math.lerp(from, first, progress), middle, progress);
  const late = math.lerp(middle, math.lerp(second, to, progress), progress);
  return math.lerp(early, late, progress);
}

/** The goal and the lead. After a turn the camera crosses over at the goal's own speed. */
function wished(world: World, rail: Rail, axis: Axis, dt: number): number {
  const goal = world.resource(CameraGoal);
  const zoom = rail.leadIgnoresZoom ? 1 : world.resource(Camera).zoom || 1;
  const lead = ((axis === 'x' ? goal.headingX : goal.headingY) * rail.lead) / zoom;
  const moved = goal[axis] - rail.goal;
  const step = rail.placed ? Math.abs(moved) : Infinity;
  rail.ahead = math.clamp(lead, rail.ahead - step, rail.ahead + step);
  rail.goalVelocity = rail.placed ? moved / dt : 0;
  rail.goal = goal[axis];
  return rail.goal + rail.ahead;
}

function heldAt(world: World, rail: Rail, axis: Axis, dt: number): number {
  rail.target = placeOf(world, rail.follows, axis, rail.target);
  const wanted = along(rail, rail.target) + rail.offset;
  if (rail.follows === 0 || !rail.placed) return wanted;
  return approach(world.resource(Camera)[axis], wanted, rail.followEasing * rail.progress, dt);
}

/** Where the two edges leave too little room, the left or lower one counts. */
function withinEdges(world: World, rail: Rail, axis: Axis, place: number): number {
  const goal = world.resource(CameraGoal);
  const half = Math.abs(halfScreen(world, axis) / (world.resource(Camera).zoom || 1));
  const low = axis === 'x' ? goal.left : goal.bottom;
  const high = axis === 'x' ? goal.right : goal.top;
  const lowest = Math.max(low, placeOf(world, rail.lowEdge, axis, low)) + half;
  const highest = Math.min(high, placeOf(world, rail.highEdge, axis, high)) - half;
  return Math.max(Math.min(place, highest), lowest);
}

function placeAlong(world: World, axis: Axis, dt: number): void {
  const rail = world.resource(rails[axis]);
  const camera = world.resource(Camera);
  const free = wished(world, rail, axis, dt);
  rail.drift = approach(rail.drift, 0, RETURNING, dt);
  rail.unbounded = rail.held
    ? heldAt(world, rail, axis, dt)
    : free + along(rail, 0) + rail.offset + rail.drift;
  const place = withinEdges(world, rail, axis, rail.unbounded);
  rail.velocity = rail.placed ? (place - camera[axis]) / dt : 0;
  rail.placed = true;
  camera[axis] = place;
}

/** Moves the `Camera` to where the game's goal and the triggers together put it. */
export const placeCamera = system('placeCamera', {
  stage: 'end',
  after: ['cameraChange'],
  writes: [Camera, CameraGoal, rails.x, rails.y],
  run({ world, resource, dt }) {
    if (!resource(CameraGoal).active) return;
    placeAlong(world, 'x', dt);
    placeAlong(world, 'y', dt);
  },
});

/** Puts the camera in its place now, with no easing and no blur, as at the start of a level. */
export function cutCamera(world: World): void {
  for (const axis of ['x', 'y'] as const) {
    Object.assign(world.resource(rails[axis]), { placed: false, drift: 0 });
    placeAlong(world, axis, 0);
  }
  Object.assign(world.resource(PreviousCamera), world.resource(Camera));
}
