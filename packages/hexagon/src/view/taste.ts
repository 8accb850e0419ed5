import { service } from 'tickwork';
import type { World } from 'tickwork';
import type { Preferences } from 'tickwork/level';

/** How this person likes the game to look. */
export const Taste = service('Taste', () => ({
  /** No turning, pulsing, shaking or flashing. None of those affects what hits. */
  calm: false,
  /** No 3D look and no trail. */
  flat: false,
}));

/** A level's own colours are part of it, so the player's are not used. */
export function prefer(world: World, { lowDetail, reducedMotion }: Preferences): void {
  Object.assign(world.service(Taste), { calm: reducedMotion, flat: lowDetail });
}
