import type { Level, LevelObject } from './document.ts';

/** A straight stretch of the way through a level, which lasts until the next begins. */
export interface RouteLeg {
  /** Real seconds from the start of the level, as a song counts them. */
  readonly time: number;
  readonly x: number;
  readonly y: number;
  /** Its direction, along one axis: 1, 0 or -1. */
  readonly dx: number;
  readonly dy: number;
  /** Units in a real second. */
  readonly speed: number;
  /** Game seconds in a real second. */
  readonly pace: number;
  /** The lane whose triggers fire on it. */
  readonly lane: number;
}

/** How time passes along a kit's levels, for an editor to draw songs and durations there. */
export interface Pacing {
  /** Whether objects of a type can change the route. */
  steers(type: string): boolean;
  /** Given the objects that steer. Undefined if the player sets its own pace. */
  route(settings: Level['settings'], objects: readonly LevelObject[]): RouteLeg[] | undefined;
  /** Units in a second, for each `speed` of a BPM Guide. */
  readonly guideSpeeds: readonly number[];
}
