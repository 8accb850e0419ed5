import type { Mode } from './mode.ts';
import { fall, takeOff, turnOnFoot } from './running.ts';

const WEIGHT = 0.9;

/** Jumps once for each press, and keeps rising for a while if the button is held. */
export const robot: Mode = {
  name: 'robot',
  flies: false,
  slidesUnder: false,
  size: 30,
  corridor: 0,

  jump(body) {
    takeOff(body, 0.5);
    body.state.lift = body.tuning.robotLift;
    body.report('robotBoostStart');
  },

  accelerate(body, frames) {
    const { state, buttons } = body;
    if (state.canJump && buttons.holding && buttons.unspent && !body.dashing)
      return robot.jump?.(body);
    const lifting = state.launched && buttons.holding && state.lift > 0;
    fall(body, lifting ? 0 : body.speed.gravity * WEIGHT, frames);
    if (!lifting) return;
    state.lift -= frames;
    if (state.lift <= 0) body.report('robotBoostEnd');
  },

  turn: turnOnFoot,
};
