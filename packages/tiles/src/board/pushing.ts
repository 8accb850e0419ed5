import type { Board } from './board.ts';
import type { Direction } from './directions.ts';
import type { Piece } from './piece.ts';

/** Breaks the marbles whose centres are in a cell. */
export function shatterIn(board: Board, cell: number): void {
  for (const actor of board.actorsIn(cell)) actor.send('shatter');
}

/** Lets a stone come down in the cell to which it has been moved. */
export function land(stone: Piece): void {
  const { board, cell } = stone;
  if (!stone.floats) shatterIn(board, cell);
  const item = board.itemAt(cell);
  item?.family.crushed?.(item, stone);
  if (stone.exists) stone.family.moved?.(stone);
}

/** Moves a stone to a cell, unless another is there. Says whether it moved. */
export function moveTo(stone: Piece, cell: number): boolean {
  const { board } = stone;
  if (!stone.isPlaced || !board.isVacant(cell)) return false;
  board.put(stone, cell);
  board.players.moves++;
  stone.announce('push');
  land(stone);
  return true;
}

/** Moves a stone by one cell, if it can. */
export function slide(stone: Piece, direction: Direction): boolean {
  return moveTo(stone, stone.board.step(stone.cell, direction));
}

/** Gives a stone an impulse, to which it answers in its own way. */
export function push(stone: Piece | undefined, direction: Direction, by?: Piece): void {
  if (!stone?.isPlaced) return;
  const { pushed } = stone.family;
  if (pushed) pushed(stone, direction, by);
  else if (stone.isMovable) slide(stone, direction);
}

/** Has two stones change places. */
export function exchange(stone: Piece, other: Piece): void {
  const { board, cell: from } = stone;
  const to = other.cell;
  board.lift(other);
  board.put(stone, to);
  board.put(other, from);
  board.players.moves++;
  stone.announce('push');
  if (!other.floats) shatterIn(board, from);
  other.family.moved?.(other);
}
