import { plugin } from 'tickwork';
import { motion } from 'tickwork/motion';
import { TriggerRules, triggers } from 'tickwork/triggers';
import { followPlayer } from './camera.ts';
import { actions } from './controls.ts';
import { openLevel } from './load/players.ts';
import { Players } from './player/players.ts';
import { physics, reachEnd, readButtons, turnPlayers } from './player/systems.ts';
import { makeSounds } from './sounds.ts';
import { hostSystems } from './trigger-host.ts';
import { CheckpointMoment, LastCheckpoint, respawn } from './triggers/checkpoint.ts';

/** The rules of dash. */
export const dashPlugin = plugin('dash', {
  requires: [triggers, motion],
  actions,
  settable: [LastCheckpoint],
  systems: [
    openLevel,
    respawn,
    readButtons,
    physics,
    ...hostSystems,
    turnPlayers,
    reachEnd,
    followPlayer,
    makeSounds,
  ],
  setup(world) {
    world.resource(TriggerRules).secondButton = 'jump2';
    const { first, second } = world.service(Players);
    first.tuning = second.tuning = world.tunablesOf(physics);
    world.service(CheckpointMoment);
  },
});
