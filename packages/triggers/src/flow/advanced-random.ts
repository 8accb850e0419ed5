import { spawnGroup } from '../engine/dispatcher.ts';
import { trigger } from '../engine/trigger.ts';
import { groupAt, sharesField, totalOf } from './shares.ts';

/** Spawns one of several groups at random. */
export const advancedRandom = trigger('advancedRandom', {
  doc: 'Spawns one of several groups at random.',
  fields: { choices: { ...sharesField, doc: "A group's odds are its share of the total." } },
  fire({ choices }, firing) {
    spawnGroup(groupAt(choices, firing.world.random.range(0, totalOf(choices))), firing);
  },
});
