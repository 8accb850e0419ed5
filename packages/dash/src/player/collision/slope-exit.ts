import { math } from 'tickwork';
import type { Body } from '../body.ts';
import { startBackspin, startSpin } from '../spin.ts';

/** A slope gives its whole launch after this many seconds, and never less than this share of it. */
const RUN_UP = 0.1;
const LEAST_SHARE = 0.4;
/** A slope makes a jump at most this many times as fast. */
const HIGHEST_JUMP = 1.4;
/** A platformer player must be going this fast for a slope to add to its jump. */
const BRISK = 4;

function earnedLaunch(body: Body): number {
  const { launch, startedAt } = body.ride;
  return launch * math.clamp(body.since(startedAt) / RUN_UP, LEAST_SHARE, 1);
}

/** A jump from a climbing slope takes a share of its launch. */
export function addSlopeToJump(body: Body, share: number): void {
  const { ride, rise, up } = body;
  if (!(ride.on || ride.wasOn) || ride.launch * up <= 0) return;
  if (body.settings.platformer && Math.abs(body.state.walk) <= BRISK) return;
  const launch = body.mode.slidesUnder ? ride.launch : earnedLaunch(body);
  body.rise = Math.min(rise + launch * up * share, rise * HIGHEST_JUMP);
}

/** Throws it as the ground does: off the end of a slope, or off a platform that stops. */
export function fling(body: Body, rise: number): void {
  body.launch(rise);
  body.state.overdriven = true;
  startBackspin(body);
}

function launchOffCrest(body: Body): void {
  const { ride, state, up } = body;
  let velocity = earnedLaunch(body);
  if (body.settings.platformer) {
    const walk = Math.abs(state.walk);
    if (body.buttons.steering === 0 || walk < 5 * math.cos(ride.tilt) - 1) return;
    velocity = Math.abs(math.tan(ride.tilt)) * walk * 1.1 * ride.side;
  }
  const way = ride.descending ? (ride.side === up ? up : -up) : up;
  if ((velocity - state.velocity) * way > 0) fling(body, velocity * up);
}

/** In the tick after its last on a slope, it flies off the crest or drops off the foot. */
export function leaveSlope(body: Body): void {
  const { ride, state, buttons, up } = body;
  if (ride.on) return;
  if (!ride.wasOn) {
    ride.slope = 0;
    return;
  }
  const { launch, side } = ride;
  const atCrest = launch * side > 0 && (launch - state.velocity) * side > 0;
  if (atCrest && (!state.launched || body.mode.slidesUnder)) {
    launchOffCrest(body);
  } else if (
    launch * up < 0 &&
    side === up &&
    !state.launched &&
    !buttons.holding &&
    !buttons.unspent
  ) {
    body.rise = -ride.climb;
    body.leaveGround();
    startSpin(body);
  }
  ride.endedAt = body.course.time;
  ride.climb = ride.launch = ride.tilt = 0;
}
