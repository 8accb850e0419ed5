// The ground, the corridor and the edges of the level, which stay put when the player runs sideways.
import type { Body } from '../body.ts';
import { GROUND } from '../components.ts';
import { GRACE } from '../orientation.ts';
import { land } from './landing.ts';

const LEFT_EDGE = -30;
/** Seconds after a flip or change of mode in which a cube may hit the corridor head first. */
const HEAD_GRACE = 0.2;

/** How far its centre stays from the floor. A wave keeps twice its box's distance. */
function clearanceOf(body: Body): number {
  return body.is('wave') ? 2 * body.halfSize : body.halfSize;
}

function rest(body: Body, y: number, side: number): void {
  body.state.y = y;
  if (!body.sideways) body.contacts.noteFace(y - side * body.halfSize, side);
}

/** Returns whether it is out of bounds. */
function meetGround(body: Body): boolean {
  const { state } = body;
  const y = Math.fround(GROUND + clearanceOf(body));
  if (state.y >= y) return false;
  if (state.upsideDown ? body.since(state.flippedAt) >= GRACE : state.launched)
    return state.upsideDown;
  rest(body, y, 1);
  land(body, 0);
  if (state.upsideDown) state.onGround = false;
  return false;
}

/** `side` is 1 for the floor and -1 for the ceiling. Returns whether it is out of bounds. */
function meetCorridor(body: Body, edge: number, side: number): boolean {
  const { state, ride } = body;
  const y = Math.fround(edge + GROUND + side * clearanceOf(body));
  const depth = (y - state.y) * side;
  if (depth <= 0) return false;
  if (ride.wasOn && depth > clearanceOf(body) / body.scale) return true;

  const headFirst = side !== body.up && body.mode.corridor === 0 && !body.isUnder('safeHead');
  if (headFirst && body.since(Math.max(state.flippedAt, state.changedModeAt)) >= HEAD_GRACE)
    return true;
  rest(body, y, side);
  ride.wasOn = false;
  const keepsClimbing = side < 0 || body.is('ship') || body.is('swing');
  if (headFirst) {
    state.velocity = 0;
    body.leaveGround();
  } else if (state.velocity * side < 0 || !keepsClimbing) {
    land(body, 0);
  }
  return false;
}

/** A player is forgiven one tick out of bounds. */
export function meetBounds(body: Body): void {
  const { state, course } = body;
  const { floor, corridor } = course;
  if (body.settings.platformer && state.x < LEFT_EDGE) {
    state.x = LEFT_EDGE;
    state.walk = 0;
  }
  let outside = state.y - GROUND > course.top || (state.reversed && state.x < LEFT_EDGE);
  if (corridor === 0) outside = meetGround(body) || outside;
  else if (!state.teleported)
    outside = meetCorridor(body, floor + corridor, -1) || meetCorridor(body, floor, 1) || outside;
  if (outside && state.outside) body.die();
  state.outside = outside;
  state.teleported = false;
}
