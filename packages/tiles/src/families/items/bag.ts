import { itemFamily } from '../../board/family.ts';
import {
  contentsOf,
  INVENTORY_SIZE,
  inventoryOf,
  openBagOf,
  setContents,
  stow,
} from '../../board/inventory.ts';
import { canPickUp } from '../../physics/visits.ts';

/** What it holds is in its `contents`. */
export const bag = itemFamily('bag', {
  doc: 'While it is in hand, what is picked up goes into it. Dropping it and picking it up again empties it.',
  under(item, actor) {
    const { board } = item;
    const pack = board.packOf(actor.player);
    if (!pack || !canPickUp(actor, item) || openBagOf(actor)) return;
    const inside = contentsOf(item);
    const taken = inside.splice(0, INVENTORY_SIZE - inventoryOf(board, actor.player).length);
    setContents(item, inside);
    for (const each of taken) stow(pack, each);
  },
});
