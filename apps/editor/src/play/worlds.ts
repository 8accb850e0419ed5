import { UsageError } from 'tickwork';
import type { World } from 'tickwork';
import type { Level, LevelObject } from 'tickwork/level';
import type { Editor } from '../model/editor.ts';

/** How a level is started. */
export interface Outset {
  /** Without it, the level starts at its beginning. */
  readonly start?: LevelObject | undefined;
  /** Where the kit allows it. */
  readonly invincible?: boolean;
}

/** Lets the page draw and listen now and then while a large level is built. */
function breather(): () => Promise<void> {
  let last = performance.now();
  return async () => {
    if (performance.now() - last < 50) return;
    await new Promise((resolve) => setTimeout(resolve));
    last = performance.now();
  };
}

/** A world at tick 0 that the kit's view draws. */
export async function startWorld(
  { kit, editing, workbench }: Editor,
  whole: Level,
  { start, invincible }: Outset,
): Promise<World> {
  const level = editing.withStart?.(whole, start) ?? whole;
  const options = { plugins: [workbench.view.plugin], progress: breather() };
  try {
    return await kit.start(level, { ...options, invincible });
  } catch (error) {
    if (invincible && error instanceof UsageError) return kit.start(level, options);
    throw error;
  }
}
