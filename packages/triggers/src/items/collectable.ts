import { event } from 'tickwork';
import { groupId, Hidden } from 'tickwork/scene';
import { activateGroup } from '../engine/dispatcher.ts';
import { switchFields } from '../engine/outcomes.ts';
import { positionOf } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { burstGroup } from '../looks/spawn-particles.ts';
import { itemCount, itemId, setItemCount, toCount } from './item.ts';
import { Tally } from './tally.ts';

/** A collectable was taken. Its `collectable` values say how that should look. */
export const Collected = event('Collected', { object: 'entity', player: 'u8' });

/** Something that a player takes by touching it. */
export const collectable = trigger('collectable', {
  doc: 'Something that a player takes by touching it. It is then hidden until a Reset brings it back.',
  fields: {
    counts: { type: 'bool', doc: 'Adds one to the item.' },
    item: itemId,
    subtract: { type: 'bool', doc: 'Takes one from the item instead.' },
    switches: { type: 'bool', doc: 'Switches the group.' },
    ...switchFields,
    points: 'i32',
    particles: { ...groupId, doc: 'Emitters to set off where it was.' },
    noAnimation: { type: 'bool', doc: 'For a view: it vanishes at once.' },
  },
  activation: { by: 'touch', shared: true, multi: false },
  fire({ counts, item, subtract, switches, group, activate, points, particles }, firing) {
    const { world, source, player } = firing;
    const tally = world.resource(Tally);
    tally.points = toCount(tally.points + points);
    world.add(source, Hidden);
    world.emit(Collected, { object: world.entityOf(source), player });
    const place = positionOf(world, source);
    if (place) burstGroup(world, particles, { ...place, rotation: 0, scale: 1 });
    if (counts) setItemCount(world, item, itemCount(world, item) + (subtract ? -1 : 1));
    if (switches) activateGroup(group, activate, firing);
  },
});
