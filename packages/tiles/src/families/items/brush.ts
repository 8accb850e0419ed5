import { itemFamily } from '../../board/family.ts';
import { actionFields } from '../attributes.ts';
import { changeable } from './tool.ts';

/** Cleans the floor. */
export const brush = itemFamily('brush', {
  doc: 'Sweeps away ash, crosses and splinters, and paints some unseen stones.',
  ...changeable,
  use({ board }, actor) {
    board.itemAt(actor.cell)?.send('brush');
    return 'drop';
  },
});

/** Ash, foam and squashed fruit. */
export const litter = itemFamily('litter', {
  doc: 'Nothing can be dropped on it, and it does not burn. A brush sweeps it away.',
  fixed: true,
  fireproof: true,
  messages: { brush: (item) => item.remove() },
});

/** Draws crosses. */
export const pencil = itemFamily('pencil', {
  doc: 'Marks the floor with a cross, once. On ice it makes a crack.',
  use({ board }, actor) {
    const floor = board.floorAt(actor.cell);
    if (actor.isAirborne) return 'drop';
    if (board.itemAt(actor.cell) || floor?.family.depth) return 'keep';
    board.add(floor?.kind.name === 'fl-ice' ? 'it-crack1' : 'it-cross', actor.cell);
    return 'spend';
  },
});

const PATIENCE_SECONDS = 10;

/** It is `active` while a marble waits on it. */
export const cross = itemFamily('cross', {
  doc: "Tells its target when a player's marble has stayed on it for ten seconds.",
  attributes: actionFields,
  fixed: true,
  entered: (item, actor) => void (actor.player >= 0 && item.enter('active', PATIENCE_SECONDS)),
  left: (item, actor) => void (actor.player >= 0 && item.enter('idle')),
  alarm(item) {
    item.enter('idle');
    item.signal(true);
  },
  messages: { brush: (item) => item.remove() },
});
