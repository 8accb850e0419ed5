import type { JSX } from 'preact';
import type { Player } from '../player.ts';
import type { Session } from '../session.ts';
import { Notice } from './notice.tsx';
import { Button, Figures, OpenButton, Panel, percentOf } from './parts.tsx';
import { SoundNotice } from './sound-notice.tsx';

export interface LevelPanelProps {
  readonly player: Player;
  readonly session: Session;
}

export function WatchButton({ session }: { readonly session: Session }): JSX.Element | null {
  if (!session.replay.value) return null;
  return (
    <Button icon="watch" onClick={() => session.watch()}>
      Watch
    </Button>
  );
}

export function StartPanel({ player, session }: LevelPanelProps): JSX.Element {
  const { level, view } = session.game;
  const play = (): void => session.play();
  return (
    <Panel
      tone="title"
      eyebrow={level.author && `by ${level.author}`}
      title={level.name}
      onBackdropClick={play}
    >
      {level.description && <p class="description">{level.description}</p>}
      <p class="hint">{view.hint}</p>
      <div class="actions">
        <Button primary icon="play" onClick={play}>
          Play
        </Button>
        <WatchButton session={session} />
        <OpenButton player={player} />
      </div>
      <Notice session={session} />
      <SoundNotice />
      <p class="footnote">Or drop a level or a recording anywhere on this page.</p>
    </Panel>
  );
}

export function PausePanel({ player, session }: LevelPanelProps): JSX.Element {
  const figures = {
    Progress: `${percentOf(session.progress.value)}%`,
    Best: `${percentOf(session.best.value)}%`,
    Attempts: session.attempts.value,
  };
  return (
    <Panel eyebrow={session.game.level.name} title="Paused">
      <Figures of={figures} />
      <div class="actions">
        <Button primary icon="play" onClick={() => session.setPaused(false)}>
          Resume
        </Button>
        <Button icon="restart" onClick={() => session.restart()}>
          Restart
        </Button>
        {session.watching.value ? (
          <Button icon="play" onClick={() => session.play()}>
            Play it yourself
          </Button>
        ) : (
          <WatchButton session={session} />
        )}
        <OpenButton player={player} />
      </div>
      <Notice session={session} />
      <SoundNotice />
      <p class="footnote">
        <kbd>Esc</kbd> or <kbd>P</kbd> pauses and resumes. <kbd>R</kbd> restarts. <kbd>`</kbd>{' '}
        debugs.
      </p>
    </Panel>
  );
}
