import type { Body } from './body.ts';
import { startSpin, startTumble } from './spin.ts';

/** For this long after a flip or a change of mode, the player is put back rather than killed. */
export const GRACE = 0.1;

/** Turns one player's gravity, which halves its velocity. */
export function setUpsideDown(body: Body, upsideDown: boolean): void {
  const { state, ride } = body;
  if (state.upsideDown === upsideDown) return;
  state.upsideDown = upsideDown;
  body.refresh();
  state.velocity /= 2;
  state.canJump = false;
  state.flippedAt = body.course.time;
  if (ride.on || ride.wasOn) ride.descending = !ride.descending;
  if (body.is('ball')) startTumble(body);
  body.report(upsideDown ? 'gravityInverted' : 'gravityRestored');
}

export function flip(body: Body): void {
  setUpsideDown(body, !body.state.upsideDown);
}

export function isLinked({ course, settings, options }: Body): boolean {
  return course.dual && !settings.twoPlayer && !options.unlinkGravity;
}

/** For linking, the game takes a wave for a cube. */
function linkClass(body: Body): string {
  return body.is('wave') ? 'cube' : body.mode.name;
}

/** As portals, pads and orbs do it: a dual partner in the same mode turns the opposite way. */
export function setLinkedGravity(body: Body, upsideDown: boolean): void {
  if (body.state.upsideDown === upsideDown) return;
  setUpsideDown(body, upsideDown);
  if (isLinked(body) && linkClass(body) === linkClass(body.other))
    setUpsideDown(body.other, !upsideDown);
}

export function setReversed(body: Body, reversed: boolean): void {
  body.state.reversed = reversed;
  if (body.is('ball')) startSpin(body);
}
