import type { EntityId } from 'tickwork';
import { causeOf } from '../engine/action.ts';
import { switchFields } from '../engine/outcomes.ts';
import { trigger } from '../engine/trigger.ts';
import { pairFields, pairsNamed } from './block.ts';
import { CollisionWatch, contactSystems } from './contacts.ts';

/** Switches a group whenever two collision blocks meet. */
export const collision = trigger('collision', {
  doc: 'From now until it is stopped, switches a group whenever two collision blocks meet. Firing it again with the same remap adds nothing.',
  fields: {
    ...pairFields,
    onExit: { type: 'bool', doc: 'When they part instead.' },
    ...switchFields,
  },
  systems: contactSystems,
  fire(values, firing) {
    const { world } = firing;
    const { onExit, group, activate } = values;
    const isTwin = (id: EntityId): boolean => {
      if (!world.isAlive(id)) return false;
      const { source, origin } = causeOf(world, id);
      return source === firing.source && origin === firing.origin;
    };
    for (const pair of pairsNamed(values)) {
      if (CollisionWatch.filedUnder(world, pair).some(isTwin)) continue;
      CollisionWatch.start(firing, { pair, onExit, group, activate });
    }
  },
});
