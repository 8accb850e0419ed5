// In a platformer, the side of a block stops the player instead of killing it.
import type { Box } from 'tickwork/scene';
import type { Body } from '../body.ts';
import { endDashAtWall } from '../dashing.ts';
import type { Shape } from './shape.ts';

/** The player's corners are cut off by this much, so that a stack of blocks is not a ladder. */
const CORNER = 2.5;
/** Seconds after a slope in which a low wall is still stepped over. */
const AFTER_SLOPE = 0.2;

export function isOnlyBeside(body: Body, box: Box): boolean {
  const reach = body.halfSize - CORNER;
  return body.x + reach < box.left || body.x - reach > box.right;
}

export function meetWall(body: Body, shape: Shape, box: Box): void {
  const { state, footing, contacts, ride, halfSize, y, up } = body;
  const nearSlope = ride.on || ride.wasOn || body.since(ride.endedAt) < AFTER_SLOPE;
  const reach = halfSize - body.tuning.walkingLedge;
  const feet = nearSlope ? y : y - reach * up;
  const head = y + reach * up;
  if (Math.max(feet, head) <= box.bottom || Math.min(feet, head) >= box.top) return;

  // A wall that is pushing the player keeps it on the same side, however fast it moves.
  const nearer = 2 * body.x > box.left + box.right ? 1 : -1;
  const side = shape.id === contacts.lastWall ? contacts.lastWallSide : nearer;
  footing.wallSide = side;
  footing.wall = shape.id;
  body.x = side > 0 ? box.right + halfSize : box.left - halfSize;
  if (side > 0) contacts.left = Math.max(contacts.left, box.right);
  else contacts.right = Math.min(contacts.right, box.left);
  if (state.walk * side < 0) state.walk = 0;
  endDashAtWall(body);
}
