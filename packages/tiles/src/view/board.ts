import type { Board } from '../board/board.ts';
import { paintActors, paintBands } from './actors.ts';
import type { Easel } from './easel.ts';
import { paintBeams, paintCells, paintFloor, paintItem, paintShadow, paintStone } from './grid.ts';
import type { Patch } from './grid.ts';

/** Draws a patch of a board from the bottom up, `alpha` of the way from the last tick but one. */
export function paintBoard(
  easel: Easel,
  board: Board,
  patch: Patch,
  alpha: number,
  hasShadows = true,
): void {
  paintCells(easel, board, patch, paintFloor);
  paintCells(easel, board, patch, paintItem);
  if (hasShadows) paintCells(easel, board, patch, paintShadow);
  paintCells(easel, board, patch, paintBeams);
  paintBands(easel, board, alpha);
  paintActors(easel, board, alpha, false);
  paintCells(easel, board, patch, paintStone);
  paintActors(easel, board, alpha, true);
}
