import { cellFlags, POINTS } from '../../terrain/cells.ts';
import type { TerrainGrid } from '../../terrain/terrain.ts';
import { marks, materials } from '../gpu/mesh.ts';
import type { Mesh } from '../gpu/mesh.ts';
import { CENTER, dip, EAST, HAIR, NORTH, OPAQUE, SIDES } from './cell.ts';
import type { GroundMeshes } from './cell.ts';

/** Our own patterns, by the names of the pictures that they stand in for. Any other is mottled. */
const STAND_INS = new Map<string, number>([
  ['', materials.plain],
  ['blank.png', materials.plain],
  ['ice.png', materials.ice],
  ['sand.png', materials.sand],
  ['acid.png', materials.acid],
  ['track.png', materials.track],
  ['water.png', materials.water],
  ['texture2.png', materials.paved],
  ['texture3.png', materials.planked],
]);

/** Slopes that differ by more meet in a crease. */
const CREASE = 1.2;
/** How dark a corner grows for each cell that stands over it. */
const NOOK = 0.11;

const slopesX = new Float64Array(POINTS);
const slopesY = new Float64Array(POINTS);
const shades = new Float64Array(POINTS);

/** How a cell behaves comes before its picture, since the player has to know it. */
function materialOf({ flags, textures, textureNames }: TerrainGrid, cell: number): number {
  const bits = flags.values[cell];
  if (bits & cellFlags.acid) return materials.acid;
  if (bits & cellFlags.track) return materials.track;
  if (bits & cellFlags.ice) return materials.ice;
  if (bits & cellFlags.sand) return materials.sand;
  if (bits & cellFlags.trampoline) return materials.trampoline;
  return STAND_INS.get(textureNames[textures.values[cell]] ?? '') ?? materials.mottled;
}

function marksOf(bits: number): number {
  const deadly = bits & cellFlags.kill ? marks.deadly : 0;
  if (bits & cellFlags.noGrid) return deadly;
  // The four flags that hide lines are in the order of the marks that show them.
  return deadly | (~(bits / cellFlags.noNorthLine) & 15);
}

/** Finds the slope at a corner, as a mean of the cells that run into it, and how shut in it is. */
function surveyCorner(terrain: TerrainGrid, x: number, y: number, corner: number): void {
  const heights = terrain.heights.values;
  const height = heights[(y * terrain.width + x) * POINTS + corner];
  let count = 0;
  let sumX = 0;
  let sumY = 0;
  shades[corner] = 1;
  for (let turn = 0; turn < 4; turn++) {
    const point = corner ^ turn;
    const column = x + EAST[corner] - EAST[point];
    const row = y + NORTH[corner] - NORTH[point];
    if (!terrain.has(column, row)) continue;
    const at = (row * terrain.width + column) * POINTS;
    const rise = heights[at + point] - height;
    if (rise > HAIR) shades[corner] -= NOOK * Math.min(1, 2 * rise);
    if (Math.abs(rise) > HAIR) continue;
    const slopeX = heights[at + (point | 2)] - heights[at + (point & 1)];
    const slopeY = heights[at + (point | 1)] - heights[at + (point & 2)];
    if (count && Math.abs(slopeX - sumX / count) + Math.abs(slopeY - sumY / count) > CREASE)
      continue;
    sumX += slopeX;
    sumY += slopeY;
    count++;
  }
  slopesX[corner] = sumX / count;
  slopesY[corner] = sumY / count;
}

function addFacets(mesh: Mesh, terrain: TerrainGrid, x: number, y: number): void {
  const heights = terrain.heights.values;
  const at = (y * terrain.width + x) * POINTS;
  for (const { dx, dy, left, right } of SIDES) {
    const outwards = heights[at + left] + heights[at + right] - 2 * heights[at + CENTER];
    const along = heights[at + right] - heights[at + left];
    mesh.normal(dy * along - dx * outwards, -dx * along - dy * outwards, 1);
    mesh.triangle(
      addPoint(mesh, terrain, x, y, left),
      addPoint(mesh, terrain, x, y, right),
      addPoint(mesh, terrain, x, y, CENTER),
    );
  }
}

function addPoint(mesh: Mesh, terrain: TerrainGrid, x: number, y: number, point: number): number {
  const at = (y * terrain.width + x) * POINTS + point;
  dip(mesh, terrain.colors.values, 4 * at, shades[point]);
  return mesh.vertex(x + EAST[point], y + NORTH[point], terrain.heights.values[at]);
}

/** Whether two triangles will do for a cell, as they do for most. */
function isEven({ heights, colors }: TerrainGrid, cell: number): boolean {
  const at = cell * POINTS;
  const middle = 2 * heights.values[at + CENTER];
  if (Math.abs(heights.values[at] + heights.values[at + 3] - middle) > HAIR) return false;
  if (Math.abs(heights.values[at + 1] + heights.values[at + 2] - middle) > HAIR) return false;
  for (let part = 4 * at + 4; part < 4 * (at + POINTS); part++) {
    if (colors.values[part] !== colors.values[part - 4]) return false;
  }
  return shades[CENTER] === 1;
}

/** Adds the upper face of a cell. */
export function addTop(meshes: GroundMeshes, terrain: TerrainGrid, x: number, y: number): void {
  const cell = y * terrain.width + x;
  let faintest = 255;
  let strongest = 0;
  for (let point = 0; point < POINTS; point++) {
    const alpha = terrain.colors.values[4 * (cell * POINTS + point) + 3];
    faintest = Math.min(faintest, alpha);
    strongest = Math.max(strongest, alpha);
  }
  if (strongest === 0) return;

  slopesX[CENTER] = slopesY[CENTER] = shades[CENTER] = 0;
  for (let corner = 0; corner < 4; corner++) {
    surveyCorner(terrain, x, y, corner);
    slopesX[CENTER] += slopesX[corner] / 4;
    slopesY[CENTER] += slopesY[corner] / 4;
    shades[CENTER] += shades[corner] / 4;
  }
  const mesh = faintest >= OPAQUE ? meshes.opaque : meshes.translucent;
  const bits = terrain.flags.values[cell];
  const flow = terrain.velocities.values;
  mesh.surface(materialOf(terrain, cell), marksOf(bits), flow[2 * cell], flow[2 * cell + 1]);
  if (bits & cellFlags.flatShading) return addFacets(mesh, terrain, x, y);

  const even = isEven(terrain, cell);
  const first = mesh.vertexCount;
  for (let point = 0; point < (even ? CENTER : POINTS); point++) {
    mesh.normal(-slopesX[point], -slopesY[point], 1);
    addPoint(mesh, terrain, x, y, point);
  }
  if (even) return mesh.quad(first, first + 2, first + 3, first + 1);
  for (const { left, right } of SIDES) mesh.triangle(first + left, first + right, first + CENTER);
}
