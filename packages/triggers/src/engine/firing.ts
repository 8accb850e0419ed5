import type { EntityId, World } from 'tickwork';
import type { Remap } from './remap.ts';

/** What a trigger passes on to the triggers that it spawns, now or through an action. */
export interface Cause {
  readonly world: World;
  /** The trigger that fired, or 0 when the game's own code is the cause. */
  readonly source: EntityId;
  /** Counts the world's firings, so that a log can link each to its cause. 0 for none. */
  readonly serial: number;
  readonly remap: Remap;
  /** The first trigger of the chain that had remaps. Each origin has its own spawn guard. */
  readonly origin: EntityId;
}

/** One firing of one trigger. */
export interface Firing extends Cause {
  /** The trigger's own, remapped. */
  readonly controlId: number;
  /** The player who touched it, or else 0. */
  readonly player: number;
  /** Seconds by which the delay that led here ran over, because it had to end on a tick. */
  readonly lateness: number;
}

/** The cause to give when the game's own code fires a trigger or spawns a group. */
export function gameCause(world: World): Cause {
  return { world, source: 0, serial: 0, remap: [], origin: 0 };
}
