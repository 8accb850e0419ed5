import { UsageError } from '../errors.ts';
import type { Rebuildable } from '../world.ts';
import { isPrefix, upTo } from './history.ts';
import type { SavedState, State } from './state.ts';
import type { SavedTimeline } from './timeline.ts';

/** A run's state as its first tick began. With the inputs since, it decides the whole run. */
export interface Outset {
  readonly saved: SavedState;
  readonly hash: string;
}

const HISTORIES = ['inputs', 'tuning', 'settings'] as const;

/** Keeps state that no snapshot holds in step with a world, by making it anew and replaying. */
export class Rebuilder<T> implements Rebuildable<T> {
  dropped = false;
  /** Of the present run, once it has begun. */
  outset: Outset | undefined;
  /** Ticks and rebuilds that have begun and not ended. Between ticks, those are ones that threw. */
  #unfinished = 0;
  /** The world has been put at a moment without it. */
  leftBehind = false;
  #value: T | undefined;
  readonly #build: () => T;
  readonly #state: State;
  readonly #unbuilt: SavedState;

  constructor(state: State, build: () => T) {
    this.#state = state;
    this.#build = build;
    this.#unbuilt = state.save();
    this.#value = build();
  }

  get value(): T {
    if (this.dropped) throw new UsageError('This rebuildable state was dropped.');
    return this.#value as T;
  }

  drop(): void {
    if (this.#state.timeline.tick > 0) {
      throw new UsageError('Drop rebuildable state at tick 0, or a rewind would need it again.');
    }
    this.dropped = true;
    this.#value = undefined;
  }

  beginTick(): void {
    const state = this.#state;
    if (state.timeline.tick === 0) this.outset = { saved: state.save(), hash: state.hash() };
    this.#unfinished++;
  }

  endTick(): void {
    this.#unfinished--;
  }

  /** Brings the value to where it was at a moment of some run. `step` runs that many ticks. */
  goTo(target: SavedTimeline, outset: Outset | undefined, step: (ticks: number) => void): void {
    const state = this.#state;
    const { timeline } = state;
    if (this.leftBehind || this.#unfinished > 0 || !this.#leadsTo(target, outset)) {
      this.leftBehind = false;
      this.#unfinished++;
      state.load(this.#unbuilt);
      this.#value = this.#build();
      this.#unfinished = 0;
    }
    if (outset && target.tick > timeline.tick) {
      if (timeline.tick === 0) state.load(outset.saved);
      timeline.following(target, () => step(target.tick - timeline.tick));
    }
    this.outset = outset;
  }

  #leadsTo(target: SavedTimeline, outset: Outset | undefined): boolean {
    const now = this.#state.timeline.save();
    if (now.tick === 0) return true;
    if (now.tick > target.tick || this.outset?.hash !== outset?.hash) return false;
    // What was changed for the target's own tick has had no effect yet.
    const last = target.tick - 1;
    return HISTORIES.every((key) => {
      const [mine, theirs] = [upTo<unknown>(now[key], last), upTo<unknown>(target[key], last)];
      return isPrefix(mine, theirs, now.tick);
    });
  }
}
