import { quote, UsageError } from './errors.ts';
import { RunningWorld } from './running-world.ts';
import { resolvePlugins } from './schedule/plugin.ts';
import type { World, WorldOptions } from './world.ts';

/** Makes a world, orders its plugins' systems and runs their set-up. Two worlds share nothing. */
export function createWorld({ tickRate = 60, seed = 1, plugins = [] }: WorldOptions = {}): World {
  if (!(Number.isFinite(tickRate) && tickRate > 0)) {
    throw new UsageError(`tickRate must be a number above zero, not ${quote(tickRate)}.`);
  }
  if (!Number.isSafeInteger(seed) || seed < 0) {
    throw new UsageError(`seed must be a whole number from zero up, not ${quote(seed)}.`);
  }
  const resolved = resolvePlugins(plugins);
  const world = new RunningWorld(tickRate, seed, resolved);
  for (const each of resolved) each.setup?.(world);
  for (const each of resolved) each.refresh?.(world);
  return world;
}
