import { groupId, spawnedGroup } from 'tickwork/scene';

/** The fields of a trigger that ends in `activateGroup`. */
export const switchFields = {
  group: { ...groupId, use: 'switch' },
  activate: {
    type: 'bool',
    doc: 'Switches the group on and spawns it. Otherwise the group is switched off.',
  },
} as const;

/** The fields of a trigger that spawns one group or another. */
export const branchFields = {
  ifTrue: { ...spawnedGroup, doc: 'The group to spawn if it is so.' },
  ifFalse: { ...spawnedGroup, doc: 'The group to spawn if it is not.' },
} as const;
