import type { Mesh } from '../gpu/mesh.ts';

/** Where a chunk's triangles go. */
export interface GroundMeshes {
  readonly opaque: Mesh;
  readonly translucent: Mesh;
}

/** How far east and north each of a cell's points lies in it. */
export const EAST = [0, 0, 1, 1, 0.5];
export const NORTH = [0, 1, 0, 1, 0.5];
export const CENTER = 4;

/** Heights that differ by less are the same. */
export const HAIR = 0.004;
/** An alpha from here up counts as whole. */
export const OPAQUE = 250;

/**
 * A cell's sides, anticlockwise: the way that each faces, its corners from left to right as seen
 * from outside, and the corners of the neighbour that meet those.
 */
export const SIDES = [
  { dx: 0, dy: -1, left: 0, right: 2, otherLeft: 1, otherRight: 3 },
  { dx: 1, dy: 0, left: 2, right: 3, otherLeft: 0, otherRight: 1 },
  { dx: 0, dy: 1, left: 3, right: 1, otherLeft: 2, otherRight: 0 },
  { dx: -1, dy: 0, left: 1, right: 0, otherLeft: 3, otherRight: 2 },
] as const;

/** Takes the colour that begins at an index of a layer, darkened to a shade. */
export function dip(mesh: Mesh, colors: Uint8Array, at: number, shade = 1): void {
  mesh.color(colors[at] * shade, colors[at + 1] * shade, colors[at + 2] * shade, colors[at + 3]);
}
