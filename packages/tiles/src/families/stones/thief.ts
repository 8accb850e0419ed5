import { stoneFamily } from '../../board/family.ts';
import { dropLoot, reachFor, steal } from '../theft.ts';

/** It is `appearing` and `leaving` as it steals. */
export const thief = stoneFamily('thief', {
  doc: 'Steals an item from any marble that touches it.',
  sensitive: true,
  hit: (stone, { actor }) => reachFor(stone, actor),
  alarm: steal,
  messages: {
    capture(stone) {
      if (stone.state !== 'idle') return false;
      dropLoot(stone);
      stone.announce('break');
      stone.remove();
      return true;
    },
  },
});
