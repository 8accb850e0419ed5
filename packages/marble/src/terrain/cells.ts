/** The bits of a cell's flags. */
export const cellFlags = {
  ice: 1,
  acid: 2,
  sand: 4,
  kill: 8,
  trampoline: 16,
  noGrid: 32,
  track: 64,
  noNorthLine: 128,
  noSouthLine: 256,
  noEastLine: 512,
  noWestLine: 1024,
  flatShading: 2048,
} as const;

/** The order of a cell's points. North is +y and east is +x. Walls have no centre. */
export const corners = { sw: 0, nw: 1, se: 2, ne: 3, center: 4 } as const;

/** Points in a cell: its four corners and its centre, where its four triangles meet. */
export const POINTS = 5;

/** The most cells along a side of a map. */
export const LONGEST_SIDE = 1024;

/** A map as a file gives it: one column for each property, with x varying fastest. */
export interface Cells {
  readonly width: number;
  readonly depth: number;
  /** Five for each cell. */
  readonly heights: Float32Array;
  /** The surface of the water at five points. Below the ground, the cell is dry. */
  readonly water: Float32Array;
  /** Red, green, blue and alpha at five points, in sRGB from 0 to 255. */
  readonly colors: Uint8Array;
  /** The same at four corners. */
  readonly wallColors: Uint8Array;
  readonly flags: Uint16Array;
  /** X and y, in cells a second: of a track, and of any water. */
  readonly velocities: Float32Array;
  /** An index into `textureNames`, where 0 is none. */
  readonly textures: Uint8Array;
  readonly textureNames: readonly string[];
}

/** Cells whose every number is 0. */
export function blankCells(width: number, depth: number): Cells {
  const count = width * depth;
  return {
    width,
    depth,
    heights: new Float32Array(count * POINTS),
    water: new Float32Array(count * POINTS),
    colors: new Uint8Array(count * POINTS * 4),
    wallColors: new Uint8Array(count * 4 * 4),
    flags: new Uint16Array(count),
    velocities: new Float32Array(count * 2),
    textures: new Uint8Array(count),
    textureNames: [''],
  };
}

/** A colour's part, from 0 to 1, as a cell holds it. */
export function toByte(part: number): number {
  return part <= 0 ? 0 : part >= 1 ? 255 : Math.round(part * 255);
}
