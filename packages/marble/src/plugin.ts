import { plugin } from 'tickwork';
import { motion } from 'tickwork/motion';
import { scene } from 'tickwork/scene';
import { openLevel } from './load/populate.ts';
import { flipSwitches, pushWithFountains, useTeleports, watchZones } from './objects/devices.ts';
import { flyBirds, growCacti, thrustSpikes } from './objects/hazards.ts';
import { moveGates, moveLifts, waveColors, waveHeights } from './objects/moving-ground.ts';
import { reachGoals, takeDiamonds, takeFlags, takePills } from './objects/pickups.ts';
import { collideBalls } from './physics/crowd.ts';
import { meetForceFields } from './physics/force-fields.ts';
import { drag, gravity, grip, jumpBalls, spinBalls } from './physics/forces.ts';
import { meetGround } from './physics/ground.ts';
import { sinkBalls, snagBalls, soakBalls } from './physics/media.ts';
import { meetWalls, moveBalls } from './physics/move.ts';
import { meetPipes } from './physics/pipes.ts';
import { mendTrampolines } from './physics/trampolines.ts';
import { ageSigns, driftFog, moveCamera, turnBalls } from './rules/ambience.ts';
import { runCallbacks, tickObjects } from './rules/callbacks.ts';
import { mortality } from './rules/fate.ts';
import { ageMods } from './rules/mods.ts';
import { steerOpponents } from './rules/opponents.ts';
import { breathe, runClock, spawnPlayer, steerPlayer } from './rules/player.ts';
import { Callbacks } from './state/callbacks.ts';
import { actions, Choice } from './state/game.ts';

/** A whole tick of the marble game, in order. */
export const marblePlugin = plugin('marble', {
  // Drawing needs the scene, which spawns an entity. A run must hash alike with a view and without.
  requires: [motion, scene],
  actions,
  settable: [Choice],
  systems: [
    openLevel,
    mortality,
    spawnPlayer,

    steerPlayer,
    steerOpponents,

    runClock,
    breathe,
    ageMods,
    ageSigns,
    moveLifts,
    moveGates,
    waveHeights,
    waveColors,
    mendTrampolines,
    tickObjects,

    spinBalls,
    gravity,
    jumpBalls,
    snagBalls,
    soakBalls,
    grip,
    drag,
    moveBalls,
    collideBalls,
    meetPipes,
    meetWalls,
    meetGround,
    sinkBalls,
    meetForceFields,

    growCacti,
    flyBirds,
    thrustSpikes,
    pushWithFountains,
    takeFlags,
    takePills,
    takeDiamonds,
    flipSwitches,
    watchZones,
    reachGoals,
    useTeleports,

    runCallbacks,
    turnBalls,
    moveCamera,
    driftFog,
  ],
  // Made now, so that every snapshot covers it.
  setup: (world) => void world.service(Callbacks),
});
