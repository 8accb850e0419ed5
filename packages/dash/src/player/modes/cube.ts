import type { Body } from '../body.ts';
import { VERTICAL_RATE } from './mode.ts';
import type { Mode } from './mode.ts';

const FASTEST_FALL = 15;
/** Degrees per frame: half a turn in the time of a flat jump. */
const SPIN = 180 / 26;
const MINI_SPIN = 9;
/** The share of the way to lying flat that it covers per frame. */
const SETTLING = 0.5;

function jump(body: Body): void {
  body.launch(body.jumpVelocity);
  body.state.pressUnspent = false;
}

export const cube: Mode = {
  flies: false,
  corridor: 0,

  // A fresh jump comes before the tick's gravity; one repeated by holding comes instead of it.
  press(body) {
    if (body.state.onGround) jump(body);
  },

  accelerate(body, frames) {
    const { state } = body;
    if (state.onGround && state.holding) return jump(body);
    const pull = body.speed.gravity * body.tuning.gravity * frames * VERTICAL_RATE;
    if (state.launched) {
      body.rise -= pull;
      if (body.slow) state.launched = false;
      return;
    }
    if (body.slow) state.onGround = false;
    body.rise = Math.max(body.rise - pull, -FASTEST_FALL);
  },

  turn({ state, up }, frames) {
    const flat = Math.round(state.rotation / 90) * 90;
    if (state.supported) state.rotation += (flat - state.rotation) * SETTLING * frames;
    else state.rotation += up * (state.mini ? MINI_SPIN : SPIN) * frames;
    state.rotation %= 360;
  },
};
