import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';

/** Loses a stone that is over an abyss, water or a swamp. */
export function sinkIn(stone: Piece): void {
  const depth = stone.board.floorAt(stone.cell)?.family.depth;
  if (!depth) return;
  stone.announce(depth === 'abyss' ? 'fall' : 'splash');
  stone.remove();
}

/** Leaves nothing behind when it sinks. */
export const block = stoneFamily('block', {
  doc: 'Can be pushed, and is lost in an abyss, water or a swamp.',
  movable: true,
  cellChanged: sinkIn,
});
