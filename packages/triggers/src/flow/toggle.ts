import { Groups, targetGroup } from 'tickwork/scene';
import { trigger } from '../engine/trigger.ts';

/** Switches a group on or off. */
export const toggle = trigger('toggle', {
  doc: 'Switches a group on or off. While any of its groups is off, an object is not drawn, touched or fired.',
  fields: { group: targetGroup, on: 'bool' },
  fire: ({ group, on }, { world }) => world.service(Groups).setEnabled(group, on),
});
