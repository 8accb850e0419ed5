import { spawnedGroup } from 'tickwork/scene';
import { spawnGroup } from '../engine/dispatcher.ts';
import { trigger } from '../engine/trigger.ts';

/** Spawns one of two groups at random. */
export const random = trigger('random', {
  doc: 'Spawns one of two groups at random.',
  fields: {
    first: spawnedGroup,
    second: spawnedGroup,
    chance: { type: 'f64', default: 50, min: 0, max: 100, unit: 'percent', doc: 'Of the first.' },
  },
  fire({ first, second, chance }, firing) {
    spawnGroup(firing.world.random.chance(chance / 100) ? first : second, firing);
  },
});
