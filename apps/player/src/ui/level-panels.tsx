import type { JSX } from 'preact';
import { clockTime, counted, percentOf } from '../format.ts';
import type { Session } from '../play/session.ts';
import { commandBindings, settings } from '../settings/current.ts';
import { keyName } from '../settings/key-names.ts';
import { slotsOf } from '../settings/keys.ts';
import type { Command } from '../settings/keys.ts';
import { OpenButton, SaveButton, TopBar, WatchButton } from './buttons.tsx';
import { Notice } from './notice.tsx';
import { Button, Figures, Panel, Segments } from './parts.tsx';
import type { PlayerProps, SessionProps } from './parts.tsx';
import { SoundNotice } from './sound-notice.tsx';

export type LevelPanelProps = PlayerProps & SessionProps;

function DifficultyChoice({ session: { game, run } }: SessionProps): JSX.Element | null {
  const names = game.kit.difficulties?.offeredBy(game.level) ?? [];
  if (names.length < 2 || run.mode.value === 'watch') return null;
  return (
    <div class="difficulty">
      Difficulty
      <Segments
        label="Difficulty"
        options={names.map((name) => [name, name])}
        value={run.difficulty.value}
        onChange={(name) => run.chooseDifficulty(name)}
      />
    </div>
  );
}

/** A view's hint names its own keys, which is no help once they have been changed. */
function hintOf({ game, bindings }: Session): string {
  const { name } = game.kit;
  if (!settings.keys.value.some(({ scope }) => scope === name)) return game.view.hint;
  return slotsOf(bindings.value, name)
    .filter(({ keys }) => keys.length > 0)
    .slice(0, 4)
    .map(({ label, keys }) => `${label}: ${keys.map(keyName).join(' or ')}.`)
    .join(' ');
}

function KeyHint({ command, does }: { command: Command; does: string }): JSX.Element | null {
  const code = commandBindings.value[command].keys?.at(0);
  if (!code) return null;
  return (
    <span>
      <kbd>{keyName(code)}</kbd> {does}
    </span>
  );
}

function KeyHints({ session }: SessionProps): JSX.Element {
  if (session.run.mode.value === 'watch') {
    return (
      <p class="footnote key-hints">
        <span>
          <kbd>Space</kbd> holds
        </span>
        <span>
          <kbd>←</kbd> <kbd>→</kbd> seek
        </span>
        <span>
          <kbd>↓</kbd> <kbd>↑</kbd> speed
        </span>
      </p>
    );
  }
  return (
    <p class="footnote key-hints">
      <KeyHint command="pause" does="pauses" />
      <KeyHint command="restart" does="restarts" />
      <KeyHint command="rewind" does="rewinds" />
      <KeyHint command="debug" does="debugs" />
    </p>
  );
}

export function StartPanel({ player, session }: LevelPanelProps): JSX.Element {
  const { game, run } = session;
  const { author, name, description } = game.level;
  const { attempts } = run.scorecard.score;
  const play = (): void => run.begin('play');
  return (
    <Panel
      tone="title"
      eyebrow={author && `by ${author}`}
      title={name}
      bar={<TopBar player={player} />}
      onBackdropClick={play}
    >
      {description && <p class="description">{description}</p>}
      <p class="hint">{hintOf(session)}</p>
      <div class="actions">
        <Button primary icon="play" onClick={play}>
          Play
        </Button>
        <Button icon="checkpoint" onClick={() => run.begin('practice')}>
          Practise
        </Button>
        <WatchButton session={session} />
        <OpenButton player={player} />
      </div>
      <DifficultyChoice session={session} />
      {attempts > 0 && (
        <p class="footnote">
          {session.best && `Best ${session.best} · `}
          {counted(attempts, 'attempt')}
        </p>
      )}
      <Notice session={session} />
      <SoundNotice />
    </Panel>
  );
}

function ModeButtons({ session }: SessionProps): JSX.Element {
  const { run } = session;
  if (run.mode.value === 'watch') {
    return (
      <>
        <Button icon="play" onClick={() => run.begin('play')}>
          Play it yourself
        </Button>
        <SaveButton session={session} />
      </>
    );
  }
  const togglePractice = (): void => {
    run.togglePractice();
    run.setPaused(false);
  };
  return (
    <>
      <Button icon="checkpoint" onClick={togglePractice}>
        {run.mode.value === 'practice' ? 'Stop practising' : 'Practise'}
      </Button>
      <WatchButton session={session} />
    </>
  );
}

export function PausePanel({ player, session }: LevelPanelProps): JSX.Element {
  const { game, run } = session;
  const figures = {
    ...(session.isTimed
      ? { Time: clockTime(run.seconds.value) }
      : { Progress: `${percentOf(run.progress.value)}%` }),
    Best: session.best ?? (session.isTimed ? '–' : '0%'),
    'All attempts': run.scorecard.score.attempts,
  };
  return (
    <Panel eyebrow={game.level.name} title="Paused" bar={<TopBar player={player} />}>
      <Figures of={figures} />
      <div class="actions">
        <Button primary icon="play" onClick={() => session.setPaused(false)}>
          Resume
        </Button>
        <Button icon="restart" onClick={() => run.begin()}>
          Restart
        </Button>
        <ModeButtons session={session} />
      </div>
      <DifficultyChoice session={session} />
      <Notice session={session} />
      <SoundNotice />
      <KeyHints session={session} />
    </Panel>
  );
}
