import { activateGroup } from '../engine/dispatcher.ts';
import { switchFields } from '../engine/outcomes.ts';
import { trigger } from '../engine/trigger.ts';
import { itemCount, itemId } from './item.ts';

const SIDES = { equal: 0, larger: 1, smaller: -1 };

/** Tests an item's count once. */
export const instantCount = trigger('instantCount', {
  doc: "Switches a group if an item's count is now equal to, larger than or smaller than a target.",
  fields: {
    item: itemId,
    is: { type: 'enum', options: ['equal', 'larger', 'smaller'] },
    target: 'i32',
    ...switchFields,
  },
  fire({ item, is, target, group, activate }, firing) {
    const side = Math.sign(itemCount(firing.world, item) - target);
    if (side === SIDES[is]) activateGroup(group, activate, firing);
  },
});
