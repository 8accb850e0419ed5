// A player's angle matters: an obliquely turned object is tested against its turned box.
import { math } from 'tickwork';
import type { Body } from './body.ts';

/** Degrees a second: half a turn in the time of a flat jump. */
const CUBE_SPIN = 180 / (26 / 60);
const MINI_CUBE_SPIN = 540;
/** At 1x, in degrees a second. */
const BALL_ROLL = 600;
const BALL_TUMBLE = -425;
const MINI_BALL = 1.25;
/** The share of the way to an angle that it covers per frame, times its speed's pace. */
const SETTLING = 0.175;

/** Which way is forward for something that rolls: 1 is clockwise. */
function rolling(body: Body): number {
  return body.up * body.forward * (body.sideways ? -1 : 1);
}

function ballRate({ speed, state }: Body): number {
  return speed.roll * (state.mini ? MINI_BALL : 1);
}

function cubeRate({ state }: Body): number {
  return state.mini ? MINI_CUBE_SPIN : CUBE_SPIN;
}

/** Starts a cube spinning or a ball rolling. In a platformer, only steering does. */
export function startSpin(body: Body, factor = 1): void {
  const { state } = body;
  if (body.dashing) return;
  state.spin = 0;
  if (body.settings.platformer && body.buttons.steering === 0) return;
  if (body.is('ball')) state.spin = BALL_ROLL * ballRate(body) * rolling(body) * factor;
  else if (body.is('cube')) state.spin = cubeRate(body) * rolling(body) * state.gravity;
}

/** As `startSpin`, but a ball in mid-air turns backwards and more slowly. */
export function startTumble(body: Body): void {
  const { state } = body;
  if (!body.is('ball') || body.dashing) return startSpin(body);
  state.spin = BALL_TUMBLE * ballRate(body) * body.up * body.forward * state.gravity;
}

/** A cube that the ground throws into the air turns backwards, at half the rate. */
export function startBackspin(body: Body): void {
  if (body.is('cube') && !body.dashing) body.state.spin = (-cubeRate(body) * body.up) / 2;
}

/** Turns it a share of the shorter way to an angle. */
export function turnTowards({ state }: Body, degrees: number, share: number): void {
  const way = degrees - state.rotation;
  state.rotation += (way - 360 * Math.round(way / 360)) * share;
}

/** The nearest whole number of quarter turns, and the fewer of two that are as near. */
function quartersIn(degrees: number): number {
  return Math.sign(degrees) * Math.ceil(Math.abs(degrees) / 90 - 0.5);
}

/** Eases it towards lying on a surface. A cube lies on whichever side is nearest. */
export function settle(body: Body, degrees: number, frames: number, haste = 1): void {
  const quarters = body.is('cube') ? quartersIn(Math.trunc(body.state.rotation) - degrees) : 0;
  const share = Math.min(1, body.speed.pace * SETTLING * haste);
  turnTowards(body, degrees + 90 * quarters, share * frames);
}

export function lieOnSlope(body: Body): void {
  if (body.is('ball') || body.dashing) return;
  settle(body, body.ride.tilt / math.DEGREE, body.frames, body.is('ship') ? 0.5 : 1);
}

export function turn(body: Body): void {
  const { state, frames } = body;
  if (body.dashing) return;
  if (body.ride.on) lieOnSlope(body);
  else body.mode.turn?.(body);
  const rotation = state.rotation + (state.spin * frames) / 60;
  state.rotation = Math.abs(rotation) < 360 ? rotation : rotation % 360;
}
