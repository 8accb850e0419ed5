import { service } from 'tickwork';
import type { World } from 'tickwork';
import type { Preferences } from 'tickwork/level';

/** How this person likes the game to look. */
export const Taste = service('Taste', () => ({
  /** No gliding, shaking, flashing or idle motion. */
  calm: false,
  /** No shadows under stones. */
  plain: false,
}));

/** Black and white have a meaning in the rules, so the player's colours are not used. */
export function prefer(world: World, { lowDetail, reducedMotion }: Preferences): void {
  Object.assign(world.service(Taste), { calm: reducedMotion, plain: lowDetail });
}
