// Smart blocks as shapes on a grid. All measures here are in cells.
import type { Point } from 'tickwork/scene';
import { combine, turnPoint } from './symmetry.ts';
import type { Symmetry } from './symmetry.ts';

/** Unturned, both slopes rise to the right. */
export type Shape = 'square' | 'slope' | 'wideSlope';

/** A smart block. Its place is the centre of its cell, which for a wide slope is the higher one. */
export interface Block extends Point, Symmetry {
  readonly shape: Shape;
}

/** The part of a block in one cell, told by which halves of the cell's sides it covers. */
export interface Cell extends Point {
  /** A bit for each of `HALF_SIDES`. */
  readonly cover: number;
}

/** The middles of the halves of a cell's sides, anticlockwise from the left of the bottom. */
export const HALF_SIDES: readonly Point[] = [0, 3, 2, 1].flatMap((turns) =>
  [-0.25, 0.25].map((x) => turnPoint({ x, y: -0.5 }, { mirrored: false, turns })),
);

export const WHOLE = 0xff;

const CELLS: Readonly<Record<Shape, readonly Cell[]>> = {
  square: [{ x: 0, y: 0, cover: WHOLE }],
  slope: [{ x: 0, y: 0, cover: 0b0000_1111 }],
  wideSlope: [
    { x: 0, y: 0, cover: 0b1000_1111 },
    { x: -1, y: 0, cover: 0b0000_0111 },
  ],
};

function turnCover(cover: number, { mirrored, turns }: Symmetry): number {
  let turned = 0;
  for (let bit = 0; bit < 8; bit++) {
    turned |= ((cover >> bit) & 1) << (((mirrored ? 1 - bit : bit) - 2 * turns) & 7);
  }
  return turned;
}

function placeIn(block: Block, point: Point): Point {
  const { x, y } = turnPoint(point, block);
  return { x: block.x + x, y: block.y + y };
}

export function cellsOf(block: Block): Cell[] {
  return CELLS[block.shape].map((cell) => ({
    ...placeIn(block, cell),
    cover: turnCover(cell.cover, block),
  }));
}

/** From a block's place to the middle of its object. */
export function toMiddle(block: Pick<Block, 'shape'> & Symmetry): Point {
  return turnPoint({ x: block.shape === 'wideSlope' ? -0.5 : 0, y: 0 }, block);
}

/** A block moved about the origin. */
export function turnBlock(block: Block, symmetry: Symmetry): Block {
  return { shape: block.shape, ...turnPoint(block, symmetry), ...combine(block, symmetry) };
}

/** Blocks need not lie on the editor's grid, only on each other's, to a fiftieth of a cell. */
export function keyOf(x: number, y: number): string {
  return `${Math.round(x * 50) + 0},${Math.round(y * 50) + 0}`;
}
