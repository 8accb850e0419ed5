import { math } from 'tickwork';
import type { Body } from '../body.ts';
import { Shape } from './shape.ts';

const RISES = [30, -30, 60];

const last = new Shape();

function isStep(body: Body, run: number, rise: number): boolean {
  const { nudge, stairs, miniStairs } = body.speed;
  const runs = body.state.mini ? miniStairs : stairs;
  return RISES.some(
    (each, index) => Math.abs(rise - each) <= nudge && Math.abs(run - runs[index]) <= nudge,
  );
}

/** Keeps a cube that hops up or down regular stairs from drifting off them. */
export function snapToStairs(body: Body, { id, pose }: Shape): void {
  const { footing, state } = body;
  const offset = state.x - pose.x;
  if (footing.stair !== 0 && footing.stair !== id && !state.sideways) {
    const from = body.nearby.read(footing.stair, false, last).pose;
    const { nudge } = body.speed;
    if (!last.breakable && isStep(body, pose.x - from.x, (pose.y - from.y) * body.up))
      body.x += math.clamp(footing.stairOffset - offset, -nudge, nudge);
  }
  footing.stair = id;
  footing.stairOffset = state.x - pose.x;
}
