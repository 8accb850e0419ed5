import { flip } from '../orientation.ts';
import { STANDARD_GRAVITY } from './mode.ts';
import type { Mode } from './mode.ts';
import { jumpOrFall, takeOff } from './running.ts';

const WEIGHT = Math.fround(0.6);

/** Turns gravity over from the ground, once for each press. */
export const ball: Mode = {
  name: 'ball',
  flies: false,
  slidesUnder: true,
  size: 30,
  corridor: 240,

  jump(body) {
    takeOff(body, 1);
    flip(body);
    body.state.velocity *= WEIGHT;
    body.buttons.holding = false;
    body.report('ballSwitch');
  },

  accelerate: (body, frames) => jumpOrFall(body, STANDARD_GRAVITY * WEIGHT, frames),
};
