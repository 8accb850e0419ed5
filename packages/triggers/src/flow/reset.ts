import { Groups, Hidden, targetGroup } from 'tickwork/scene';
import { GroupReset } from '../engine/host.ts';
import { trigger, TriggerState } from '../engine/trigger.ts';
import { collectable } from '../items/collectable.ts';

/** Brings back what has been collected. */
export const reset = trigger('reset', {
  doc: "Brings back a group's collectables, and whatever else the game lets be used again. What they did stays done.",
  fields: { group: targetGroup },
  fire({ group }, { world }) {
    for (const id of world.service(Groups).membersOf(group)) {
      if (!world.has(id, collectable) || world.get(id, TriggerState).spent === 0) continue;
      world.set(id, TriggerState, { spent: 0 });
      world.remove(id, Hidden);
    }
    world.emit(GroupReset, { group });
  },
});
