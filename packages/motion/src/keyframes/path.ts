import { math, UsageError, withDefaults } from 'tickwork';
import type { PartialValues } from 'tickwork';
import { ease } from '../easing.ts';
import { keyframeFields } from './fields.ts';
import type { Keyframe } from './fields.ts';
import { bulge, splineBends } from './spline.ts';
import { legDurations, stretchesOf } from './timing.ts';
import type { Stretch } from './timing.ts';

/** Where a path is at one moment. */
export class PathPoint {
  x = 0;
  y = 0;
  /** Degrees clockwise, whole turns included. */
  rotation = 0;
  scaleX = 1;
  scaleY = 1;
  /** The index of the last keyframe reached, plus the fraction of the way to the next. */
  along = 0;
}

/** A spline's knots must not coincide. */
const SHORTEST_GAP = 1e-5;

function turnBetween(from: Keyframe, to: Keyframe): number {
  const turn = (to.rotation - from.rotation) % 360;
  const whole = 360 * to.turns;
  if (to.spin === 'clockwise') return whole + (turn < 0 ? turn + 360 : turn);
  if (to.spin === 'anticlockwise') return whole + (turn > 0 ? turn - 360 : turn);
  return whole + (Math.abs(turn) > 180 ? turn - 360 * Math.sign(turn) : turn);
}

/** A position, angle and size that change over time, passing through keyframes. */
export class KeyframePath {
  /** When each keyframe is reached, in seconds, were there no easing. */
  readonly times: readonly number[];
  readonly duration: number;
  readonly #frames: readonly Keyframe[];
  readonly #stretches: readonly Stretch[];
  readonly #legs: readonly number[];
  readonly #rotations: number[];
  /** By keyframe. They are zero at both ends of a curve, and so wherever the path is straight. */
  readonly #bendsX: number[];
  readonly #bendsY: number[];

  constructor(keyframes: readonly PartialValues<typeof keyframeFields>[]) {
    if (keyframes.length === 0) throw new UsageError('A KeyframePath needs at least one keyframe.');
    const frames = keyframes.map((frame) => withDefaults(keyframeFields, frame));
    this.#frames = frames;
    this.#stretches = stretchesOf(frames);
    this.#legs = this.#stretches.flatMap((stretch) => legDurations(frames, stretch));
    const times = [0];
    this.#rotations = [frames[0].rotation];
    this.#legs.forEach((duration, leg) => {
      times.push(times[leg] + duration);
      this.#rotations.push(this.#rotations[leg] + turnBetween(frames[leg], frames[leg + 1]));
    });
    this.times = times;
    this.duration = times[times.length - 1];
    this.#bendsX = frames.map(() => 0);
    this.#bendsY = frames.map(() => 0);
    for (let first = 0, last = 0; last < frames.length; last++) {
      if (this.#curvesFrom(last)) continue;
      this.#fitCurve(first, last);
      first = last + 1;
    }
  }

  /** Where the path is after some seconds. Pass a point to reuse it. */
  at(time: number, point = new PathPoint()): PathPoint {
    const { times } = this;
    const end = times.length - 1;
    if (time >= this.duration || end === 0) return this.#place(point, end, 0);
    const { first, last } = this.#stretchAt(Math.max(0, time));
    const { easing, easingRate } = this.#frames[first];
    const length = times[last] - times[first];
    const progress = length > 0 ? ease(easing, (time - times[first]) / length, easingRate) : 0;
    const eased = times[first] + length * progress;
    let leg = first;
    while (leg < last - 1 && eased >= times[leg + 1]) leg++;
    const duration = this.#legs[leg];
    // An easing that overshoots carries on along the first or last leg.
    const t = duration >= SHORTEST_GAP ? (eased - times[leg]) / duration : Number(progress > 0);
    return this.#place(point, leg, t);
  }

  #stretchAt(time: number): Stretch {
    let low = 0;
    let high = this.#stretches.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (time < this.times[this.#stretches[middle].last]) high = middle;
      else low = middle + 1;
    }
    return this.#stretches[low];
  }

  #place(point: PathPoint, leg: number, t: number): PathPoint {
    const next = Math.min(leg + 1, this.#legs.length);
    const from = this.#frames[leg];
    const to = this.#frames[next];
    const gap = Math.max(this.#legs[leg] ?? 0, SHORTEST_GAP);
    point.x = math.lerp(from.x, to.x, t) + bulge(this.#bendsX[leg], this.#bendsX[next], gap, t);
    point.y = math.lerp(from.y, to.y, t) + bulge(this.#bendsY[leg], this.#bendsY[next], gap, t);
    point.rotation = math.lerp(this.#rotations[leg], this.#rotations[next], t);
    point.scaleX = math.lerp(from.scaleX, to.scaleX, t);
    point.scaleY = math.lerp(from.scaleY, to.scaleY, t);
    point.along = leg + math.clamp(t, 0, 1);
    return point;
  }

  /** A leg that goes nowhere is a pause, which a curve would fill with a loop. */
  #curvesFrom(leg: number): boolean {
    const [from, to] = this.#frames.slice(leg, leg + 2);
    return from.curve && to !== undefined && (from.x !== to.x || from.y !== to.y);
  }

  #fitCurve(first: number, last: number): void {
    const gaps = this.#legs.slice(first, last).map((leg) => Math.max(leg, SHORTEST_GAP));
    const knots = this.#frames.slice(first, last + 1);
    for (const [axis, bends] of [
      ['x', this.#bendsX],
      ['y', this.#bendsY],
    ] as const) {
      const values = knots.map((knot) => knot[axis]);
      splineBends(gaps, values).forEach((bend, knot) => (bends[first + knot] = bend));
    }
  }
}
