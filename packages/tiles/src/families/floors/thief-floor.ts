import { stow } from '../../board/inventory.ts';
import { dropLoot, reachFor, steal } from '../theft.ts';
import { ground } from './ground.ts';

/** It is `appearing` and `leaving` as it steals, and `dead` once captured. */
export const thiefFloor = ground('thiefFloor', {
  doc: 'Steals an item from whoever rolls onto it, and whatever is dropped there.',
  entered: reachFor,
  alarm(floor) {
    const lying = floor.board.itemAt(floor.cell);
    if (floor.state === 'appearing' && lying && !lying.isFixed) stow(floor, lying);
    steal(floor);
  },
  messages: {
    capture(floor) {
      if (floor.state !== 'idle') return false;
      dropLoot(floor);
      floor.enter('dead');
      return true;
    },
  },
});
