import { switchFields } from '../engine/outcomes.ts';
import { trigger } from '../engine/trigger.ts';
import { CountWatch, itemCount, itemId } from './item.ts';

/** Waits for an item to reach a count. */
export const count = trigger('count', {
  doc: 'Waits for an item to reach or pass a count, going up or down, and then switches a group.',
  fields: {
    item: itemId,
    target: { type: 'i32', doc: 'An item that is already there must leave and come back.' },
    ...switchFields,
    repeat: { type: 'bool', doc: 'Goes on waiting afterwards.' },
  },
  fire(values, firing) {
    CountWatch.start(firing, { ...values, seen: itemCount(firing.world, values.item) });
  },
});
