import { itemFamily } from '../../board/family.ts';
import { asVariant } from '../attributes.ts';

/** Its `variant` has a bit for each side on which it is open. */
export const pipe = itemFamily('pipe', {
  doc: 'Carries on what a mail stone posts. It can be picked up and laid elsewhere.',
  stored: { connections: asVariant(1, 16) },
  messages: { expl: (item) => void item.become('it-explosion1') },
});
