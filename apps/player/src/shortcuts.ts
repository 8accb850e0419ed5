import type { Player } from './player.ts';

function isBound(player: Player, code: string): boolean {
  const bindings = Object.values(player.session.value?.game.view.controls ?? {});
  return bindings.some(({ keys }) => keys?.includes(code));
}

/** Does what a key means on the present screen. Returns whether it meant anything. */
function obey(player: Player, { code, key, target }: KeyboardEvent): boolean {
  const screen = player.screen.value;
  const session = player.session.value;
  if (!session || screen === 'failure' || screen === 'choice' || screen === 'loading') {
    if (key === 'Escape') player.dismiss();
    return key === 'Escape';
  }
  const bound = isBound(player, code);
  // A game's own keys come before the shortcuts, and letters go by what the keyboard says on them.
  const shortcut = bound ? '' : key.toLowerCase();
  const pressesButton =
    (code === 'Space' || code === 'Enter') &&
    target instanceof Element &&
    target.matches('button, summary');
  if (shortcut === 'escape' || shortcut === 'p')
    session.setPaused(screen === 'game' && !session.heldByPanel);
  else if (shortcut === 'r') session.restart();
  else if (code === 'Backquote' && !bound) void session.toggleDebugging();
  else if (bound && screen === 'ready' && !pressesButton) session.play();
  else return false;
  return true;
}

/** The keys that work the player itself, and the pause that follows a hidden tab. */
export function listenForShortcuts(player: Player): void {
  addEventListener('keydown', (event) => {
    if (event.repeat || event.ctrlKey || event.metaKey || event.altKey) return;
    if (obey(player, event)) event.preventDefault();
  });
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) player.session.value?.setPaused(true);
  });
}
