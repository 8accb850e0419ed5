// What the ship, UFO, wave and swing have in common.
import { math } from 'tickwork';
import type { Body } from '../body.ts';
import { STANDARD_GRAVITY } from './mode.ts';

const MINI_WEIGHT = Math.fround(0.85);
/** A dive is held to this share of the fastest climb. */
const DIVE = 0.8;
/** Per frame: a craft that moves less than the root of this keeps its angle. */
const STILL = 1.2;

export const flight = { flies: true, slidesUnder: true, size: 30, corridor: 300 } as const;

/** A mini craft is lighter: it responds faster, and has higher limits. */
export function weightOf({ state }: Body): number {
  return state.mini ? MINI_WEIGHT : 1;
}

export function gravityOn({ state, tuning }: Body): number {
  return STANDARD_GRAVITY * state.gravity * tuning.gravity;
}

/** A craft that was thrown beyond its limits is held to them again once it is back inside. */
export function regainControl(body: Body): void {
  const climb = body.tuning.fastestFlight / weightOf(body);
  if (body.rise < climb && body.rise > -climb * DIVE) body.state.overdriven = false;
}

/** Changes its velocity, within its limits. */
export function fly(body: Body, change: number, weight = weightOf(body), dive = DIVE): void {
  const { state } = body;
  const climb = body.tuning.fastestFlight / weight;
  const rise = body.rise + change;
  body.rise = state.overdriven ? rise : math.clamp(rise, -climb * dive, climb);
  if (body.buttons.holding) state.onGround = false;
  if (body.slow) state.launched = false;
}

/** The angle of its path in this tick, or its own angle if it hardly moved. */
export function headingOf(body: Body): number {
  const { state } = body;
  const dx = state.x - state.previousX;
  const dy = state.y - state.previousY;
  if (dx * dx + dy * dy < STILL * body.frames) return state.rotation;
  const angle = state.sideways ? math.atan2(dx, Math.abs(dy)) : math.atan2(-dy, Math.abs(dx));
  return (angle * body.forward) / math.DEGREE;
}
