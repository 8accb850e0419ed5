import { Histogram } from './histogram.ts';

/** What a system, or a whole tick or frame, has cost. A turn is one tick or one frame. */
export interface Figures {
  /** In all. */
  readonly ms: number;
  /** The sizes of its query, summed over its runs. */
  readonly entities: number;
  /** Turns in which it was not skipped. */
  readonly runs: number;
  /** Per turn, skipped ones included, so that the systems add up to the whole. */
  readonly meanMs: number;
  readonly p95Ms: number;
  /** Per run. */
  readonly meanEntities: number;
  /** Per second of its own running time. */
  readonly entitiesPerSecond: number;
}

function ratio(amount: number, over: number): number {
  return over > 0 ? amount / over : 0;
}

/** Sums one thing's costs. */
export class Tally {
  readonly #batches = new Histogram();
  #ms = 0;
  #entities = 0;
  #runs = 0;
  #batchMs = 0;

  add(ms: number, entities: number): void {
    this.#ms += ms;
    this.#batchMs += ms;
    this.#entities += entities;
    this.#runs++;
  }

  endBatch(turns: number): void {
    this.#batches.add(this.#batchMs / turns);
    this.#batchMs = 0;
  }

  fade(factor: number): void {
    this.#ms *= factor;
    this.#entities *= factor;
    this.#runs *= factor;
    this.#batches.fade(factor);
  }

  /** `whole` is the tally of the ticks or frames that this is a part of. */
  figures(whole: Tally = this): Figures {
    return {
      ms: this.#ms,
      entities: this.#entities,
      runs: this.#runs,
      meanMs: ratio(this.#ms, whole.#runs),
      p95Ms: this.#batches.percentile(0.95),
      meanEntities: ratio(this.#entities, this.#runs),
      entitiesPerSecond: ratio(this.#entities, this.#ms / 1000),
    };
  }
}
