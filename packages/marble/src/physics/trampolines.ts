import { component, system } from 'tickwork';
import type { World } from 'tickwork';
import { cellFlags, POINTS } from '../terrain/cells.ts';
import { Terrain } from '../terrain/terrain.ts';
import type { TerrainGrid } from '../terrain/terrain.ts';

/** A trampoline cell that a ball has pressed down. */
const Dent = component('Dent', { cell: 'u32', depth: 'f64' }, { sparse: true });

/** Heights are single floats, which add and subtract multiples of this without drifting. */
const GRAIN = 1 / 4096;
const DEEPEST = 0.25;

function raise({ heights }: TerrainGrid, cell: number, by: number): void {
  for (let point = 0; point < POINTS; point++) {
    heights.set(cell, point, heights.values[cell * POINTS + point] + by);
  }
}

/** Presses a cell down if it is a trampoline. Returns by how much. */
export function dent(world: World, cell: number, wanted: number): number {
  const terrain = world.service(Terrain);
  if (!(terrain.flags.values[cell] & cellFlags.trampoline)) return 0;
  const depth = Math.round(Math.min(wanted, DEEPEST) / GRAIN) * GRAIN;
  raise(terrain, cell, -depth);
  world.spawn(Dent({ cell, depth }));
  return depth;
}

/** Lets trampolines come back up. */
export const mendTrampolines = system('mendTrampolines', {
  stage: 'update',
  query: [Dent],
  writes: [Dent],
  tunables: { rate: { value: 0.5, min: 0.1, max: 10, unit: 'cells a second' } },
  run({ world, entities, columns, tunables, dt }) {
    const { cell, depth } = columns(Dent);
    for (const id of entities) {
      const row = world.rowOf(id, Dent);
      const step = Math.min(
        depth[row],
        Math.max(1, Math.round((tunables.rate * dt) / GRAIN)) * GRAIN,
      );
      raise(world.service(Terrain), cell[row], step);
      depth[row] -= step;
      if (depth[row] === 0) world.destroy(id);
    }
  },
});
