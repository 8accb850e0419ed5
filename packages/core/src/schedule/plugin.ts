import { UsageError } from '../errors.ts';
import type { Resource } from '../resources.ts';
import type { World } from '../world.ts';
import type { System } from './system.ts';

export interface PluginOptions {
  /** Plugins that this one builds on. Each is added once, ahead of this one. */
  readonly requires?: readonly Plugin[];
  /** Within a stage they run in this order, unless `before` or `after` says otherwise. */
  readonly systems?: readonly System[];
  /** The names of the input actions that its systems read. */
  readonly actions?: readonly string[];
  /** The resources that `world.setResource`, and so a replay, may set. */
  readonly settable?: readonly Resource[];
  /** Runs once, when the plugin joins a world. */
  setup?(world: World): void;
  /** Runs after all set-up, and again after each reload. It is for what is not state, such as art. */
  refresh?(world: World): void;
}

/** A feature: some systems, and what they need. */
export interface Plugin extends PluginOptions {
  readonly kind: 'plugin';
  readonly name: string;
}

/** Describes a plugin. Pass it to `createWorld`. */
export function plugin(name: string, options: PluginOptions): Plugin {
  return { ...options, kind: 'plugin', name };
}

/** The plugins and all they require, each once, requirements first. */
export function resolvePlugins(
  plugins: readonly Plugin[],
  substitute = (each: Plugin): Plugin => each,
): Plugin[] {
  const byName = new Map<string, Plugin>();
  const visit = (listed: Plugin): void => {
    const each = substitute(listed);
    if (byName.get(each.name) === each) return;
    each.requires?.forEach(visit);
    if (byName.has(each.name)) {
      throw new UsageError(
        `Two different plugins are named ${each.name}. Rename one, or share one definition.`,
      );
    }
    byName.set(each.name, each);
  };
  plugins.forEach(visit);
  return [...byName.values()];
}
