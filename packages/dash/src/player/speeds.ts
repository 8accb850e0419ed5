import type { SpeedName } from '../settings.ts';

export interface Speed {
  /** Level units in a sixtieth of a second, the game's unit of time. */
  readonly run: number;
  /** How briskly the player's angle settles. */
  readonly pace: number;
  /** How fast a ball rolls, compared with 1x. */
  readonly roll: number;
  readonly jump: number;
  /** For the cube and robot. Other modes use that of 1x at every speed. */
  readonly gravity: number;
  /** Stairs that the cube is nudged onto: the run between steps for a rise of 30, -30 and 60. */
  readonly stairs: readonly [number, number, number];
  readonly miniStairs: readonly [number, number, number];
  /** The furthest that it is nudged. */
  readonly nudge: number;
}

const NORMAL_RUN = Math.fround(0.9) * Math.fround(5.77000189);

function running(pace: number, base: number): Pick<Speed, 'run' | 'pace' | 'roll'> {
  const run = Math.fround(pace) * base;
  return { run, pace, roll: run / NORMAL_RUN };
}

export const speeds: Readonly<Record<SpeedName, Speed>> = {
  '0.5x': {
    ...running(0.7, 5.980002),
    jump: 10.620032,
    gravity: 0.940199,
    stairs: [90, 120, 60],
    miniStairs: [90, 120, 60],
    nudge: 1,
  },
  '1x': {
    ...running(0.9, Math.fround(5.77000189)),
    jump: 11.1800318,
    gravity: 0.958199024,
    stairs: [120, 150, 90],
    miniStairs: [90, 150, 90],
    nudge: 1,
  },
  '2x': {
    ...running(1.1, 5.870002),
    jump: 11.420032,
    gravity: 0.957199,
    stairs: [150, 195, 120],
    miniStairs: [90, 195, 120],
    nudge: 2,
  },
  '3x': {
    ...running(1.3, 6.000002),
    jump: 11.230032,
    gravity: 0.961199,
    stairs: [90, 225, 135],
    miniStairs: [90, 225, 135],
    nudge: 2,
  },
  '4x': {
    ...running(1.6, 6.000002),
    jump: 11.230032,
    gravity: 0.961199,
    stairs: [180, 225, 135],
    miniStairs: [120, 150, 90],
    nudge: 2,
  },
};
