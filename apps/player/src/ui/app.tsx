import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { fromFile } from 'tickwork/browser';
import type { Player } from '../player.ts';
import { DropZone } from './drop-zone.tsx';
import { EndPanel } from './end-panel.tsx';
import { Hud } from './hud.tsx';
import { PausePanel, StartPanel } from './level-panels.tsx';
import { ChoicePanel, EmptyPanel, FailurePanel, LoadingPanel } from './opening-panels.tsx';

function FrontPanel({ player }: { readonly player: Player }): JSX.Element | null {
  const screen = player.screen.value;
  const failure = player.failure.value;
  const choice = player.choice.value;
  const task = player.task.value;
  const session = player.session.value;
  const result = session?.result.value;
  if (failure) return <FailurePanel player={player} failure={failure} />;
  if (choice) return <ChoicePanel player={player} choice={choice} />;
  if (task) return <LoadingPanel player={player} task={task} />;
  if (!session) return <EmptyPanel player={player} />;
  if (screen === 'ready') return <StartPanel player={player} session={session} />;
  if (screen === 'paused') return <PausePanel player={player} session={session} />;
  if (screen !== 'ended' || !result) return null;
  return <EndPanel player={player} session={session} result={result} />;
}

export function App({ player }: { readonly player: Player }): JSX.Element {
  const screen = player.screen.value;
  const session = player.session.value;
  useLayoutEffect(() => {
    // A focused button would take the Space key from the game.
    if (screen === 'game') player.canvas.focus();
  }, [player, screen]);

  return (
    <main data-screen={screen} data-phase={session?.phase.value}>
      {session && screen !== 'ready' && !session.debugging.value && (
        <Hud session={session} covered={screen !== 'game'} />
      )}
      <FrontPanel player={player} />
      <DropZone onDrop={(files) => void player.open(files.map(fromFile))} />
    </main>
  );
}
