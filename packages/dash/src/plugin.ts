import { plugin } from 'tickwork';
import { triggers } from 'tickwork/triggers';
import { followPlayer } from './camera.ts';
import { actions } from './controls.ts';
import { Bodies } from './player/body.ts';
import { physics, reachEnd, readButtons } from './player/systems.ts';

/** The rules of dash. */
export const dashPlugin = plugin('dash', {
  requires: [triggers],
  actions,
  systems: [readButtons, physics, reachEnd, followPlayer],
  setup(world) {
    world.service(Bodies).tuning = world.tunablesOf(physics);
  },
});
