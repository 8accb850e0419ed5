// Left and right in a platformer.
import { math } from 'tickwork';
import type { Body } from './body.ts';
import { setReversed } from './orientation.ts';
import { startSpin } from './spin.ts';

/** What ice leaves of traction and of braking. */
const ICE_TRACTION = 0.38;
const ICE_BRAKING = 0.028;
/** The share of a skid that is lost per frame, with boost slide and without. */
const LONG_SKID = 0.045;
const SHORT_SKID = 0.18;
const END_OF_SKID = 0.5;
/** A slope of this angle or more cannot be stood on, unless it has grip. */
const STEEP = 40 * math.DEGREE;

function towards(value: number, goal: number, step: number): number {
  return value + math.clamp(goal - value, -step, step);
}

/** 1 or -1 for the way that a steep or icy slope sends it, or 0. */
function downhill({ ride, nearby, state, up }: Body): number {
  if (!ride.on || ride.side !== up) return 0;
  const { grip, ice } = nearby.surfaceOf(ride.slope);
  if (grip || (Math.abs(ride.tilt) < STEEP && !ice)) return 0;
  return Math.sign(ride.tilt) * up * (state.sideways ? -1 : 1);
}

function skid(body: Body, traction: number): void {
  const { state, frames } = body;
  const { steering } = body.buttons;
  if (state.walk * steering < body.runVelocity) state.walk += steering * traction;
  state.walk *= 1 - (body.options.boostSlide || steering !== 0 ? LONG_SKID : SHORT_SKID) * frames;
  const steeredOut = steering * state.walk > 0 && Math.abs(state.walk) <= body.runVelocity;
  if (Math.abs(state.walk) < END_OF_SKID || steeredOut) state.skidding = false;
}

export function walk(body: Body): void {
  const { state, tuning, frames } = body;
  const { steering } = body.buttons;
  const { ice } = body.nearby.surfaceOf(body.footing.floor);
  const traction = tuning.traction * (ice ? ICE_TRACTION : 1) * frames;
  const braking = tuning.braking * (ice ? ICE_BRAKING : 1) * frames;
  const way = steering || downhill(body);
  if (state.skidding) skid(body, traction);
  else state.walk = towards(state.walk, way * body.runVelocity, way === 0 ? braking : traction);

  if (steering === 0) {
    if (body.is('ball') && state.onGround) state.spin = 0;
    return;
  }
  if (steering !== body.forward) setReversed(body, steering < 0);
  if (state.spin === 0 && Math.abs(state.velocity) > 1) startSpin(body);
}
