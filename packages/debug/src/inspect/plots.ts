import type { EntityId, World } from 'tickwork';

/** Seconds of the past that a plot shows. */
export const PLOT_SECONDS = 4;

/** One value's recent past. */
export interface Plot {
  readonly ticks: number[];
  readonly values: number[];
}

/** Reads the value to plot, or undefined while the entity has none. */
export type Reader = (id: EntityId) => number | undefined;

/** Follows a few entities' values from frame to frame. */
export class Plots {
  readonly #world: World;
  #plots = new Map<EntityId, Plot>();
  #read: Reader | undefined;

  constructor(world: World) {
    this.#world = world;
  }

  /** Follows only these from now on. Those that it was following keep their past. */
  follow(ids: readonly EntityId[], read?: Reader): ReadonlyMap<EntityId, Plot> {
    this.#plots = new Map(ids.map((id) => [id, this.#plots.get(id) ?? { ticks: [], values: [] }]));
    this.#read = read;
    this.sample();
    return this.#plots;
  }

  sample(): void {
    const { tick, tickRate } = this.#world;
    for (const [id, { ticks, values }] of this.#plots) {
      const kept = ticks.findLastIndex((earlier) => earlier < tick) + 1;
      ticks.length = values.length = kept;
      while (ticks[0] < tick - PLOT_SECONDS * tickRate) {
        ticks.shift();
        values.shift();
      }
      const value = this.#read?.(id);
      if (value === undefined || !Number.isFinite(value)) continue;
      ticks.push(tick);
      values.push(value);
    }
  }
}
