import { trigger } from '../engine/trigger.ts';
import { adjust } from './arithmetic.ts';
import { itemCount, itemId, setItemCount } from './item.ts';

/** Changes an item's count. */
export const pickup = trigger('pickup', {
  doc: "Adds to an item's count, sets it, multiplies it or divides it.",
  fields: {
    item: itemId,
    mode: {
      type: 'enum',
      options: ['add', 'multiply', 'divide', 'set'],
      doc: 'A product is rounded. A quotient loses its fraction, and dividing by 0 does nothing.',
    },
    count: { type: 'i32', doc: 'What to add or set.' },
    factor: { type: 'f64', default: 1, doc: 'What to multiply or divide by.' },
  },
  fire({ item, mode, count, factor }, { world }) {
    const old = itemCount(world, item);
    if (mode === 'add') setItemCount(world, item, old + count);
    else if (mode === 'set') setItemCount(world, item, count);
    else if (mode === 'multiply') setItemCount(world, item, adjust(old * factor, 'round'));
    else if (factor !== 0) setItemCount(world, item, old / factor);
  },
});
