import type { SpeedName } from '../settings.ts';

export interface Speed {
  /** Level units in a sixtieth of a second, the game's unit of time. */
  readonly run: number;
  readonly jump: number;
  /** For the cube. Other modes use that of 1x at every speed. */
  readonly gravity: number;
  /** Stairs that the cube is nudged onto: the run between steps for a rise of 30, -30 and 60. */
  readonly stairs: readonly [number, number, number];
  readonly miniStairs: readonly [number, number, number];
  /** The furthest that it is nudged. */
  readonly nudge: number;
}

function run(factor: number, base: number): number {
  return Math.fround(factor) * base;
}

export const speeds: Readonly<Record<SpeedName, Speed>> = {
  '0.5x': {
    run: run(0.7, 5.980002),
    jump: 10.620032,
    gravity: 0.940199,
    stairs: [90, 120, 60],
    miniStairs: [90, 120, 60],
    nudge: 1,
  },
  '1x': {
    run: run(0.9, 5.77000189),
    jump: 11.1800318,
    gravity: 0.958199024,
    stairs: [120, 150, 90],
    miniStairs: [90, 150, 90],
    nudge: 1,
  },
  '2x': {
    run: run(1.1, 5.870002),
    jump: 11.420032,
    gravity: 0.957199,
    stairs: [150, 195, 120],
    miniStairs: [90, 195, 120],
    nudge: 2,
  },
  '3x': {
    run: run(1.3, 6.000002),
    jump: 11.230032,
    gravity: 0.961199,
    stairs: [90, 225, 135],
    miniStairs: [90, 225, 135],
    nudge: 2,
  },
  '4x': {
    run: run(1.6, 6.000002),
    jump: 11.230032,
    gravity: 0.961199,
    stairs: [180, 225, 135],
    miniStairs: [120, 150, 90],
    nudge: 2,
  },
};
