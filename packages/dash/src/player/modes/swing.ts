import { flip } from '../orientation.ts';
import { turnTowards } from '../spin.ts';
import { flight, fly, gravityOn, headingOf, regainControl } from './flying.ts';
import type { Mode } from './mode.ts';

/** The share of its velocity that survives a flip. */
const MOMENTUM = 0.8;
const STEERING = 0.15;

/** Turns gravity over in mid-air, once for each press. */
export const swing: Mode = {
  ...flight,
  name: 'swing',

  accelerate(body, frames) {
    const { buttons, state, rise } = body;
    regainControl(body);
    if (buttons.holding && buttons.unspent) {
      buttons.unspent = false;
      flip(body);
      body.rise = -rise * MOMENTUM;
      body.report('swingSwitch');
    }
    fly(body, -gravityOn(body) * (state.mini ? 0.6 : 0.4) * frames, 1, 1);
  },

  turn: (body) => turnTowards(body, headingOf(body), STEERING * body.frames),
};
