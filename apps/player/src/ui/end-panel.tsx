import type { JSX } from 'preact';
import { clockTime, percentOf } from '../format.ts';
import type { Mode, Result } from '../play/playthrough.ts';
import { SaveButton, TopBar, WatchButton } from './buttons.tsx';
import type { LevelPanelProps } from './level-panels.tsx';
import { Notice } from './notice.tsx';
import { Button, Figures, Panel } from './parts.tsx';

const AGAIN: Readonly<Record<Mode, string>> = {
  play: 'Play again',
  practice: 'Play it for real',
  watch: 'Play it yourself',
};

function titleOf({ outcome }: Result, mode: Mode): string {
  if (outcome === 'died') return mode === 'watch' ? 'The replay ends in a crash' : 'Game over';
  return mode === 'practice' ? 'Practice complete' : 'Level complete';
}

/** After a finish, a game over, or a replay that dies. */
export function EndPanel({
  player,
  session,
  result,
}: LevelPanelProps & { readonly result: Result }): JSX.Element {
  const { game, run } = session;
  const mode = run.mode.value;
  const { fastest, attempts } = run.scorecard.score;
  const next = mode === 'play' && result.outcome === 'finished' ? session.next : undefined;
  const figures = {
    ...(!session.isTimed && { Progress: `${percentOf(run.progress.value)}%` }),
    Time: clockTime(result.seconds),
    ...(result.points !== undefined && { Score: result.points }),
    ...(result.counted && session.isTimed && fastest < Infinity && { Best: clockTime(fastest) }),
    ...(result.counted && { 'All attempts': attempts }),
  };
  return (
    <Panel
      tone={result.outcome === 'finished' ? 'good' : undefined}
      eyebrow={game.level.name}
      title={game.kit.survived ? 'End of the run' : titleOf(result, mode)}
      bar={<TopBar player={player} />}
    >
      <Figures of={figures} />
      {!result.counted && mode !== 'watch' && (
        <p class="message">This run had help, so it does not count as a best.</p>
      )}
      <div class="actions">
        {next && (
          <Button primary icon="play" onClick={() => void player.openNeighbour(game, next)}>
            Next level
          </Button>
        )}
        <Button primary={!next} icon={next ? 'restart' : 'play'} onClick={() => run.begin('play')}>
          {AGAIN[mode]}
        </Button>
        <WatchButton session={session} />
        <SaveButton session={session} />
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
