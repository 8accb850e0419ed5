import type { Hasher } from './hasher.ts';

/** What a snapshot holds of some kept state. */
export interface Saved {
  /** The memory that it does not share with earlier snapshots. */
  readonly bytes: number;
}

/**
 * Simulation state that is neither a component nor a resource, and saves itself: a large grid, say,
 * whose snapshots share the parts that have not changed.
 */
export interface KeptState<T extends Saved = Saved> {
  save(): T;
  /** Undefined stands for a snapshot from before it was kept. */
  load(saved: T | undefined): void;
  /** Without this it is left out of the hash, as what is cosmetic is. */
  hash?(hasher: Hasher): void;
}
