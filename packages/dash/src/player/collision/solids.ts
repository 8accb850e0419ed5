import { Box, Hidden } from 'tickwork/scene';
import type { Body } from '../body.ts';
import { flip, GRACE } from '../orientation.ts';
import { Broken } from './components.ts';
import { halt, land } from './landing.ts';
import type { Shape } from './shape.ts';
import { isBuried } from './slope-cover.ts';
import { snapToStairs } from './stairs.ts';
import { isOnlyBeside, meetWall } from './walls.ts';

/** A block that comes at the player faster than this catches it even as it moves away. */
const FAST = 5;
/** A platformer player that has just grown is lifted onto a block from this deep. */
const GROWN_LEDGE = 15;
/** Seconds after a leap in which a spider is safe from blocks that it is leaving behind. */
const LEAP_GRACE = 0.04;
const HEAD_FLIP_PUSH = 2;

/** One meeting of a player with a block, or with a straight side of a slope. */
interface Meeting {
  shape: Shape;
  box: Box;
  /** How far into the box the player can be and still be put outside it. */
  ledge: number;
  /** The block's velocity, towards the player's head. */
  lift: number;
  /** The whole box is above the player's feet. */
  overhead: boolean;
  passable: boolean;
}

const core = new Box();
const meeting = { ledge: 0.5, lift: 0.5, overhead: false, passable: false } as Meeting;

function ledgeOf(body: Body): number {
  const { ride, tuning } = body;
  const slope = ride.wasOn ? ride.clearance : 0;
  if (!body.settings.platformer)
    return slope + (body.mode.flies ? tuning.flyingLedge : tuning.ledge);
  if (body.world.tick - body.state.grewAt <= 1) return slope + GROWN_LEDGE;
  return slope + (ride.on || ride.wasOn ? tuning.ledge : tuning.walkingLedge);
}

function faceOf(box: Box, side: number): number {
  return side > 0 ? box.top : box.bottom;
}

function shatter(body: Body, { id }: Shape): void {
  body.world.addNow(id, Broken, Hidden);
  body.report('destroyBlock');
}

function touchesCore(body: Body, box: Box): boolean {
  return body.bounds(core, (body.mode.size * body.tuning.core) / 2).overlaps(box);
}

function standOn(body: Body, { shape, lift }: Meeting): void {
  land(body, shape.id);
  body.footing.floor = shape.id;
  body.footing.floorRise = Math.max(0, lift);
}

/** An F block turns the player over, onto the face that it hit. */
function flipOnHead(body: Body): void {
  const { state, buttons } = body;
  flip(body);
  body.rise = -HEAD_FLIP_PUSH;
  state.launched = true;
  state.onGround = false;
  if (body.isUnder('noBufferedJump')) buttons.holding = buttons.unspent = false;
}

function placeAgainst(body: Body, { shape, box, passable }: Meeting, side: number): void {
  body.y = faceOf(box, side) + side * body.halfSize;
  if (side === body.up || !(passable || shape.breakable))
    body.contacts.noteFace(faceOf(box, side), side);
  if (side < 0 && box === shape) body.footing.underside = shape.id;
}

function restAgainst(body: Body, met: Meeting, side: number): void {
  const { shape, overhead, lift } = met;
  if (overhead && body.rise > 0) body.report('hitHead');
  placeAgainst(body, met, side);
  if (body.is('cube') && met.box === shape) snapToStairs(body, shape);
  if (side !== body.up && !body.mode.slidesUnder) body.state.velocity = 0;
  else if (overhead) halt(body);
  else standOn(body, met);

  if (body.is('cube') && body.buttons.carried && body.isUnder('noBufferedJump'))
    body.buttons.holding = false;
  if (!overhead) return;
  if (body.isUnder('headFlip')) flipOnHead(body);
  else if (body.mode.flies && lift > 0) body.rise = lift;
  if (shape.breakable && body.settings.platformer) shatter(body, shape);
}

/** The player is moving away from a face, which matters only if the face is chasing it. */
function outrun(body: Body, met: Meeting, side: number): void {
  const { rise } = body;
  const { overhead, lift } = met;
  if (side === body.up && !overhead && lift > 0) {
    placeAgainst(body, met, side);
    standOn(body, met);
    body.rise = Math.max(rise, lift);
  } else if (side !== body.up && overhead && lift < 0) {
    placeAgainst(body, met, side);
    halt(body);
    body.rise = Math.min(rise, -1);
    if (body.isUnder('headFlip')) flipOnHead(body);
  }
}

function mayHitHead(body: Body): boolean {
  const { mode, settings } = body;
  return (
    mode.slidesUnder || settings.platformer || body.isUnder('safeHead') || body.isUnder('headFlip')
  );
}

/** Meets the top (`side` 1) or the underside. Returns false if the player is too deep for that. */
function meetFace(body: Body, met: Meeting, side: number): boolean {
  const { shape, box } = met;
  if (side !== body.up && (met.passable || !mayHitHead(body))) return false;
  // Where it was a tick ago counts too, so that a fast fall cannot skip the ledge.
  const furthestOut = Math.max(body.y * side, body.previousY * side);
  const withinLedge = furthestOut - body.halfSize + met.ledge >= faceOf(box, side) * side;
  if (!withinLedge && !(side < 0 && shape.id === body.contacts.lastUnderside)) return false;

  if (side !== body.up && shape.breakable && body.is('ufo') && !body.settings.platformer) {
    if (touchesCore(body, box)) shatter(body, shape);
    return true;
  }
  const leaving = body.state.velocity * side > 0 && !body.ride.wasOn && met.lift <= FAST;
  if (leaving || isBuried(body, shape, box, side)) outrun(body, met, side);
  else restAgainst(body, met, side);
  return true;
}

function crash(body: Body, { shape, box, overhead }: Meeting): void {
  const { state, up } = body;
  if (!touchesCore(body, box)) return;
  if (overhead && body.since(state.flippedAt) < GRACE) {
    body.y = faceOf(box, -up) - up * body.halfSize;
    land(body, shape.id);
    state.onGround = false;
    return;
  }
  if (body.is('spider') && box.right < core.right && body.since(state.leaptAt) < LEAP_GRACE) return;
  if (shape.breakable) shatter(body, shape);
  else body.die();
}

/** Lands the player on a box that it overlaps, slides it under, stops it, or kills it. */
export function meetSolid(body: Body, shape: Shape, box: Box = shape): void {
  const { up, nearby, footing } = body;
  const { platformer } = body.settings;
  const met = meeting;
  met.shape = shape;
  met.box = box;
  met.passable = nearby.surfaceOf(shape.id).passable;
  met.lift = (nearby.motionOf(shape, body.sideways).y * up) / body.frames;
  met.ledge = ledgeOf(body) + Math.max(0, met.lift);
  if (met.lift > 0 && !platformer) footing.floorRise = met.lift;

  const feet = Math.min(body.y * up, body.previousY * up) - body.halfSize;
  const meetsFaces = !body.is('wave') || body.isUnder('waveSlide');
  met.overhead = meetsFaces && feet + met.ledge <= faceOf(box, -up) * up;
  if (meetsFaces && !(platformer && isOnlyBeside(body, box))) {
    if (meetFace(body, met, 1) || meetFace(body, met, -1)) return;
  }
  if (met.passable) return;
  if (platformer) meetWall(body, shape, box);
  else crash(body, met);
}
