import { itemFamily, stoneFamily } from '../../board/family.ts';
import { give } from '../../board/inventory.ts';
import type { Piece } from '../../board/piece.ts';
import { canPickUp } from '../../physics/visits.ts';

function explode(stone: Piece): void {
  stone.become('it-explosion1');
}

/** A stone that can be carried. */
export const brake = stoneFamily('brake', {
  doc: 'Stops bolders and other stones. A marble picks it up like an item.',
  blocks: () => false,
  placed({ board, cell }) {
    const item = board.itemAt(cell);
    if (item?.family.name === 'blockerSlot') item.remove();
  },
  under(stone, actor) {
    if (!canPickUp(actor, stone)) return;
    stone.remove();
    give(actor, stone.board.make('it-brake'));
  },
  lit: explode,
  messages: { expl: explode },
});

function standUp(item: Piece): void {
  if (item.board.isVacant(item.cell)) item.become('st-brake');
}

/** The same, while it is carried. */
export const brakeItem = itemFamily('brakeItem', {
  doc: 'Turns into a brake stone when it is dropped.',
  use: ({ board }, actor) => (board.isVacant(actor.cell) ? 'drop' : 'keep'),
  placed: standUp,
  dropped: standUp,
});
