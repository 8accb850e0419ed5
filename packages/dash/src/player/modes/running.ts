// What the cube, ball, robot and spider have in common.
import type { Body } from '../body.ts';
import { addSlopeToJump } from '../collision/slope-exit.ts';
import { settle, startSpin } from '../spin.ts';

/** It starts to spin, and stops settling, once it falls faster than this. */
const TIPPING = -0.25;
const AIRBORNE = -4;
/** In a platformer, a jump can still be made this many seconds after leaving a ledge. */
const COYOTE_TIME = 0.05;
const SLOPE_SHARE = 0.25;

/** Jumps with a share of the cube's jump, and some of the climb of a slope. */
export function takeOff(body: Body, share: number): void {
  body.launch(body.jumpVelocity * share);
  body.buttons.unspent = false;
  addSlopeToJump(body, SLOPE_SHARE);
}

export function fall(body: Body, gravity: number, frames: number): void {
  const { state, tuning } = body;
  const pull = gravity * state.gravity * tuning.gravity * frames;
  if (state.launched) {
    body.rise -= pull;
    if (body.slow) state.launched = state.onGround = false;
    return;
  }
  const lingers = body.settings.platformer && body.since(body.footing.landedAt) < COYOTE_TIME;
  if (body.slow && !lingers) state.canJump = false;
  body.rise = Math.max(body.rise - pull, -tuning.fastestFall);
  if (body.rise < TIPPING && body.is('cube') && state.spin === 0 && !body.ride.on) startSpin(body);
  if (body.rise < AIRBORNE) state.onGround = false;
}

/** A fresh jump comes before the tick's gravity; one repeated by holding comes instead of it. */
export function jumpOrFall(body: Body, gravity: number, frames: number): void {
  if (body.state.canJump && body.buttons.holding && !body.dashing) body.mode.jump?.(body);
  else fall(body, gravity, frames);
}

/** Lies flat on the ground. In the air a robot or spider rights itself, and a cube spins on. */
export function turnOnFoot(body: Body): void {
  const { state, frames } = body;
  if (body.ride.wasOn) return;
  if (state.onGround && body.rise >= TIPPING) {
    state.spin = 0;
    settle(body, 0, frames, 3);
  } else if (!body.is('cube') || (body.settings.platformer && state.spin === 0)) {
    settle(body, 0, frames / 2, state.onGround ? 3 : 1);
  }
}
