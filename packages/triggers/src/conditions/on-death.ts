import { system } from 'tickwork';
import { causeOf } from '../engine/action.ts';
import { activateGroup } from '../engine/dispatcher.ts';
import { AvatarDied } from '../engine/host.ts';
import { listener } from '../engine/listener.ts';
import { switchFields } from '../engine/outcomes.ts';
import { trigger } from '../engine/trigger.ts';

const DeathWatch = listener('DeathWatch', {
  doc: 'An On Death trigger waiting for a player to die.',
  fields: switchFields,
});

const watchDeaths = system('watchDeaths', {
  stage: 'react',
  query: [DeathWatch],
  run({ world, events }) {
    if (events(AvatarDied).length === 0) return;
    for (const id of DeathWatch.oldestFirst(world)) {
      if (!DeathWatch.isListening(world, id)) continue;
      const { group, activate } = world.get(id, DeathWatch);
      activateGroup(group, activate, causeOf(world, id));
    }
  },
});

/** Switches a group when a player dies. */
export const onDeath = trigger('onDeath', {
  doc: 'From now until it is stopped, switches a group when a player dies.',
  fields: switchFields,
  systems: [watchDeaths],
  fire: (values, firing) => void DeathWatch.start(firing, values),
});
