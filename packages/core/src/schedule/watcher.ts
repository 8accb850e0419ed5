/**
 * Follows a world from outside, as a profiler or a debugger does. From `beforeTick` to the last
 * `afterSystem` it may read and hash the world, but must not change it.
 */
export interface Watcher {
  /** The tick's inputs and replayed tuning are in place. */
  beforeTick?(): void;
  /** `world.tick` has risen, and the tick's events have been announced. */
  afterTick?(): void;
  beforeFrame?(): void;
  afterFrame?(): void;
  /** The turn of an enabled system has come. `position` is its index in `world.systems`. */
  beforeSystem?(position: number): void;
  /** It ran on this many entities, and its changes are applied. Not called if it was skipped. */
  afterSystem?(position: number, entities: number): void;
  /** Code outside any system called `world.tune`, and the recording gained a change. */
  afterTune?(name: string): void;
  /** `world.reload` replaced the systems. */
  afterReload?(): void;
}
