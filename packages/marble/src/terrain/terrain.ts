import { math, service } from 'tickwork';
import type { Hasher, KeptState } from 'tickwork';
import { corners, POINTS } from './cells.ts';
import type { Cells } from './cells.ts';
import { CHUNK_SIZE, Layer } from './layer.ts';
import type { Extent, SavedChunks } from './layer.ts';

interface SavedGrid {
  readonly bytes: number;
  readonly layers: readonly SavedChunks[];
}

/** A rectangle of cells, with both corners included and given in either order. */
export interface Area {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

/** The height of a cell's four triangles at a place in it, where both fractions run from 0 to 1. */
function interpolate(points: Float32Array, cell: number, east: number, north: number): number {
  const first = cell * POINTS;
  const x = east - 0.5;
  const y = north - 0.5;
  const sideways = Math.abs(x) > Math.abs(y);
  const side = sideways ? (x > 0 ? corners.se : corners.sw) : y > 0 ? corners.nw : corners.sw;
  const from = points[first + side];
  const to = points[first + side + (sideways ? corners.nw : corners.se)];
  const center = points[first + corners.center];
  const outwards = Math.abs(sideways ? x : y);
  return center + outwards * (from + to - 2 * center) + (sideways ? y : x) * (to - from);
}

/** The ground, as columns by cell. Read a layer's `values`, and change them with its `set`. */
export class TerrainGrid implements Extent, KeptState<SavedGrid> {
  readonly width: number;
  readonly depth: number;
  readonly chunksAcross: number;
  readonly chunkCount: number;
  readonly heights: Layer<Float32Array>;
  readonly water: Layer<Float32Array>;
  readonly flags: Layer<Uint16Array>;
  readonly velocities: Layer<Float32Array>;
  readonly colors: Layer<Uint8Array>;
  readonly wallColors: Layer<Uint8Array>;
  readonly textures: Layer<Uint8Array>;
  readonly textureNames: readonly string[];
  readonly layers: readonly Layer[];
  /**
   * For each chunk, a number that rises whenever one of its cells changes, by a restore too. It is
   * never rewound. A chunk's walls also depend on the cells next to it.
   */
  readonly revisions: Float64Array;

  /** Takes the arrays over. */
  constructor(cells: Cells) {
    this.width = cells.width;
    this.depth = cells.depth;
    this.chunksAcross = Math.ceil(cells.width / CHUNK_SIZE);
    this.chunkCount = this.chunksAcross * Math.ceil(cells.depth / CHUNK_SIZE);
    this.revisions = new Float64Array(this.chunkCount);
    const note = (chunk: number): void => void this.revisions[chunk]++;
    this.layers = [
      (this.heights = new Layer(cells.heights, this, note)),
      (this.water = new Layer(cells.water, this, note)),
      (this.flags = new Layer(cells.flags, this, note)),
      (this.velocities = new Layer(cells.velocities, this, note)),
      (this.colors = new Layer(cells.colors, this, note)),
      (this.wallColors = new Layer(cells.wallColors, this, note)),
      (this.textures = new Layer(cells.textures, this, note)),
    ];
    this.textureNames = cells.textureNames;
  }

  /** Whether a cell is on the map. */
  has(x: number, y: number): boolean {
    return x >= 0 && y >= 0 && x < this.width && y < this.depth;
  }

  /** The index of the cell under a place. Outside the map it is the nearest one. */
  cellAt(x: number, y: number): number {
    const column = math.clamp(Math.floor(x), 0, this.width - 1);
    return math.clamp(Math.floor(y), 0, this.depth - 1) * this.width + column;
  }

  heightAt(x: number, y: number): number {
    return this.heightIn(this.cellAt(x, y), x - Math.floor(x), y - Math.floor(y));
  }

  /** The height at a place in one cell, given as fractions of its sides. */
  heightIn(cell: number, east: number, north: number): number {
    return interpolate(this.heights.values, cell, east, north);
  }

  waterAt(x: number, y: number): number {
    return interpolate(this.water.values, this.cellAt(x, y), x - Math.floor(x), y - Math.floor(y));
  }

  /** Visits the cells of an area that are on the map. */
  each({ x0, y0, x1, y1 }: Area, visit: (cell: number) => void): void {
    const west = Math.max(Math.min(x0, x1), 0);
    const east = Math.min(Math.max(x0, x1), this.width - 1);
    const north = Math.min(Math.max(y0, y1), this.depth - 1);
    for (let y = Math.max(Math.min(y0, y1), 0); y <= north; y++) {
      for (let x = west; x <= east; x++) visit(y * this.width + x);
    }
  }

  /** Makes an area flat at a height. */
  level(area: Area, height: number): void {
    this.each(area, (cell) => {
      for (let point = 0; point < POINTS; point++) this.heights.set(cell, point, height);
    });
  }

  save(): SavedGrid {
    const saved = this.layers.map((layer) => layer.save());
    const bytes = saved.reduce((sum, layer) => sum + layer.bytes, 0);
    return { bytes, layers: saved.map(({ chunks }) => chunks) };
  }

  load(saved: SavedGrid | undefined): void {
    this.layers.forEach((layer, index) => layer.load(saved?.layers[index]));
  }

  hash(hasher: Hasher): void {
    for (const layer of [this.heights, this.water, this.flags, this.velocities]) layer.hash(hasher);
  }
}

/** A world's ground. Snapshots, restores and the hash cover it. */
export const Terrain = service<TerrainGrid>('Terrain');
