import type { Board } from '../board/board.ts';
import { gridLayers, NOWHERE } from '../board/state.ts';

/** The four cells beside one, as offsets. */
export const BESIDE = [
  [0, -1],
  [1, 0],
  [0, 1],
  [-1, 0],
] as const;
/** The four cells at its corners. */
export const DIAGONAL = [
  [1, -1],
  [1, 1],
  [-1, 1],
  [-1, -1],
] as const;
/** All eight. */
export const AROUND = [...BESIDE, ...DIAGONAL] as const;

type Offsets = readonly (readonly [number, number])[];

/** The cells at some offsets from one, as far as they are on the grid. */
export function cellsNear(board: Board, cell: number, offsets: Offsets): number[] {
  return offsets.map(([dx, dy]) => board.offset(cell, dx, dy)).filter((each) => each !== NOWHERE);
}

/** Sends a message to all that lies in some cells. */
export function tellAll(board: Board, cells: readonly number[], message: string): void {
  for (const cell of cells) for (const layer of gridLayers) board.at(layer, cell)?.send(message);
}

/** Blows cells up: what can stand it is told, and other items give way to an explosion. */
export function blast(board: Board, cells: readonly number[], explosion: string): void {
  for (const cell of cells) {
    board.stoneAt(cell)?.send('expl');
    const item = board.itemAt(cell);
    if (item?.family.sturdy) item.send('expl');
    else board.add(explosion, cell);
    board.floorAt(cell)?.send('expl');
  }
}
