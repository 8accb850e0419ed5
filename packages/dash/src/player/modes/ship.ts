import type { Body } from '../body.ts';
import { turnTowards } from '../spin.ts';
import { flight, fly, gravityOn, headingOf, regainControl, weightOf } from './flying.ts';
import { STANDARD_GRAVITY } from './mode.ts';
import type { Mode } from './mode.ts';

/** The share of the way to pointing along its path that it covers per frame. */
const STEERING = 0.15;
const JETPACK_WEIGHT = 0.8;

/** It pulls harder against the way that the ship is going. Beyond its limits it only brakes. */
function acceleration(body: Body): number {
  const { slow } = body;
  const { holding } = body.buttons;
  const engine = holding && slow ? 0.5 : 0.4;
  const burns = body.state.overdriven ? body.rise < 0 && (holding || slow) : holding;
  if (burns) return STANDARD_GRAVITY * body.tuning.thrust * engine;
  const gravity = gravityOn(body) * (body.settings.platformer ? JETPACK_WEIGHT : 1);
  return -gravity * engine * (holding || slow ? 0.8 : 1.2);
}

/** Climbs while the button is held. */
export const ship: Mode = {
  ...flight,
  name: 'ship',

  accelerate(body, frames) {
    regainControl(body);
    fly(body, (acceleration(body) * frames) / weightOf(body));
  },

  turn(body) {
    const lean = body.buttons.steering * body.up * 30;
    turnTowards(body, body.settings.platformer ? lean : headingOf(body), STEERING * body.frames);
  },
};
