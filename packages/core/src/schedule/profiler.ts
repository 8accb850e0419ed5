/** What one system has cost since profiling began. */
export interface SystemCost {
  readonly name: string;
  /** Turns in which it was not skipped. */
  runs: number;
  ms: number;
  /** The sizes of its query, summed over its runs. */
  entities: number;
}

/** Times every system of a world until stopped. */
export interface Profiler {
  /** In run order, and updated in place. */
  readonly systems: readonly Readonly<SystemCost>[];
  stop(): void;
}

export interface Stopwatch {
  readonly now: () => number;
  /** By each system's position in run order. */
  readonly costs: SystemCost[];
}
