import { POINTS } from '../../terrain/cells.ts';
import { CHUNK_SIZE } from '../../terrain/layer.ts';
import type { Area, TerrainGrid } from '../../terrain/terrain.ts';
import { Mesh } from '../gpu/mesh.ts';
import type { Lens } from '../lens.ts';
import type { GroundMeshes } from './cell.ts';
import { addTop } from './tops.ts';
import { addWalls, SKIRT } from './walls.ts';
import { addWater } from './water.ts';

const HALF = CHUNK_SIZE / 2;

/** A square of ground. Its meshes are made when it is first seen, and again only once it changes. */
export class Chunk {
  /** Its middle. */
  readonly x: number;
  readonly y: number;
  readonly #terrain: TerrainGrid;
  readonly #index: number;
  readonly #area: Area;
  /** It and the chunks round it. */
  readonly #neighbourhood: number[] = [];
  #meshes: GroundMeshes | undefined;
  #stale = true;
  #seen = { own: -1, around: -1, rim: 0 };
  #lowest = 0;
  #highest = 0;

  constructor(terrain: TerrainGrid, index: number) {
    const { chunksAcross, width, depth } = terrain;
    const x0 = (index % chunksAcross) * CHUNK_SIZE;
    const y0 = Math.floor(index / chunksAcross) * CHUNK_SIZE;
    const x1 = Math.min(x0 + CHUNK_SIZE, width) - 1;
    this.#area = { x0, y0, x1, y1: Math.min(y0 + CHUNK_SIZE, depth) - 1 };
    this.#terrain = terrain;
    this.#index = index;
    this.x = x0 + HALF;
    this.y = y0 + HALF;
    for (const dy of [-1, 0, 1]) {
      for (const dx of [-1, 0, 1]) {
        if (!terrain.has(x0 + dx * CHUNK_SIZE, y0 + dy * CHUNK_SIZE)) continue;
        this.#neighbourhood.push(index + dy * chunksAcross + dx);
      }
    }
  }

  get meshes(): GroundMeshes {
    this.#survey();
    const meshes = (this.#meshes ??= { opaque: new Mesh(), translucent: new Mesh() });
    if (this.#stale) this.#build(meshes);
    return meshes;
  }

  isSeenBy(lens: Lens): boolean {
    if (!lens.sees(this.x, this.y, lens.eye.z, HALF, 1e4)) return false;
    this.#survey();
    const reach = (this.#highest - this.#lowest) / 2;
    return lens.sees(this.x, this.y, this.#lowest + reach, HALF, reach);
  }

  /** Finds how high it reaches, and whether it or the cells that touch it have changed. */
  #survey(): void {
    const { revisions, heights, water, wallColors, width, depth } = this.#terrain;
    const seen = this.#seen;
    let around = 0;
    for (const index of this.#neighbourhood) around += revisions[index];
    if (around === seen.around) return;

    const { x0, y0, x1, y1 } = this.#area;
    let [lowest, highest, rim] = [Infinity, -Infinity, 0];
    for (let y = Math.max(y0 - 1, 0); y <= Math.min(y1 + 1, depth - 1); y++) {
      for (let x = Math.max(x0 - 1, 0); x <= Math.min(x1 + 1, width - 1); x++) {
        const cell = y * width + x;
        const onRim = x < x0 || x > x1 || y < y0 || y > y1;
        for (let at = cell * POINTS; at < (cell + 1) * POINTS; at++) {
          lowest = Math.min(lowest, heights.values[at]);
          highest = Math.max(highest, heights.values[at], water.values[at]);
          if (onRim) rim = fold(fold(rim, heights.values[at] * 4096), water.values[at] * 4096);
        }
        if (!onRim) continue;
        for (let at = 16 * cell; at < 16 * (cell + 1); at++) rim = fold(rim, wallColors.values[at]);
      }
    }
    this.#stale ||= rim !== seen.rim || revisions[this.#index] !== seen.own;
    this.#seen = { own: revisions[this.#index], around, rim };
    this.#lowest = lowest - SKIRT;
    this.#highest = highest;
  }

  #build(meshes: GroundMeshes): void {
    const { x0, y0, x1, y1 } = this.#area;
    meshes.opaque.clear();
    meshes.translucent.clear();
    for (let y = y0; y <= y1; y++) {
      for (let x = x0; x <= x1; x++) {
        addTop(meshes, this.#terrain, x, y);
        addWalls(meshes, this.#terrain, x, y);
        addWater(meshes.translucent, this.#terrain, x, y);
      }
    }
    this.#stale = false;
  }
}

function fold(digest: number, value: number): number {
  return Math.imul(digest ^ value, 16_777_619) + 1;
}

/** All the chunks of a terrain. */
export function chunksOf(terrain: TerrainGrid): Chunk[] {
  return Array.from({ length: terrain.chunkCount }, (_, index) => new Chunk(terrain, index));
}
