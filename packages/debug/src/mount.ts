import type { Game } from 'tickwork/browser';
import { paneSheet, StrictPane } from './panel/pane.ts';

/** A mounted panel. */
export interface DebugPanel {
  /** Removes the panel. The game runs on. */
  dispose(): void;
}

/** Shows the debug panel for a running game: `mountDebug(run(world, { canvas }))`. */
export function mountDebug({ world }: Pick<Game, 'world' | 'loop' | 'renderer'>): DebugPanel {
  const host = document.body.appendChild(document.createElement('aside'));
  Object.assign(host.style, { position: 'fixed', top: '0', right: '0', width: '400px' });
  const root = host.attachShadow({ mode: 'open' });
  root.adoptedStyleSheets = [paneSheet()];
  const pane = new StrictPane({ container: root.appendChild(document.createElement('div')) });
  for (const { name, value, spec } of world.tunables) {
    pane
      .addBinding({ value }, 'value', { label: name, min: spec.min, max: spec.max })
      .on('change', (event) => world.tune(name, event.value));
  }
  return {
    dispose() {
      pane.dispose();
      host.remove();
    },
  };
}
