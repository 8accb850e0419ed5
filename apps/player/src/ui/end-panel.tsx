import type { JSX } from 'preact';
import { writeReplay } from 'tickwork';
import { saveText } from 'tickwork/browser';
import type { Result, Session } from '../session.ts';
import { WatchButton } from './level-panels.tsx';
import type { LevelPanelProps } from './level-panels.tsx';
import { Notice } from './notice.tsx';
import { Button, Figures, OpenButton, Panel, percentOf } from './parts.tsx';

function clockTime(seconds: number): string {
  const tenths = Math.round(seconds * 10);
  const rest = ((tenths % 600) / 10).toFixed(1);
  return `${Math.floor(tenths / 600)}:${rest.padStart(4, '0')}`;
}

function saveReplay({ game, replay }: Session): void {
  if (replay.value) saveText(`${game.level.name}.replay.json`, writeReplay(replay.value));
}

/** After a finish, or after a replay that dies. */
export function EndPanel({
  player,
  session,
  result,
}: LevelPanelProps & { readonly result: Result }): JSX.Element {
  const finished = result.outcome === 'finished';
  const watched = session.watching.value;
  const figures = {
    Progress: `${percentOf(session.progress.value)}%`,
    Time: clockTime(result.seconds),
    ...(watched ? {} : { Attempts: session.attempts.value }),
  };
  return (
    <Panel
      tone={finished ? 'good' : undefined}
      eyebrow={session.game.level.name}
      title={finished ? 'Level complete' : 'The replay ends in a crash'}
    >
      <Figures of={figures} />
      <div class="actions">
        <Button primary icon="play" onClick={() => session.play()}>
          {watched ? 'Play it yourself' : 'Play again'}
        </Button>
        <WatchButton session={session} />
        <Button icon="save" onClick={() => saveReplay(session)}>
          Save replay
        </Button>
        <OpenButton player={player} />
      </div>
      <Notice session={session} />
      <p class="footnote">
        <span data-result="outcome">{result.outcome}</span> at tick{' '}
        <span data-result="ticks">{result.ticks}</span>, hash{' '}
        <code data-result="hash">{result.hash}</code>
      </p>
    </Panel>
  );
}
