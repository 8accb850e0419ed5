// Draws what stands in the cells: floors, items, beams and stones.
import type { Box } from 'tickwork/scene';
import type { Board } from '../board/board.ts';
import { DIRECTIONS, STEP_X, STEP_Y } from '../board/directions.ts';
import type { Piece } from '../board/piece.ts';
import { albumOf } from './art/pictures.ts';
import type { Easel } from './easel.ts';

const WHITE = 0xffffff;
/** Two shadows, near and far, make one with a soft edge. */
const SHADOW_OFFSETS = [0.07, 0.15];
const SHADOW = 0.2;

/** The cells to draw: from `left` and `top` up to, but without, `right` and `bottom`. */
export class Patch {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  /** Covers a box of the scene, and a cell more for the shadows and beams that reach into it. */
  cover({ grid }: Board, box: Readonly<Box>, size: number): this {
    this.left = Math.max(0, Math.floor(box.left / size) - 1);
    this.top = Math.max(0, Math.floor(-box.top / size) - 1);
    this.right = Math.min(grid.width, Math.ceil(box.right / size) + 1);
    this.bottom = Math.min(grid.height, Math.ceil(-box.bottom / size) + 1);
    return this;
  }
}

/** Draws something of one cell, whose middle is at `x` and `y`. */
type CellPainter = (easel: Easel, board: Board, cell: number, x: number, y: number) => void;

/** Calls a painter for each cell of a patch. */
export function paintCells(easel: Easel, board: Board, patch: Patch, paint: CellPainter): void {
  for (let y = patch.top; y < patch.bottom; y++) {
    for (let x = patch.left; x < patch.right; x++) {
      paint(easel, board, y * board.grid.width + x, x + 0.5, y + 0.5);
    }
  }
}

function wearsGlasses(board: Board): boolean {
  const pack = board.packOf(board.players.current);
  for (let id = pack ? board.tiles.contents[pack.id] : 0; id !== 0; id = board.tiles.next[id]) {
    if (board.pieceOf(id)?.kind.name === 'it-glasses') return true;
  }
  return false;
}

/** Whether a player sees it. A death stone shows when it is touched, and through glasses. */
function isSeen(piece: Piece): boolean {
  if (!piece.is('invisible')) return true;
  return (
    piece.family.name === 'deathStone' && (piece.state === 'active' || wearsGlasses(piece.board))
  );
}

/** Stones shrink as they fall, sink or leap away, and grow as they come. */
function sizeOf({ state, progress, family }: Piece): number {
  if (state === 'falling' || state === 'leaving' || state === 'breaking') return 1 - progress;
  if (state === 'appearing' && family.name === 'chess') return progress;
  if (family.name !== 'blocker' && family.name !== 'sprout') return 1;
  return state === 'growing' ? progress : state === 'shrinking' ? 1 - progress : 1;
}

function stoneSize(stone: Piece): number {
  return stone.family.name === 'thief' ? 1 : sizeOf(stone);
}

/** The bottom layer. */
export const paintFloor: CellPainter = (easel, board, cell, x, y) => {
  const floor = board.floorAt(cell);
  if (floor) easel.stamp(albumOf(floor).imageOf(floor, easel.seconds), x, y);
};

/** What lies on the floor, with a slight shadow if it stands up from it. */
export const paintItem: CellPainter = (easel, board, cell, x, y) => {
  const item = board.itemAt(cell);
  if (!item || !isSeen(item)) return;
  const album = albumOf(item);
  const image = album.imageOf(item, easel.seconds);
  if (!album.isFlat) easel.stamp(image, x + 0.04, y + 0.05, 1, easel.tint(0, 0.3));
  easel.stamp(image, x, y);
};

/** Light, from the middle of the cell that it comes from to the middle of this one. */
export const paintBeams: CellPainter = (easel, board, cell, x, y) => {
  const rays = board.cells.rays[cell];
  if (rays === 0) return;
  const shimmer = 1 + 0.12 * Math.sin(easel.seconds * 9);
  for (const direction of DIRECTIONS) {
    if (!(rays & (1 << direction))) continue;
    const fromX = x - STEP_X[direction];
    const fromY = y - STEP_Y[direction];
    easel.line(fromX, fromY, x, y, 0.3 * shimmer, easel.tint(0xff2010, 0.22));
    easel.line(fromX, fromY, x, y, 0.14, easel.tint(0xff3020, 0.85));
    easel.line(fromX, fromY, x, y, 0.045, 0xfff0e8);
  }
  if (board.cells.beam[cell] === 0) easel.stamp('glow', x, y, 0.8, easel.tint(0xff6040, 0.9, true));
};

/** A stone's own picture, in black, so that the shadow of a grate has its bars. */
export const paintShadow: CellPainter = (easel, board, cell, x, y) => {
  const stone = board.stoneAt(cell);
  if (!stone || !isSeen(stone) || albumOf(stone).isFlat) return;
  const image = albumOf(stone).imageOf(stone, easel.seconds);
  const tint = easel.tint(0, SHADOW);
  for (const offset of SHADOW_OFFSETS)
    easel.stamp(image, x + offset, y + offset, stoneSize(stone), tint);
};

/** The top layer. */
export const paintStone: CellPainter = (easel, board, cell, x, y) => {
  const stone = board.stoneAt(cell);
  if (!stone || !isSeen(stone)) return;
  if (stone.family.name === 'chameleon') return paintFloor(easel, board, cell, x, y);
  const tint = stone.state === 'burning' ? 0xffb080 : WHITE;
  easel.stamp(albumOf(stone).imageOf(stone, easel.seconds), x, y, stoneSize(stone), tint);
  // An oxyd that waits for its twin breathes.
  if (stone.state === 'open' && stone.family.name === 'oxyd') {
    const breath = 0.25 + 0.2 * Math.sin(easel.seconds * 6);
    easel.stamp('glow', x, y, 1.7, easel.tint(WHITE, breath, true));
  }
};
