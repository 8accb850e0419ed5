import type { RouteLeg } from 'tickwork/level';
import type { Point } from 'tickwork/scene';

/** The part of a leg between two moments. */
export interface Stretch {
  readonly leg: RouteLeg;
  readonly from: number;
  readonly to: number;
}

/** Where a leg has come to at a moment. */
export function placeOn(leg: RouteLeg, time: number): Point {
  const distance = (time - leg.time) * leg.speed;
  return { x: leg.x + leg.dx * distance, y: leg.y + leg.dy * distance };
}

/** When a leg, carried on both ways, is level with a point. */
export function timeOn(leg: RouteLeg, { x, y }: Point): number {
  return leg.time + ((x - leg.x) * leg.dx + (y - leg.y) * leg.dy) / leg.speed;
}

/** Turns moments of a level into places, and back. Its times are those of the song: real seconds. */
export class Route {
  readonly #legs: readonly RouteLeg[];

  /** There is at least one leg, and the last never ends. */
  constructor(legs: readonly RouteLeg[]) {
    this.#legs = legs;
  }

  legAt(time: number): RouteLeg {
    return this.#legs[this.#indexAt(time)];
  }

  placeAt(time: number): Point {
    return placeOn(this.legAt(time), time);
  }

  /** When a lane first passes a point. Undefined if it never does. */
  timeAt(point: Point, lane = 0): number | undefined {
    for (const [index, leg] of this.#legs.entries()) {
      const time = Math.max(timeOn(leg, point), leg.time);
      if (leg.lane === lane && time <= this.#endOf(index)) return time;
    }
    return undefined;
  }

  /** The moment, in any lane, at which the route comes nearest to a point. */
  timeNear(point: Point): number {
    let best = { time: 0, distance: Infinity };
    for (const [index, leg] of this.#legs.entries()) {
      const time = Math.min(Math.max(timeOn(leg, point), leg.time), this.#endOf(index));
      const { x, y } = placeOn(leg, time);
      const distance = Math.hypot(x - point.x, y - point.y);
      if (distance < best.distance) best = { time, distance };
    }
    return best.time;
  }

  /** The moment at which so many of the game's seconds have passed, which a time warp stretches. */
  after(time: number, gameSeconds: number): number {
    for (let index = this.#indexAt(time), left = gameSeconds, from = time; ; index++) {
      const { pace } = this.#legs[index];
      const room = (this.#endOf(index) - from) * pace;
      if (left <= room) return from + left / pace;
      left -= room;
      from = this.#endOf(index);
    }
  }

  between(from: number, to: number): Stretch[] {
    const first = this.#indexAt(from);
    return this.#legs.slice(first, this.#indexAt(to) + 1).map((leg, i) => ({
      leg,
      from: Math.max(from, leg.time),
      to: Math.min(to, this.#endOf(first + i)),
    }));
  }

  /** The stretches that are level with any part of a box. */
  across(left: number, bottom: number, right: number, top: number): Stretch[] {
    return this.#legs.flatMap((leg, index) => {
      const ends = [timeOn(leg, { x: left, y: bottom }), timeOn(leg, { x: right, y: top })];
      const from = Math.max(Math.min(...ends), leg.time);
      const to = Math.min(Math.max(...ends), this.#endOf(index));
      return from < to ? [{ leg, from, to }] : [];
    });
  }

  #endOf(index: number): number {
    return this.#legs[index + 1]?.time ?? Infinity;
  }

  #indexAt(time: number): number {
    const index = this.#legs.findLastIndex((leg) => leg.time <= time);
    return Math.max(index, 0);
  }
}
