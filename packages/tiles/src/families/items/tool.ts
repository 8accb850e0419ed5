import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { transform } from '../attributes.ts';

/** Turns an item into the kind that one of its attributes names, if that is set. */
export function changeBy(attribute: 'lit' | 'crushed'): (item: Piece) => void {
  return (item) => {
    if (item.text(attribute) !== '') transform(item, item.text(attribute));
  };
}

/** The hooks of an item whose attributes `lit` and `crushed` say what light and stones make of it. */
export const changeable = { lit: changeBy('lit'), crushed: changeBy('crushed') };

/** Hammers, wands, swords, disks, extra lives and the like. */
export const tool = itemFamily('tool', {
  doc: 'Something to carry, to which some stones answer while it is in hand.',
  ...changeable,
});

/** What a slot takes. */
export const coin = itemFamily('coin', {
  doc: 'Pays for time in a coin slot. A stone that is pushed over it makes it worth more.',
  attributes: { value: { type: 'f64', default: 3, min: 0, unit: 'seconds' } },
  ...changeable,
});

/** What a lock takes. */
export const key = itemFamily('key', {
  doc: 'Works the locks that have its code.',
  attributes: { keycode: { type: 'i32', default: 1 } },
  placed(item) {
    // A key that is wired to locks gives them its code.
    for (const { cell } of item.board.signals.wiresOf(item)) {
      const lock = item.board.stoneAt(cell);
      if (lock?.family.name === 'lock') lock.set({ keycode: item.number('keycode') });
    }
  },
});

const SURPRISES = ['it-umbrella', 'it-spring1', 'it-dynamite', 'it-coffee', 'it-hammer'];

/** Turns into an item at random. */
export const surprise = itemFamily('surprise', {
  doc: 'Turns into one of five items when it is dropped.',
  dropped: (item) => transform(item, item.board.world.random.pick(SURPRISES)),
});
