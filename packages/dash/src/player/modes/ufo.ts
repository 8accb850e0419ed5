import type { Body } from '../body.ts';
import { addSlopeToJump } from '../collision/slope-exit.ts';
import { turnTowards } from '../spin.ts';
import { flight, fly, gravityOn, headingOf, regainControl, weightOf } from './flying.ts';
import type { Mode } from './mode.ts';

const MINI_HOP = 6.8 / 7;
const SLOPE_SHARE = 0.5;
const STEERING = 0.07;
/** It leans against its path by this share, and tips forward by at most so many degrees. */
const LEAN = -0.4;
const TIP = 5.73;

function hop(body: Body): void {
  body.buttons.unspent = false;
  const rise = body.tuning.ufoHop * (body.state.mini ? MINI_HOP : 1);
  if (body.rise >= rise) return;
  body.rise = rise;
  if (!body.state.upsideDown) addSlopeToJump(body, SLOPE_SHARE);
  body.report('ufoJump');
}

/** Hops in mid-air, once for each press. */
export const ufo: Mode = {
  ...flight,
  name: 'ufo',

  accelerate(body, frames) {
    regainControl(body);
    if (body.buttons.holding && body.buttons.unspent) hop(body);
    fly(body, (-gravityOn(body) * (body.slow ? 0.4 : 0.6) * frames) / weightOf(body));
  },

  turn(body) {
    const way = body.up * body.forward;
    const lean = Math.max(headingOf(body) * LEAN * way, -TIP) * way;
    turnTowards(body, lean, STEERING * body.frames);
  },
};
