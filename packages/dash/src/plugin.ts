import { plugin } from 'tickwork';
import { motion } from 'tickwork/motion';
import { TriggerRules, triggers } from 'tickwork/triggers';
import { followPlayer } from './camera.ts';
import { actions } from './controls.ts';
import { Bodies } from './player/body.ts';
import { physics, reachEnd, readButtons } from './player/systems.ts';
import { hostSystems } from './trigger-host.ts';

/** The rules of dash. */
export const dashPlugin = plugin('dash', {
  requires: [triggers, motion],
  actions,
  systems: [readButtons, physics, ...hostSystems, reachEnd, followPlayer],
  setup(world) {
    world.resource(TriggerRules).secondButton = 'jump2';
    world.service(Bodies).tuning = world.tunablesOf(physics);
  },
});
