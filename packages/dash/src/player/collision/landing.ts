import type { EntityId } from 'tickwork';
import type { HappeningName } from '../../happenings.ts';
import type { Body } from '../body.ts';
import { startSpin } from '../spin.ts';

/** A player that meets a surface while rising faster than this cannot jump from it. */
export const GLANCING = 5;

const FALLS = [
  [11.75, 'fallLow'],
  [154, 'fallMedium'],
  [304, 'fallHigh'],
  [454, 'fallVeryHigh'],
] as const;

const FALL_SPEEDS = [
  [2, 'fallSpeedLow'],
  [7, 'fallSpeedMedium'],
  [14, 'fallSpeedHigh'],
] as const;

/** After a move: measures a fall, and tells when it passes a speed. */
export function watchFall(body: Body, riseBefore: number): void {
  const { rise, footing } = body;
  footing.fallen = rise < 0 ? footing.fallen + (body.previousY - body.y) * body.up : 0;
  if (rise >= -FALL_SPEEDS[0][0]) return;
  for (const [speed, name] of FALL_SPEEDS)
    if (rise < -speed && riseBefore >= -speed) body.report(name);
}

function landingName({ rise, state }: Body): HappeningName {
  if (rise < -14) return 'hardLanding';
  if (rise < -8) return 'normalLanding';
  if (rise < -4) return 'softLanding';
  return state.onGround ? 'tinyLanding' : 'featherLanding';
}

/** Stops it against a surface, without giving it a foothold. */
export function halt(body: Body): void {
  body.state.velocity = 0;
  if (!body.is('ball')) body.state.spin = 0;
  else if (!body.ride.on) startSpin(body);
}

/** Stops it on a surface. `object` is 0 for the level's own floor and ceiling. */
export function land(body: Body, object: EntityId): void {
  const { state, rise } = body;
  if (rise < -1 && !body.is('wave')) {
    const { material } = body.nearby.surfaceOf(object);
    const fall = FALLS.findLast(([distance]) => body.footing.fallen > distance);
    body.report(landingName(body), material);
    if (fall) body.report(fall[1], material);
  }
  body.footing.fallen = 0;
  state.onGround = true;
  if (rise <= GLANCING) {
    state.canJump = true;
    body.footing.landedAt = body.course.time;
  }
  halt(body);
}
