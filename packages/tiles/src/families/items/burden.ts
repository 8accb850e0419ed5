import { itemFamily } from '../../board/family.ts';
import { inventoryOf } from '../../board/inventory.ts';

const ADDED_MASS = 10;

/** Cannot be put down. */
export const weight = itemFamily('weight', {
  doc: 'Makes the marble much heavier, and cannot be dropped.',
  taken: (_, { bodies, row }) => void (bodies.mass[row] += ADDED_MASS),
  use: () => 'keep',
});

/** Adds to the friction of every floor. */
export const pin = itemFamily('pin', {
  doc: 'Gives the marble a grip on any floor, while it is carried.',
  taken: (_, { bodies, row }) => void (bodies.spiked[row] = 1),
  dropped(item, { board, bodies, row, player }) {
    bodies.spiked[row] = Number(inventoryOf(board, player).some(({ kind }) => kind === item.kind));
  },
});
