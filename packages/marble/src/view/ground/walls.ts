import { math } from 'tickwork';
import { POINTS } from '../../terrain/cells.ts';
import type { TerrainGrid } from '../../terrain/terrain.ts';
import { materials } from '../gpu/mesh.ts';
import { dip, EAST, HAIR, NORTH, OPAQUE, SIDES } from './cell.ts';
import type { GroundMeshes } from './cell.ts';

/** How thick the map looks at its edge. */
export const SKIRT = 2;
/** How dark a wall is at its foot. */
const FOOT = 0.8;

/** Adds a wall on each side where a cell stands over its neighbour, in the colours of both. */
export function addWalls(meshes: GroundMeshes, terrain: TerrainGrid, x: number, y: number): void {
  const heights = terrain.heights.values;
  const colors = terrain.wallColors.values;
  const cell = y * terrain.width + x;
  for (const { dx, dy, left, right, otherLeft, otherRight } of SIDES) {
    const inside = terrain.has(x + dx, y + dy);
    const other = inside ? cell + dy * terrain.width + dx : cell;
    const topLeft = heights[cell * POINTS + left];
    const topRight = heights[cell * POINTS + right];
    const dropLeft = inside ? topLeft - heights[other * POINTS + otherLeft] : SKIRT;
    const dropRight = inside ? topRight - heights[other * POINTS + otherRight] : SKIRT;
    if (dropLeft < HAIR && dropRight < HAIR) continue;

    const alpha = Math.min(
      colors[16 * cell + 4 * left + 3],
      colors[16 * cell + 4 * right + 3],
      colors[16 * other + 4 * otherLeft + 3],
      colors[16 * other + 4 * otherRight + 3],
    );
    const mesh = alpha >= OPAQUE ? meshes.opaque : meshes.translucent;
    const first = mesh.vertexCount;
    mesh.surface(materials.wall);
    mesh.normal(dx, dy, 0);
    for (let end = 0; end < 2; end++) {
      // Where the two edges cross, the rest of the wall is the neighbour's.
      const drop = end ? dropRight : dropLeft;
      const along = drop < 0 ? dropLeft / (dropLeft - dropRight) : end;
      const east = x + math.lerp(EAST[left], EAST[right], along);
      const north = y + math.lerp(NORTH[left], NORTH[right], along);
      const top = math.lerp(topLeft, topRight, along);
      dip(mesh, colors, 16 * cell + 4 * (end ? right : left));
      mesh.vertex(east, north, top);
      dip(mesh, colors, 16 * other + 4 * (end ? otherRight : otherLeft), FOOT);
      mesh.vertex(east, north, top - Math.max(drop, 0));
    }
    mesh.quad(first, first + 1, first + 3, first + 2);
  }
}
