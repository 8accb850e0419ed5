import { math } from 'tickwork';
import type { EntityId } from 'tickwork';
import { Box } from 'tickwork/scene';
import type { Body } from './body.ts';
import { GROUND } from './components.ts';
import { modeOf } from './modes/index.ts';
import type { Surroundings } from './surroundings.ts';

/** How far into a block the player can be and still be put on top of it. */
const LEDGE = 10;
const FLYING_LEDGE = 6;
/** A solid that reaches this near the player's centre kills. */
const CORE = 4.5;
const STAIR_RISES = [30, -30, 60];
const HIGHEST = 2700;

const core = new Box();

/** The ground, the corridor's ceiling, and the height at which a player is lost. */
export function meetBounds(body: Body): void {
  const { floor, corridor } = body.course;
  const y = body.state.y - GROUND;
  if (y - body.halfSize < floor) {
    if (body.state.upsideDown && !modeOf(body).flies) body.die();
    body.restOn(floor, 1);
  } else if (corridor > 0 && y + body.halfSize > floor + corridor) {
    body.restOn(floor + corridor, -1);
  } else if (y > HIGHEST) {
    body.die();
  }
}

/** Keeps a cube that hops up or down regular stairs from drifting off them. */
function snapToStairs(body: Body, block: EntityId, nearby: Surroundings): void {
  const { state, speed } = body;
  const { x, y } = nearby.look(block).pose;
  if (state.lastStep !== 0 && state.lastStep !== block) {
    const last = nearby.look(state.lastStep).pose;
    const runs = state.mini ? speed.miniStairs : speed.stairs;
    const step = STAIR_RISES.findIndex(
      (rise) => Math.abs(y - last.y - rise * body.up) <= speed.nudge,
    );
    if (step >= 0 && Math.abs(x - last.x - runs[step]) <= speed.nudge) {
      state.x += math.clamp(x + state.lastStepOffset - state.x, -speed.nudge, speed.nudge);
    }
  }
  state.lastStep = block;
  state.lastStepOffset = state.x - x;
}

/** Lands the player on a block that it overlaps, slides it under, or kills it. */
export function meetSolid(body: Body, block: EntityId, nearby: Surroundings): void {
  const { state, up } = body;
  const { box } = nearby;
  const { flies } = modeOf(body);
  const inset = body.halfSize - (flies ? FLYING_LEDGE : LEDGE);
  // Where it was a tick ago counts too, so that a fast fall cannot skip the ledge.
  const above = Math.max(state.y, state.previousY) - GROUND - inset >= box.top;
  const below = Math.min(state.y, state.previousY) - GROUND + inset <= box.bottom;
  const side = above ? 1 : below ? -1 : 0;

  if (side === up || (side !== 0 && flies)) {
    if (state.velocity * side > 0) return;
    body.restOn(side > 0 ? box.top : box.bottom, side);
    if (state.mode === 'cube') snapToStairs(body, block, nearby);
  } else if (body.bounds(core, CORE).overlaps(box)) {
    body.die();
  }
}
