/** Buckets in each doubling of time, so that a percentile is within about 2%. */
const STEPS = 16;
/** In milliseconds: about 15 ns. Anything shorter counts as no time at all. */
const SHORTEST = 2 ** -16;
const BUCKETS = 32 * STEPS;

/** Any number of durations in a fixed space, for their percentiles. */
export class Histogram {
  readonly #counts = new Float64Array(BUCKETS);
  #total = 0;

  add(ms: number): void {
    const bucket = ms > SHORTEST ? Math.round(Math.log2(ms / SHORTEST) * STEPS) : 0;
    this.#counts[Math.min(bucket, BUCKETS - 1)]++;
    this.#total++;
  }

  /** The duration that this share of the others do not exceed. */
  percentile(share: number): number {
    let longer = 0;
    for (let bucket = BUCKETS - 1; bucket > 0; bucket--) {
      longer += this.#counts[bucket];
      if (this.#total - longer < this.#total * share) return SHORTEST * 2 ** (bucket / STEPS);
    }
    return 0;
  }

  /** Makes all that it holds count for less. */
  fade(factor: number): void {
    for (let bucket = 0; bucket < BUCKETS; bucket++) this.#counts[bucket] *= factor;
    this.#total *= factor;
  }
}
