import type { Bindings } from 'tickwork/browser';
import { toggleFullscreen } from './fullscreen.ts';
import { REPLAY_SPEEDS } from './play/session.ts';
import type { Session } from './play/session.ts';
import type { Player } from './player.ts';
import { commandBindings } from './settings/current.ts';
import type { Command } from './settings/keys.ts';

/** Seconds that an arrow key moves a replay by. */
const SKIP = 5;

const TYPED_IN = 'select, input:not([type=range], [type=checkbox], [type=color])';

const COMMANDS: Readonly<Record<Command, (session: Session) => void>> = {
  pause: (session) => session.togglePaused(),
  restart: ({ run }) => run.begin(),
  rewind: ({ run }) => run.startRewinding(),
  practice: ({ run }) => run.togglePractice(),
  checkpoint: ({ run }) => run.placeCheckpoint(),
  removeCheckpoint: ({ run }) => run.checkpoints.removeLast(),
  fullscreen: toggleFullscreen,
  debug: (session) => void session.toggleDebugging(),
};

/** While a replay plays the game takes no keys, so these are free. */
const WATCHING: Readonly<Record<string, (session: Session) => void>> = {
  Space: ({ run }) => (run.frozen.value = !run.frozen.value),
  ArrowLeft: (session) => session.skip(-SKIP),
  ArrowRight: (session) => session.skip(SKIP),
  ArrowDown: (session) => shiftSpeed(session, -1),
  ArrowUp: (session) => shiftSpeed(session, 1),
};

function shiftSpeed({ speed }: Session, by: number): void {
  speed.value = REPLAY_SPEEDS[REPLAY_SPEEDS.indexOf(speed.value) + by] ?? speed.value;
}

function actionOf(bindings: Bindings, code: string): string | undefined {
  return Object.keys(bindings).find((name) => {
    const { keys, negative } = bindings[name];
    return keys?.includes(code) || negative?.keys?.includes(code);
  });
}

function commandOf(code: string): Command | undefined {
  return code === 'Escape' ? 'pause' : (actionOf(commandBindings.value, code) as Command);
}

/** Does what a key means on the present screen. Returns whether it meant anything. */
function obey(player: Player, { code, target }: KeyboardEvent): boolean {
  const screen = player.screen.value;
  const session = player.session.value;
  const command = commandOf(code);
  const onButton = target instanceof Element && target.matches('button, summary');
  if (onButton && (code === 'Space' || code === 'Enter')) return false;
  if (target instanceof Element && target.matches(TYPED_IN) && code !== 'Escape') return false;
  if (!session || player.isCovered) {
    if (code === 'Escape') player.dismiss();
    else if (command === 'fullscreen') toggleFullscreen();
    else return false;
    return true;
  }
  const { run } = session;
  const watching = screen === 'game' && run.mode.value === 'watch' && !run.lent.value;
  // A game's own keys come before the app's.
  const bound = actionOf(session.bindings.value, code) !== undefined;
  if (watching && Object.hasOwn(WATCHING, code)) WATCHING[code](session);
  else if (bound && screen === 'ready') run.begin('play');
  else if (command && !bound) COMMANDS[command](session);
  else return false;
  return true;
}

/** The keys that work the player itself, and the pause that follows losing sight of the game. */
export function listenForShortcuts(player: Player): void {
  const stopRewinding = (): void => player.session.value?.run.stopRewinding();
  const pause = (): void => player.session.value?.setPaused(true);
  addEventListener('keydown', (event) => {
    if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (obey(player, event)) event.preventDefault();
  });
  addEventListener('keyup', ({ code }) => commandOf(code) === 'rewind' && stopRewinding());
  addEventListener('blur', stopRewinding);
  document.addEventListener('visibilitychange', () => document.hidden && pause());
  // The Escape that leaves full screen never reaches the page.
  document.addEventListener('fullscreenchange', () => document.fullscreenElement || pause());
  player.canvas.addEventListener('webglcontextlost', pause);
}
