import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { NOWHERE } from '../../board/state.ts';

function plant(item: Piece, cell: number): void {
  for (const { color, player, bodies, row } of item.board.actors) {
    if (player >= 0 && color === item.text('only')) bodies.flag[row] = cell;
  }
}

/** Its attribute `only` is the colour of marble that it serves. */
export const flag = itemFamily('flag', {
  doc: 'Where it is dropped, the marble of its colour comes back after losing a life.',
  dropped: (item) => plant(item, item.cell),
  taken: (item) => plant(item, NOWHERE),
});
