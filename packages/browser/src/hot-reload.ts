import { expectEdits, RestartNeeded } from 'tickwork';
import type { Plugin } from 'tickwork';
import type { Game } from './run.ts';

/** A module's exports. Vite gives undefined for a module that was not edited, or failed to load. */
type Exports = Readonly<Record<string, unknown>> | undefined;

/** Carries the reason for a restart over to the new page, since a reload clears the console. */
const REASON_KEY = 'tickwork.restart';

function isPlugin(value: unknown): value is Plugin {
  return (value as Partial<Plugin> | undefined)?.kind === 'plugin';
}

/** The plugins that a module exports, bare or as the `plugin` of a kit or a view. */
function pluginsIn(exports: Exports = {}): Plugin[] {
  return Object.values(exports)
    .map((value) => (value as { plugin?: unknown } | undefined)?.plugin ?? value)
    .filter(isPlugin);
}

function restart(reason: string): void {
  sessionStorage.setItem(REASON_KEY, reason);
  location.reload();
}

/**
 * Applies edits to a running game, and keeps its state. Give it to Vite with the modules that export
 * the game's plugins: `import.meta.hot?.accept(['./rules.ts'], hotReload(game))`.
 */
export function hotReload({
  world,
  loop,
}: Pick<Game, 'world' | 'loop'>): (modules: Exports | readonly Exports[]) => void {
  const reason = sessionStorage.getItem(REASON_KEY);
  if (reason) console.warn(`Tickwork restarted the game. ${reason}`);
  sessionStorage.removeItem(REASON_KEY);
  expectEdits();
  /** Kept, so that edits which came with a mistake are applied once it is put right. */
  const edited = new Map<string, Plugin>();

  return (modules) => {
    const loaded = [modules].flat().filter((each) => each !== undefined);
    if (loaded.length === 0) return;
    const plugins = loaded.flatMap(pluginsIn);
    if (plugins.length === 0) return restart('The edited module exports no plugin, kit or view.');
    if (loop.stopped) return restart('It had stopped, perhaps halfway through a tick.');
    for (const each of plugins) edited.set(each.name, each);
    try {
      world.reload([...edited.values()]);
      console.info(`Tickwork applied the edit at tick ${world.tick}.`);
    } catch (error) {
      if (error instanceof RestartNeeded) restart(error.message);
      else console.error('Tickwork is still running the code from before the edit.', error);
    }
  };
}
