import { UsageError } from 'tickwork';
import type { Board } from '../board/board.ts';
import { tileLimits } from '../board/board.ts';
import { stow } from '../board/inventory.ts';
import type { Piece } from '../board/piece.ts';
import { Cell, gridLayers } from '../board/state.ts';
import { enterCell } from '../physics/visits.ts';
import { catchUp } from './follow.ts';

/** What a cell has for a floor until it is given another. */
export const DEFAULT_FLOOR = 'fl-metal';

/** Empties a board and gives it a size. Its cells have no floors yet. */
export function resize(board: Board, width: number, height: number): void {
  const { world, grid } = board;
  const fits = (side: number): boolean =>
    Number.isInteger(side) && side >= 1 && side <= tileLimits.side;
  if (grid.started) throw new UsageError('The world cannot be created again once play has begun.');
  if (!fits(width) || !fits(height) || width * height > tileLimits.cells) {
    throw new UsageError(
      `A world cannot be ${width} by ${height}. Each side is from 1 to ${tileLimits.side}, with ${tileLimits.cells} cells at most.`,
    );
  }
  for (let cell = 0; cell < grid.width * grid.height; cell++) {
    for (const layer of gridLayers) board.at(layer, cell)?.remove();
  }
  for (const actor of board.actors) actor.remove();
  // Cells are never destroyed, so each keeps its row.
  for (let count = world.countOf(Cell); count < width * height; count++) world.spawnNow(Cell);
  grid.width = width;
  grid.height = height;
}

/** Lays the default floor where a level has laid none. */
export function floorIn(board: Board, cell: number): Piece {
  return board.floorAt(cell) ?? board.add(DEFAULT_FLOOR, cell);
}

function pack(board: Board): Piece {
  const holder = board.make('it-bag');
  for (let life = 0; life < board.laws.extraLives; life++) stow(holder, board.make('it-extralife'));
  if (board.laws.twoPlayerGame) stow(holder, board.make('it-yinyang'));
  return holder;
}

/** Ends the building of a level, and sets all its pieces going. */
export function begin(board: Board): void {
  const { grid, players } = board;
  const sleepers: Piece[] = [];
  for (let cell = 0; cell < grid.width * grid.height; cell++) {
    floorIn(board, cell);
    for (const layer of gridLayers) {
      const piece = board.at(layer, cell);
      if (piece?.family.placed) sleepers.push(piece);
    }
  }
  players.blackPack = pack(board).entity;
  players.whitePack = pack(board).entity;
  grid.started = true;
  for (const piece of [...sleepers, ...board.actors])
    if (piece.exists) piece.family.placed?.(piece);
  for (const actor of board.actors) enterCell(actor);
  grid.lightIsStale = true;
  board.light.update();
  catchUp(board);
}
