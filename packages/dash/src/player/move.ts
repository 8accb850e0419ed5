import { math } from 'tickwork';
import type { ModeName } from '../settings.ts';
import type { Body } from './body.ts';
import { watchFall } from './collision/landing.ts';
import { endOverdueDash } from './dashing.ts';
import { VERTICAL_RATE } from './modes/mode.ts';
import { walk } from './walking.ts';

const FASTEST = 1000;
/** After a reversal it makes up its lag by this share of each step. */
const CATCHING_UP = 0.02;
/** An upward force uses up this many frames of a robot's lift for each unit of velocity it gives. */
const LIFT_PER_PUSH = 15 / 12.94;

/** How much of a force each mode feels, at full size and mini. */
const FORCE_SHARES: Readonly<Record<ModeName, readonly [number, number]>> = {
  cube: [1, 1],
  ship: [0.47, 0.47 / 0.8],
  ball: [0.6, 0.6],
  ufo: [0.58, 0.58 / 0.8],
  wave: [1, 1],
  robot: [0.9, 0.9],
  spider: [0.6, 0.6],
  swing: [0.4, 0.4 / 0.65],
};

/** The force blocks that it touched in the last tick push it in this one. */
function feelForces(body: Body, frames: number): void {
  const { state, influences } = body;
  const { forceX, forceY } = influences;
  if (forceX === 0 && forceY === 0) return;
  influences.forceX = influences.forceY = 0;
  const push = forceY * frames * FORCE_SHARES[body.mode.name][Number(state.mini)] * body.up;
  body.rise += push;
  if (push !== 0) state.overdriven = true;
  if (push > 0 && state.lift > 0) state.lift -= push * body.up * LIFT_PER_PUSH;
  if (!body.settings.platformer || forceX === 0) return;
  state.walk += forceX * frames;
  state.skidding = true;
}

function step(body: Body, forward: number, upward: number): void {
  body.x += Math.fround(forward);
  body.y += Math.fround(upward);
}

function run(body: Body, verticalFrames: number): void {
  const { state } = body;
  const stride = body.runVelocity * body.frames;
  const madeUp = math.clamp(state.lag, -stride * CATCHING_UP, stride * CATCHING_UP);
  state.lag -= madeUp;
  if (body.dashing) state.velocity = 0;
  const gradient = body.dashing ? body.influences.dashRise : body.mode.gradient?.(body);
  const upward = gradient === undefined ? state.velocity * verticalFrames : gradient * stride;
  step(body, stride * body.forward + madeUp, upward);
}

function roam(body: Body, verticalFrames: number): void {
  const { state, influences } = body;
  if (!body.dashing) {
    walk(body);
    return step(body, state.walk * body.frames, state.velocity * verticalFrames);
  }
  state.walk = influences.dashRun;
  state.velocity = influences.dashRise;
  step(body, state.walk * verticalFrames, state.velocity * verticalFrames);
  endOverdueDash(body);
}

/** Changes its velocity and then its position, as though nothing were in the way. */
export function move(body: Body): void {
  const { state, rise } = body;
  const verticalFrames = Math.fround(body.frames * VERTICAL_RATE);
  state.previousX = state.x;
  state.previousY = state.y;
  state.velocity = math.clamp(state.velocity, -FASTEST, FASTEST);
  body.mode.accelerate(body, verticalFrames);
  feelForces(body, verticalFrames);
  if (body.settings.platformer) roam(body, verticalFrames);
  else run(body, verticalFrames);
  watchFall(body, rise);
}
