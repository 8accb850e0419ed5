import { startSpin } from '../spin.ts';
import type { Mode } from './mode.ts';
import { jumpOrFall, takeOff, turnOnFoot } from './running.ts';

/** Jumps from the ground, again and again while the button is held. */
export const cube: Mode = {
  name: 'cube',
  flies: false,
  slidesUnder: false,
  size: 30,
  corridor: 0,

  jump(body) {
    takeOff(body, 1);
    startSpin(body);
    body.report('normalJump');
  },

  accelerate: (body, frames) => jumpOrFall(body, body.speed.gravity, frames),
  turn: turnOnFoot,
};
