import { math } from 'tickwork';
import { Box } from 'tickwork/scene';
import type { Body } from '../body.ts';
import { GRACE } from '../orientation.ts';
import { lieOnSlope, startSpin } from '../spin.ts';
import { GLANCING, land } from './landing.ts';
import { stickiness } from './platforms.ts';
import type { Shape } from './shape.ts';
import { meetSolid } from './solids.ts';

/** How far below it a descending face catches a player, and how far it holds one that is on it. */
const CATCH = 1;
const HOLD = 4;
/** Between a floor slope and a ceiling slope, the second gives way by this much before it kills. */
const WEDGE = 20;
/** A cube survives going this far into a slope above it. */
const SCRAPE = 2;
/** The velocity with which a craft is turned away from a face. */
const DEFLECTION = 2;

/** One meeting of a player with a slope's face. */
interface Approach {
  slope: Shape;
  /** The face leads the way that gravity pulls. */
  descending: boolean;
  /** The slope itself is moving that way. */
  sinking: boolean;
  /** The player is on a slope that faces the other way. */
  wedged: boolean;
  angle: number;
  climb: number;
  /** How far clear of the face the player can be and still be drawn onto it. */
  pull: number;
  /** Where the player's centre is when it rests on the face. */
  height: number;
  atEnd: number;
}

const { fround } = Math;
const own = new Box();
const strip = new Box();
const approach = {} as Approach;

function meetStrip(
  body: Body,
  slope: Shape,
  left: number,
  bottom: number,
  width: number,
  height: number,
): boolean {
  if (!strip.around(left + width / 2, bottom + height / 2, width / 2, height / 2).overlaps(own))
    return false;
  meetSolid(body, slope, strip);
  return true;
}

/** A slope's two straight sides are thin blocks, to a player that is outside them. */
function meetsSides(body: Body, slope: Shape): boolean {
  const { left, right, bottom, top, side } = slope;
  const { platformer } = body.settings;
  const trim = platformer && (body.ride.on || body.ride.wasOn) ? 5 : 0;
  const wallOnLeft = slope.incline !== side;
  const comesAtWall = platformer || body.state.reversed !== wallOnLeft;
  const metWall =
    comesAtWall &&
    (wallOnLeft ? body.x < left : body.x > right) &&
    meetStrip(
      body,
      slope,
      wallOnLeft ? left : right - 1,
      bottom + trim,
      1,
      top - bottom - 2 * trim,
    );
  const metBase =
    (side > 0 ? body.y <= bottom + 1 : body.y >= top) &&
    meetStrip(body, slope, left, side > 0 ? bottom : top - 1, right - left, 1);
  return metWall || metBase;
}

function isWithinReach(body: Body, { slope, pull }: Approach): boolean {
  const { ride, up } = body;
  if (!ride.wasOn)
    return own.top >= slope.bottom + 1 && own.bottom <= slope.top - 1 && own.overlaps(slope);
  const feet = body.y * up - body.halfSize / math.cos(ride.tilt) - pull;
  return feet <= (up > 0 ? slope.top : -slope.bottom);
}

/** The player rests on the face as a circle would, but no higher than on a block of that height. */
function findHeight(body: Body, near: Approach): void {
  const { slope } = near;
  const { side } = slope;
  const give = near.wedged && !body.settings.platformer ? WEDGE * body.scale * side : 0;
  const offset = fround(body.halfSize / fround(math.cos(near.angle)));
  const onFace = fround(fround(fround(slope.faceAt(body.x)) + offset * side) - give);
  const crest = fround((side > 0 ? slope.top : slope.bottom) + body.halfSize * side - give);
  const foot = side > 0 ? slope.bottom : slope.top;
  near.atEnd = (onFace - crest) * side >= 0 ? 1 : (onFace - foot) * side <= 0 ? -1 : 0;
  near.height = near.atEnd === 0 ? onFace : near.atEnd > 0 ? crest : foot;
}

/** How far clear of the face the player still counts as touching it. */
function reachOf(body: Body, { slope, descending, sinking, wedged, pull }: Approach): number {
  const { ride, mode } = body;
  const { holding } = body.buttons;
  if (slope.side !== body.up) {
    if (wedged || ride.on || descending) return 0;
    return mode.flies && holding ? (ride.wasOn ? 2 : 1) : pull;
  }
  if (body.is('ufo') && body.rise > 0) return 0;
  if (!descending) return sinking ? pull : 0;
  const liftingOff = mode.flies ? body.is('ship') && holding : body.state.launched;
  return wedged || ride.on || liftingOff ? 0 : pull;
}

function hitHead(body: Body, height: number): void {
  const { state } = body;
  if (body.since(Math.max(state.flippedAt, state.changedModeAt)) < GRACE) {
    body.y = height;
    body.rise = Math.min(body.rise, -DEFLECTION);
  } else if ((body.y - height) * body.up > SCRAPE) {
    body.die();
  }
  body.leaveGround();
}

