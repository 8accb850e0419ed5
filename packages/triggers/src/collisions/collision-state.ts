import { spawnedGroup } from 'tickwork/scene';
import { action } from '../engine/action.ts';
import { spawnGroup } from '../engine/dispatcher.ts';
import { lastTouched } from '../engine/touch.ts';
import { trigger } from '../engine/trigger.ts';

const Occupied = action('Occupied', {
  doc: 'A Collision State block with a player inside.',
  stage: 'end',
  fields: { onExit: spawnedGroup },
  step({ onExit }, running) {
    const { world, source } = running;
    if (lastTouched(world, source) === world.tick) return;
    running.finish();
    spawnGroup(onExit, running);
  },
});

/** A block that spawns groups as players enter and leave it. */
export const collisionState = trigger('collisionState', {
  doc: 'A block that spawns one group when the first player enters it, and another when the last leaves.',
  fields: { onEnter: spawnedGroup, onExit: spawnedGroup },
  activation: { by: 'touch', multi: true, shared: true },
  systems: [Occupied.system],
  fire({ onEnter, onExit }, firing) {
    if (onExit !== 0) Occupied.start(firing, { onExit });
    spawnGroup(onEnter, firing);
  },
});
