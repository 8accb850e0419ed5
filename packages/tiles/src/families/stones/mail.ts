import { bit, DIRECTIONS, opposite } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import { dropWielded } from '../../board/inventory.ts';
import type { Piece } from '../../board/piece.ts';
import { NOWHERE } from '../../board/state.ts';
import { asDirection, directionField } from '../attributes.ts';

/** The first cell past the pipes that lead from a stone. A ring of pipes has none. */
function outletOf(stone: Piece): number {
  const { board } = stone;
  let { cell, direction } = stone;
  do {
    cell = board.step(cell, direction);
    const item = board.itemAt(cell);
    const inlet = bit(opposite(direction));
    if (item?.family.name !== 'pipe' || !(item.variant & inlet)) return cell;
    const onward = DIRECTIONS.find((way) => item.variant & ~inlet & bit(way));
    if (onward === undefined) return cell;
    direction = onward;
  } while (cell !== stone.cell || direction !== stone.direction);
  return NOWHERE;
}

/** It posts in its `direction`. */
export const mail = stoneFamily('mail', {
  doc: 'Takes the item in hand, and drops it beyond itself or at the far end of its pipes.',
  attributes: { direction: directionField },
  stored: { direction: asDirection },
  hit: (stone, { actor }) => dropWielded(actor, outletOf(stone)),
});
