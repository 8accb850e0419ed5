import { math } from 'tickwork';
import type { Values, World } from 'tickwork';
import { KeyframePath, PathPoint } from 'tickwork/motion';
import {
  anchorGroup,
  groupId,
  Groups,
  GroupSet,
  moveGroup,
  rotateGroup,
  scaleGroup,
  targetGroup,
  Transform,
} from 'tickwork/scene';
import { action, Action, causeOf } from '../engine/action.ts';
import type { Running } from '../engine/action.ts';
import { growthOf, pivotOf, uniqueTarget } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { spawnGroupLater } from '../flow/spawn.ts';
import { awayFromZero } from '../transforms/scale.ts';
import { captureAnimation, capturedFields, modifierFields } from './capture.ts';
import type { Captured } from './capture.ts';
import { keyframe } from './keyframe.ts';

const fields = {
  keyframes: {
    ...targetGroup,
    doc: 'Every animation that has a keyframe in this group is played.',
  },
  group: {
    ...groupId,
    doc: "Turned and scaled about its parent, if it has one. The default is the keyframe's group.",
  },
  relativeTo: { ...anchorGroup, doc: 'The path turns and grows as this object has.' },
  ...modifierFields,
} as const;

const state = {
  group: groupId,
  relativeTo: anchorGroup,
  frames: { type: 'list', of: { type: 'record', fields: capturedFields } },
  reached: { type: 'u32', doc: 'The last keyframe that has had its turn to spawn.' },
  x: { type: 'f64', doc: 'This and the rest: what has been applied so far.' },
  y: 'f64',
  rotation: 'f64',
  scaleX: { type: 'f64', default: 1 },
  scaleY: { type: 'f64', default: 1 },
} as const;

type Animation = Values<typeof state>;

const EARLY = 0.95;

/** A list field gives the same frozen array for as long as it holds the same values. */
const paths = new WeakMap<readonly Captured[], KeyframePath>();

function pathOf(frames: readonly Captured[]): KeyframePath {
  const path = paths.get(frames) ?? new KeyframePath(frames);
  paths.set(frames, path);
  return path;
}

const point = new PathPoint();

function moveRelative(
  world: World,
  { group, relativeTo }: Animation,
  dx: number,
  dy: number,
): void {
  const parent = relativeTo === 0 ? 0 : uniqueTarget(world, relativeTo);
  const now = pivotOf(world, relativeTo);
  if (!now) return moveGroup(world, group, dx, dy);
  const turned = (now.rotation - world.columns(Transform).rotation[parent]) * math.DEGREE;
  const [cos, sin] = [math.cos(turned), math.sin(turned)];
  const grown = growthOf(world, parent);
  moveGroup(world, group, (dx * cos + dy * sin) * grown.x, (dy * cos - dx * sin) * grown.y);
}

/** Takes the group from what has been applied so far to `point`. */
function poseGroup(world: World, animation: Animation): void {
  const { group } = animation;
  const scaleX = awayFromZero(point.scaleX);
  const scaleY = awayFromZero(point.scaleY);
  const center = pivotOf(world, group);
  // The keyframes stretch along their own axes, which turn with them.
  const pivot = { center, axes: animation.rotation };
  scaleGroup(world, group, scaleX / animation.scaleX, scaleY / animation.scaleY, pivot);
  rotateGroup(world, group, point.rotation - animation.rotation, pivot);
  moveRelative(world, animation, point.x - animation.x, point.y - animation.y);
  animation.x = point.x;
  animation.y = point.y;
  animation.rotation = point.rotation;
  animation.scaleX = scaleX;
  animation.scaleY = scaleY;
}

function spawnArrivals(animation: Animation, along: number, { world, id }: Running): void {
  const { frames } = animation;
  for (let next = animation.reached + 1; next < frames.length; next++) {
    const { spawn, spawnDelay, spawnEarly, source } = frames[next];
    if (along < (spawnEarly ? next - 1 + EARLY : next) || !world.isAlive(id)) return;
    animation.reached = next;
    if (spawn === 0) continue;
    const { controlId } = world.get(id, Action);
    spawnGroupLater(spawn, spawnDelay, { ...causeOf(world, id), source, controlId });
  }
}

const Animating = action('Animating', {
  doc: 'A keyframe animation under way.',
  stage: 'motion',
  fields: state,
  writes: [GroupSet],
  step(animation, running) {
    const path = pathOf(animation.frames);
    const progress = running.progress(path.duration);
    path.at(progress * path.duration, point);
    poseGroup(running.world, animation);
    spawnArrivals(animation, point.along, running);
    if (progress === 1) running.finish();
  },
});

/** Plays keyframe animations. */
export const animateKeyframes = trigger('animateKeyframes', {
  doc: 'Moves, turns and scales a group as its keyframes differ from the first of them. Animations add up.',
  fields,
  systems: [Animating.system],
  fire(values, firing) {
    const { world } = firing;
    const played = new Set<number>();
    for (const id of world.service(Groups).membersOf(values.keyframes)) {
      if (!world.has(id, keyframe)) continue;
      const { animation, group } = world.get(id, keyframe);
      if (played.has(animation)) continue;
      played.add(animation);
      const frames = captureAnimation(world, animation, values);
      if (frames.length < 2) continue;
      const { relativeTo } = values;
      const { rotation } = frames[0];
      Animating.start(firing, { group: values.group || group, relativeTo, frames, rotation });
    }
  },
});
