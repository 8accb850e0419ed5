import type { World } from '../world.ts';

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

export function profile(world: World, now: () => number): Profiler {
  const systems: SystemCost[] = [];
  let start = 0;
  function listSystems(): void {
    const soFar = new Map(systems.splice(0).map((cost) => [cost.name, cost]));
    for (const { name } of world.systems) {
      systems.push(soFar.get(name) ?? { name, runs: 0, ms: 0, entities: 0 });
    }
  }
  listSystems();
  const stop = world.watch({
    afterReload: listSystems,
    beforeSystem() {
      start = now();
    },
    afterSystem(position, entities) {
      const cost = systems[position];
      cost.ms += now() - start;
      cost.runs++;
      cost.entities += entities;
    },
  });
  return { systems, stop };
}
