import { math } from 'tickwork';
import { POINTS } from '../../terrain/cells.ts';
import type { TerrainGrid } from '../../terrain/terrain.ts';
import { materials } from '../gpu/mesh.ts';
import type { Mesh } from '../gpu/mesh.ts';
import { CENTER, EAST, HAIR, NORTH, SIDES } from './cell.ts';

/** Water has its full colour from this depth. */
const DEEP = 2;

/** Whether any of a cell is under water. */
export function isWet({ water, heights }: TerrainGrid, cell: number): boolean {
  for (let at = cell * POINTS; at < (cell + 1) * POINTS; at++) {
    if (water.values[at] > heights.values[at] + HAIR) return true;
  }
  return false;
}

function tint(mesh: Mesh, depth: number): void {
  const share = math.clamp(depth / DEEP, 0, 1);
  mesh.color(80 - 60 * share, 195 - 75 * share, 225 - 25 * share, 95 + 75 * share);
}

/** Adds a cell's water, with a side wherever it stands over both the ground and the water beside it. */
export function addWater(mesh: Mesh, terrain: TerrainGrid, x: number, y: number): void {
  const cell = y * terrain.width + x;
  if (!isWet(terrain, cell)) return;
  const water = terrain.water.values;
  const heights = terrain.heights.values;
  const flow = terrain.velocities.values;
  const at = cell * POINTS;
  const first = mesh.vertexCount;
  mesh.surface(materials.water, 0, flow[2 * cell], flow[2 * cell + 1]);
  mesh.normal(water[at] - water[at + 2], water[at] - water[at + 1], 1);
  for (let point = 0; point < POINTS; point++) {
    tint(mesh, water[at + point] - heights[at + point]);
    mesh.vertex(x + EAST[point], y + NORTH[point], water[at + point]);
  }
  for (const { dx, dy, left, right, otherLeft, otherRight } of SIDES) {
    mesh.triangle(first + left, first + right, first + CENTER);
    if (!terrain.has(x + dx, y + dy)) continue;
    const other = at + (dy * terrain.width + dx) * POINTS;
    const lowLeft = Math.max(
      heights[at + left],
      heights[other + otherLeft],
      water[other + otherLeft],
    );
    const lowRight = Math.max(
      heights[at + right],
      heights[other + otherRight],
      water[other + otherRight],
    );
    if (water[at + left] - lowLeft < HAIR && water[at + right] - lowRight < HAIR) continue;
    mesh.normal(dx, dy, 0);
    tint(mesh, DEEP);
    mesh.quad(
      first + left,
      mesh.vertex(x + EAST[left], y + NORTH[left], Math.min(lowLeft, water[at + left])),
      mesh.vertex(x + EAST[right], y + NORTH[right], Math.min(lowRight, water[at + right])),
      first + right,
    );
  }
}
