import { resource } from 'tickwork';
import { anchorGroup, spawnedGroup } from 'tickwork/scene';
import { spawnGroup } from '../engine/dispatcher.ts';
import { EndReached } from '../engine/host.ts';
import { positionOf, uniqueTarget } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';

const Ending = resource('Ending', { begun: 'bool' }, { doc: 'Whether an End trigger has fired.' });

/** Finishes the level. */
export const end = trigger('end', {
  doc: 'Finishes the level. Only the first to fire counts.',
  fields: {
    group: { ...spawnedGroup, doc: 'Spawned as the level ends.' },
    target: {
      ...anchorGroup,
      doc: 'The object that the players are drawn to. Otherwise the trigger.',
    },
    instant: EndReached.fields.instant,
    noEffects: 'bool',
    silent: 'bool',
  },
  fire({ group, target, ...manner }, firing) {
    const { world, source } = firing;
    const ending = world.resource(Ending);
    if (ending.begun) return;
    ending.begun = true;
    const place = positionOf(world, uniqueTarget(world, target) || source);
    world.emit(EndReached, { ...place, ...manner });
    spawnGroup(group, firing);
  },
});
