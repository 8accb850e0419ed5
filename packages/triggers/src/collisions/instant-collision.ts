import { spawnGroup } from '../engine/dispatcher.ts';
import { branchFields } from '../engine/outcomes.ts';
import { trigger } from '../engine/trigger.ts';
import { pairFields, pairsNamed } from './block.ts';
import { Contacts, contactSystems } from './contacts.ts';

/** Tests once whether two collision blocks overlap. */
export const instantCollision = trigger('instantCollision', {
  doc: 'Spawns one group or another, by whether two collision blocks overlapped when they were last checked.',
  fields: { ...pairFields, ...branchFields },
  systems: contactSystems,
  fire(values, firing) {
    const contacts = firing.world.service(Contacts);
    const overlapping = pairsNamed(values).some((pair) => contacts.has(pair));
    spawnGroup(overlapping ? values.ifTrue : values.ifFalse, firing);
  },
});
