import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { trouble } from '../storage/trouble.ts';
import { DropZone } from './drop-zone.tsx';
import { EndPanel } from './end-panel.tsx';
import { Hud } from './hud.tsx';
import { Icon } from './icon.tsx';
import { later } from './later.tsx';
import { PausePanel, StartPanel } from './level-panels.tsx';
import { FailurePanel, LoadingPanel } from './opening-panels.tsx';
import { IconButton } from './parts.tsx';
import type { PlayerProps } from './parts.tsx';

const Home = later('home screen', async () => (await import('./home.tsx')).Home);
const ChoicePanel = later(
  'list of levels',
  async () => (await import('./choice-panel.tsx')).ChoicePanel,
);
const Online = later('shared levels', async () => (await import('../online/online.tsx')).Online);
const RunReport = later(
  'leaderboard',
  async () => (await import('../online/run-report.tsx')).RunReport,
  null,
);
const Settings = later('settings', async () => (await import('./settings.tsx')).SettingsPanel);

function FrontPanel({ player }: PlayerProps): JSX.Element | null {
  const screen = player.screen.value;
  const failure = player.failure.value;
  const task = player.task.value;
  const session = player.session.value;
  const result = session?.run.result.value;
  if (failure) return <FailurePanel player={player} failure={failure} />;
  if (screen === 'choice') return <ChoicePanel player={player} />;
  if (task) return <LoadingPanel player={player} task={task} />;
  if (screen === 'settings') return <Settings player={player} />;
  if (screen === 'online') return <Online player={player} />;
  if (screen === 'home') return <Home player={player} />;
  if (!session) return null;
  if (screen === 'ready') return <StartPanel player={player} session={session} />;
  if (screen === 'paused') return <PausePanel player={player} session={session} />;
  if (screen !== 'ended' || !result) return null;
  return <EndPanel player={player} session={session} result={result} />;
}

/** It keeps out of the way of a run, and is there at the next pause. */
function Trouble({ hidden }: { readonly hidden: boolean }): JSX.Element {
  return (
    <div role="status">
      {trouble.value && !hidden && (
        <div class="trouble">
          <Icon name="warning" />
          <p>{trouble.value}</p>
          <IconButton icon="close" label="Dismiss" onClick={() => (trouble.value = undefined)} />
        </div>
      )}
    </div>
  );
}

export function App({ player }: PlayerProps): JSX.Element {
  const screen = player.screen.value;
  const session = player.session.value;
  useLayoutEffect(() => {
    // A focused button would take the Space key from the game.
    if (screen === 'game') player.canvas.focus();
    // The canvas keeps its last picture, which may be of a level that has been left.
    player.canvas.classList.toggle('idle', !session);
  }, [player, screen, session]);

  const run = session?.run;
  return (
    <main data-screen={screen} data-phase={run?.phase.value} data-mode={run?.mode.value}>
      {session && run?.phase.value !== 'ready' && !run?.lent.value && (
        <Hud session={session} covered={screen !== 'game'} />
      )}
      <FrontPanel player={player} />
      {player.shared.value && <RunReport player={player} />}
      <Trouble hidden={screen === 'game'} />
      <DropZone onDrop={(sources) => void player.open(sources)} />
    </main>
  );
}
