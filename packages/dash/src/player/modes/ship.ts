import { math } from 'tickwork';
import { speeds } from '../speeds.ts';
import { VERTICAL_RATE } from './mode.ts';
import type { Mode } from './mode.ts';

const FASTEST_CLIMB = 8;
const FASTEST_DIVE = 6.4;
const MINI_WEIGHT = 0.85;
/** The share of the way to pointing along its path that it covers per frame. */
const STEERING = 0.15;

/** As a multiple of gravity. It pulls harder against the way that the ship is going. */
function thrust(holding: boolean, slow: boolean): number {
  if (holding) return slow ? 0.5 : 0.4;
  return slow ? -0.32 : -0.48;
}

export const ship: Mode = {
  flies: true,
  corridor: 300,

  accelerate(body, frames) {
    const { state } = body;
    const weight = state.mini ? MINI_WEIGHT : 1;
    const climb = FASTEST_CLIMB / weight;
    const dive = -FASTEST_DIVE / weight;
    if (body.rise > dive && body.rise < climb) state.overdriven = false;
    const gravity = speeds['1x'].gravity * body.tuning.gravity;
    body.rise += (thrust(state.holding, body.slow) * gravity * frames * VERTICAL_RATE) / weight;
    if (!state.overdriven) body.rise = math.clamp(body.rise, dive, climb);
    if (state.holding) state.onGround = false;
  },

  turn({ state, speed }, frames) {
    const heading = -math.atan2(state.y - state.previousY, speed.run * frames) / math.DEGREE;
    state.rotation += (heading - state.rotation) * STEERING * frames;
  },
};
