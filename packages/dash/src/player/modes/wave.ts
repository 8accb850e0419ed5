import { turnTowards } from '../spin.ts';
import { flight, headingOf, regainControl } from './flying.ts';
import type { Mode } from './mode.ts';

/** Goes diagonally up while the button is held, and down otherwise. Any block kills it. */
export const wave: Mode = {
  ...flight,
  name: 'wave',
  size: 10,

  gradient: ({ buttons, state, up }) => (buttons.holding ? up : -up) * (state.mini ? 2 : 1),

  // Its velocity does not move it, but is what the next mode inherits.
  accelerate(body) {
    regainControl(body);
    body.rise = body.buttons.holding ? body.runVelocity : -body.runVelocity;
    if (body.slow) body.state.launched = false;
  },

  turn: (body) => turnTowards(body, headingOf(body), (body.state.mini ? 0.4 : 0.25) * body.frames),
};
