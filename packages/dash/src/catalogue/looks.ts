import type { Kind } from './kind.ts';
import { animatedLooks } from './looks/animated.ts';
import { fillLooks } from './looks/fills.ts';
import { gadgetLooks } from './looks/gadgets.ts';
import { hazardLooks } from './looks/hazards.ts';
import type { Look } from './looks/look.ts';
import { ornamentLooks } from './looks/ornaments.ts';
import { particleLooks } from './looks/particles.ts';
import { solidLooks } from './looks/solids.ts';

/** The player is drawn between the last layer behind it (3) and the first in front (5). */
export const PLAYER_LAYER = 4;

/** Every id that is drawn, and how. */
export const looks: readonly (readonly [id: number, look: Look])[] = [
  ...solidLooks,
  ...hazardLooks,
  ...gadgetLooks,
  ...animatedLooks,
  ...fillLooks,
  ...ornamentLooks,
  ...particleLooks,
];

const byId = new Map(looks);

/** Undefined for a kind that is not drawn. */
export function lookOf({ id }: Pick<Kind, 'id'>): Look | undefined {
  return byId.get(id);
}
