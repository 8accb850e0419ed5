import { levelTime, resetClock } from '../../rules/clock.ts';
import { rgba } from '../../rules/color.ts';
import { spinUp } from '../../rules/increments.ts';
import { wrapDegrees } from '../../rules/lens.ts';
import { settlePlayer, swapPlayer } from '../../rules/player.ts';
import {
  Clock,
  Difficulty,
  effectiveDelay,
  effectiveSpeed,
  Lens,
  orbitRadius,
  Player,
  Pulse,
  Rules,
} from '../../rules/state.ts';
import { clearWalls } from '../../rules/walls.ts';
import { flagOf, numberOf, textOf } from '../context.ts';
import type { HostTable } from '../context.ts';

const MOST_TRACKED = 24;

/** The functions that read or change the run. */
export const level: HostTable = ({ world, tracked }) => {
  const lens = world.resource(Lens);
  const player = world.resource(Player);
  const pulse = world.resource(Pulse);
  const track = (name: string, label: string): void => {
    if (tracked.size < MOST_TRACKED || tracked.has(name)) tracked.set(name, label);
  };
  return {
    l_enableRndSideChanges: (on) => void (world.resource(Rules).randomSides = flagOf(on)),
    l_getLevelTime: () => levelTime(world),
    l_resetTime: () => resetClock(world),
    l_getRotation: () => lens.rotation,
    l_setRotation: (degrees) => void (lens.rotation = wrapDegrees(numberOf(degrees))),
    l_forceSetPulse: (value) => void (pulse.value = numberOf(value)),
    l_forceSetBeatPulse(value) {
      pulse.beat = numberOf(value);
      pulse.radius = orbitRadius(world);
      settlePlayer(world);
    },
    l_addTracked: (name, label) => track(textOf(name), textOf(label)),
    l_removeTracked: (name) => void tracked.delete(textOf(name)),
    l_clearTracked: () => tracked.clear(),
    l_overrideScore: (name) => track(textOf(name), 'score'),

    u_getDifficultyMult: () => world.resource(Difficulty).multiplier,
    u_getSpeedMultDM: () => effectiveSpeed(world),
    u_getDelayMultDM: () => effectiveDelay(world),
    u_haltTime: (frames) => void (world.resource(Clock).pause += numberOf(frames)),
    u_clearWalls: () => clearWalls(world),
    u_forceIncrement: () => spinUp(world),
    u_isFastSpinning: () => lens.fastSpin > 0,
    u_getPlayerAngle: () => player.angle,
    u_setPlayerAngle(angle) {
      player.angle = numberOf(angle);
      player.placed = true;
    },
    u_swapPlayer: (audible) => swapPlayer(world, flagOf(audible)),
    u_setFlashEffect: (opacity) => void (lens.flash = numberOf(opacity)),
    u_setFlashColor(red, green, blue) {
      lens.flashColor = rgba(numberOf(red), numberOf(green), numberOf(blue), 255);
    },
  };
};
