import type { EntityId } from 'tickwork';
import type { HappeningName } from '../../happenings.ts';
import type { Body } from '../body.ts';
import { startSpin } from '../spin.ts';

/** A player that meets a surface while rising faster than this cannot jump from it. */
export const GLANCING = 5;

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
  if (rise < -1 && !body.is('wave'))
    body.report(landingName(body), body.nearby.surfaceOf(object).material);
  state.onGround = true;
  if (rise <= GLANCING) {
    state.canJump = true;
    body.footing.landedAt = body.course.time;
  }
  halt(body);
}