/** Settles its velocity against the face. A craft that is steering away is not stopped. */
function press(body: Body, { slope, descending }: Approach, lift: number): void {
  const { mode, rise } = body;
  const { holding } = body.buttons;
  const { platformer } = body.settings;
  if (slope.side === body.up) {
    const climbsAway = mode.flies && holding && (!descending || platformer);
    if (climbsAway && !platformer) {
      body.rise = Math.max(rise, DEFLECTION);
      return;
    }
    land(body, slope.id);
    if (rise > GLANCING) body.rise = rise;
    else if (climbsAway) body.rise = Math.max(rise, DEFLECTION);
    body.footing.floor = slope.id;
    if (lift > 0) body.footing.floorRise = lift;
    return;
  }
  const fallsAway = mode.slidesUnder && !holding && descending;
  if (!fallsAway || !body.ride.wasOn || platformer) {
    body.rise = Math.min(rise, 0);
    body.leaveGround();
  }
  if (fallsAway && mode.flies) body.rise = Math.min(body.rise, -DEFLECTION);
}

function mount(body: Body, near: Approach, lift: number): void {
  const { ride, mode } = body;
  const { slope, angle, climb, descending } = near;
  const { tilt } = ride;
  if (!ride.wasOn) ride.startedAt = body.course.time;
  if (ride.on) body.contacts.slopes.push(slope.id);
  ride.on = true;
  ride.slope = slope.id;
  ride.side = slope.side;
  ride.descending = descending;
  ride.tilt = angle * slope.incline * (body.sideways ? 1 : -1);
  ride.height = body.y = near.height;
  ride.atEnd = near.atEnd;
  ride.clearance = body.halfSize / math.cos(angle) - body.halfSize;
  ride.climb = climb;
  const launch = climb * body.tuning.slopeLaunch * Math.min(0.8 / angle, 1.1);
  ride.launch = launch * body.up * (descending ? -1 : 1) * (mode.slidesUnder ? 0.75 : 1);
  body.contacts.noteFace(near.height - slope.side * body.halfSize, slope.side);
  press(body, near, lift);
  if (body.is('ball') && ride.tilt !== tilt) startSpin(body, 1 / math.cos(angle));
  lieOnSlope(body);
}

/** A climb is not given up for a descent or for a gentler climb, which is what launches the player. */
function isOutranked(
  { ride, up, settings }: Body,
  { slope, descending, climb }: Approach,
): boolean {
  if (!ride.wasOn || ride.launch * up <= 0) return false;
  if (settings.platformer && ride.slope === slope.id) return false;
  return ride.climb > climb || (descending && ride.side === up && slope.side === up);
}

/** A face that no longer moves the player has ended. */
function hasRunOut(body: Body, { height, atEnd }: Approach, moved: boolean): boolean {
  const { ride } = body;
  if (!ride.wasOn || (body.settings.platformer && Math.abs(body.state.walk) < 0.1)) return false;
  return height === ride.height || (moved && atEnd !== 0 && atEnd === ride.atEnd && !body.dashing);
}

export function meetSlope(body: Body, slope: Shape): void {
  const { ride, state, up, frames } = body;
  const { platformer } = body.settings;
  body.bounds(own);
  if (slope.id !== ride.slope && (meetsSides(body, slope) || !slope.overlaps(own))) return;
  if (!ride.on) body.contacts.slopes.push(slope.id);

  const near = approach;
  const motion = body.nearby.motionOf(slope, state.sideways);
  const moved = motion.y * up;
  const heading = platformer ? (state.walk < 0 ? -1 : 1) : body.forward;
  const overtaken = motion.x > body.runVelocity * frames;
  const [width, height] = [slope.right - slope.left, slope.top - slope.bottom];
  near.slope = slope;
  near.descending = slope.incline * heading * up < 0 !== overtaken;
  near.sinking = moved < 0;
  near.wedged = ride.wasOn && ride.slope !== slope.id && ride.side !== slope.side;
  near.angle = fround(math.atan2(height, width));
  near.climb = fround(height / fround(width / body.runVelocity));
  near.pull = near.descending ? (ride.wasOn ? HOLD : CATCH) : 0;
  near.pull += math.clamp(-moved, 0, stickiness(body) * frames);
  if (isOutranked(body, near) || !isWithinReach(body, near)) return;
  findHeight(body, near);
  if ((body.y - near.height) * slope.side >= reachOf(body, near)) return;

  const fragile = !platformer && !body.isUnder('safeHead');
  if (fragile && slope.side !== up && !body.mode.slidesUnder) return hitHead(body, near.height);
  const crashes = near.wedged || (body.is('wave') && !body.isUnder('waveSlide'));
  if (slope.deadly || (fragile && crashes)) return body.die();
  if (hasRunOut(body, near, moved !== 0)) return;
  if (platformer && (own.right + 2 < slope.left || own.left - 2 > slope.right)) return;
  if (body.is('wave') && body.buttons.holding && near.descending && slope.side === up) return;
  mount(body, near, moved / frames);
}
