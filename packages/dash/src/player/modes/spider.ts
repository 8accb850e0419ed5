import { spiderLeap } from '../spider-leap.ts';
import { STANDARD_GRAVITY } from './mode.ts';
import type { Mode } from './mode.ts';
import { jumpOrFall, turnOnFoot } from './running.ts';

const WEIGHT = 0.6;

/** Crosses at once from the ground to the surface above it. */
export const spider: Mode = {
  name: 'spider',
  flies: false,
  slidesUnder: false,
  size: 27,
  corridor: 270,
  jump: spiderLeap,
  accelerate: (body, frames) => jumpOrFall(body, STANDARD_GRAVITY * WEIGHT, frames),
  turn: turnOnFoot,
};
