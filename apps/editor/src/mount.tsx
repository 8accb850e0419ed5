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

/** Fills the page with the editor. */
export function mount(kits: readonly KitEntry[]): App {
  const app = new App(kits, features);
  render(<Root app={app} Home={Home} />, document.body.appendChild(document.createElement('div')));
  return app;
}
