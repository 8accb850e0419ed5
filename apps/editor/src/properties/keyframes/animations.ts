import { math, withDefaults } from 'tickwork';
import type { Values } from 'tickwork';
import type { LevelObject } from 'tickwork/level';
import { KeyframePath } from 'tickwork/motion';
import { keyframe } from 'tickwork/triggers';
import { patched, withOptions } from '../../document/values.ts';
import { withoutNoise } from '../form/arithmetic.ts';

export const KEYFRAME = keyframe.name;

/** What says how an animation leaves a keyframe, and what says how it arrives at one. */
const LEAVING = ['duration', 'curve'];
const PACING = ['easing', 'easingRate', 'timing'];
const OPPOSITE = { shortest: undefined, clockwise: 'anticlockwise', anticlockwise: 'clockwise' };

export function optionsOf({ options = {} }: LevelObject): Values<typeof keyframe.fields> {
  return withDefaults(keyframe.fields, options);
}

export function animationOf({ options }: LevelObject): number {
  return Number(options?.animation ?? 0);
}

/** Sorts keyframes, given in the level's order, into their animations, as the game does. */
export function sortIntoAnimations<T>(
  keyframes: readonly T[],
  objectOf: (each: T) => LevelObject,
): Map<number, T[]> {
  const indexOf = (each: T): number => Number(objectOf(each).options?.index ?? 0);
  const animations = new Map<number, T[]>();
  for (const each of keyframes.toSorted((a, b) => indexOf(a) - indexOf(b))) {
    const number = animationOf(objectOf(each));
    if (!animations.get(number)?.push(each)) animations.set(number, [each]);
  }
  return animations;
}

/** The way through an animation's keyframes, where they stand. */
export function pathOf(frames: readonly LevelObject[]): KeyframePath {
  const points = frames.map((frame) => {
    const { x, y, rotation, scaleX, scaleY } = frame;
    return { ...frame.options, x, y, rotation, scaleX, scaleY };
  });
  return new KeyframePath(frames.at(-1)?.options?.closeLoop ? [...points, points[0]] : points);
}

function ungrouped(frame: LevelObject): LevelObject {
  return patched(frame, { groups: undefined, parentOf: undefined });
}

/** Numbers keyframes in the order given. */
export function renumber(frames: readonly LevelObject[]): LevelObject[] {
  return frames.map((frame, index) => withOptions(frame, { index }));
}

/** A copy that is an animation of its own. It leaves its groups, or the old trigger would play it too. */
export function duplicate(
  frames: readonly LevelObject[],
  animation: number,
  rise: number,
): LevelObject[] {
  return renumber(frames).map((frame) =>
    withOptions({ ...ungrouped(frame), y: (frame.y ?? 0) + rise }, { animation }),
  );
}

/**
 * Makes an animation run the other way, each leg taking as long as it did. Gives the changed
 * keyframes in the order in which they were given.
 */
export function reverse(frames: readonly LevelObject[]): LevelObject[] {
  const last = frames.length - 1;
  const closed = optionsOf(frames[last]).closeLoop;
  const taken = (from: LevelObject | undefined, names: string[]): Record<string, unknown> =>
    Object.fromEntries(names.map((name) => [name, from?.options?.[name]]));
  return frames.map((frame, index) => {
    const before = frames.at(index - 1);
    // References share the pacing of the keyframe that leads them, which is now at their other end.
    const leader = frames.findLast(
      (each, at) => at < index && (at === 0 || !each.options?.reference),
    );
    const leads = index === last || index === 0 || !frame.options?.reference;
    const { spin, turns } = optionsOf(frames[(index + 1) % frames.length]);
    const reversed = withOptions(frame, {
      ...taken(before, LEAVING),
      ...(leads && taken(leader ?? before, PACING)),
      ...(leads && leader && optionsOf(leader).timing !== 'time' && taken(leader, ['duration'])),
      spin: OPPOSITE[spin],
      turns: -turns || undefined,
      closeLoop: (closed && index === 0) || undefined,
      index: last - index,
    });
    const group = optionsOf(frames[0]).group;
    return group && index === last ? withOptions(reversed, { group }) : reversed;
  });
}

/** A keyframe to follow one of an animation's: halfway to the next, or a step beyond the last. */
export function following(
  frames: readonly LevelObject[],
  index: number,
  step: number,
): LevelObject {
  const frame = ungrouped(frames[index]);
  const { x = 0, y = 0 } = frame;
  const plain = withOptions(frame, { spawn: undefined, turns: undefined });
  const next = frames[index + 1];
  if (!next) return { ...plain, x: x + step };
  const halfway = (from: number, to = 0): number => withoutNoise(math.lerp(from, to, 0.5));
  return { ...plain, x: halfway(x, next.x), y: halfway(y, next.y) };
}
