import { h, render } from 'preact';
import { outlineSelection } from './overlay/outline.ts';
import { Overlay } from './overlay/overlay.ts';
import { paneSheet } from './panel/pane.ts';
import { Panel } from './panel/panel.tsx';
import { PANEL_WIDTH, styles } from './panel/styles.ts';
import { Session } from './session.ts';
import type { DebuggedGame, SessionOptions } from './session.ts';
import type { Timeline } from './time/timeline.ts';

/** Where the panel goes, and what a game can tell it. */
export interface DebugOptions extends SessionOptions {
  /** The panel fills this. Without it, it takes the page's right edge, and the canvas makes room. */
  readonly container?: HTMLElement;
  /** Gives the panel a close button, which calls this. */
  onClose?(): void;
}

/** A mounted panel. */
export interface DebugPanel {
  readonly timeline: Timeline;
  /** Removes the panel. The game stays as it is, paused or not. */
  dispose(): void;
}

const REFRESH_MS = 250;
const UNATTENDED_BEATS = 2;
const TYPING = 'input:not([type=checkbox], [type=range]), textarea, select';

/** The game keeps its keys after a click on the panel, and never hears what is typed into it. */
function shareKeyboard(root: ShadowRoot): void {
  const isTyping = (): boolean => root.activeElement?.matches(TYPING) ?? false;
  root.addEventListener('click', (event) => {
    const byPointer = (event as MouseEvent).detail > 0;
    if (byPointer && !isTyping()) (root.activeElement as HTMLElement | null)?.blur();
  });
  root.addEventListener('keydown', (event) => isTyping() && event.stopPropagation());
}

/** Returns the function that keeps a canvas clear of the panel, or gives it back its width. */
function roomMaker(canvas: HTMLCanvasElement): (wanted: boolean) => void {
  const { maxWidth } = canvas.style;
  return (wanted) => {
    const fits = wanted && innerWidth >= 2 * PANEL_WIDTH;
    canvas.style.maxWidth = fits ? `calc(100vw - ${PANEL_WIDTH}px)` : maxWidth;
  };
}

/** Shows the debug panel for a running game: `mountDebug(run(world, { canvas }))`. */
export function mountDebug(game: DebuggedGame, options: DebugOptions = {}): DebugPanel {
  const host = document.createElement('tickwork-debug');
  const { container, onClose } = options;
  const floating = !container;
  host.toggleAttribute('floating', floating);
  const root = host.attachShadow({ mode: 'open' });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  root.adoptedStyleSheets = [paneSheet(), sheet];
  shareKeyboard(root);

  const body = document.createElement('div');
  let mounted = true;
  const session = new Session(game, options, () => queueMicrotask(showChange));
  const overlay = new Overlay(session);
  const makeRoom = floating ? roomMaker(game.renderer.canvas) : undefined;
  function refresh(): void {
    if (!mounted) return;
    makeRoom?.(!session.folded);
    overlay.fit();
    render(h(Panel, { session, floating, onClose }), body);
  }
  function showChange(): void {
    refresh();
    if (mounted) overlay.draw();
  }
  root.append(overlay.element, body);
  (container ?? document.body).append(host);
  refresh();

  let beats = 0;
  const timer = setInterval(() => {
    // A game that is being played comes first, unless its plots are being watched.
    const attended = game.loop.paused || session.tab === 'Live' || host.matches(':hover');
    if (!document.hidden && (attended || ++beats % UNATTENDED_BEATS === 0)) refresh();
  }, REFRESH_MS);
  const stopOutlining = outlineSelection(game.world, game.renderer, () => session.selectedId);
  const stopDrawing = game.world.watch({ afterFrame: () => overlay.draw() });
  return {
    timeline: session.timeline,
    dispose() {
      mounted = false;
      clearInterval(timer);
      stopDrawing();
      stopOutlining();
      makeRoom?.(false);
      render(null, body);
      session.dispose();
      host.remove();
    },
  };
}
