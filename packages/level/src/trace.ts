import type { World } from 'tickwork';
import type { Point } from 'tickwork/scene';
import type { Kit } from './kit.ts';

/**
 * Early in each tick, tells where the ticks so far have left the players. Bots that record other
 * games look at the same moment. Returns the function that stops it.
 */
export function samplePlayers(
  world: World,
  kit: Kit,
  listener: (players: readonly Point[]) => void,
): () => void {
  const sample = (): void => listener(kit.players(world));
  const last = world.systems.findIndex(({ name }) => name === kit.tracedAfter);
  if (last < 0) return world.watch({ beforeTick: sample });
  return world.watch({ afterSystem: (position) => (position === last ? sample() : undefined) });
}
