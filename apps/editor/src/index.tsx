import { render } from 'preact';
import type { KitEntry } from 'tickwork/level';
import { App } from './app.ts';
import { features, Home } from './features.ts';
import { Root } from './shell/root.tsx';
import './styles/base.css';
import './styles/canvas.css';
import './styles/panels.css';
import './styles/parts.css';
import './styles/shell.css';

/** What `mountEditor` needs. */
export interface EditorOptions {
  /** The kits whose levels it edits. */
  readonly kits: readonly KitEntry[];
}

/** Fills the page with the editor. */
export function mountEditor({ kits }: EditorOptions): App {
  const app = new App(kits, features);
  render(<Root app={app} Home={Home} />, document.body.appendChild(document.createElement('div')));
  return app;
}
