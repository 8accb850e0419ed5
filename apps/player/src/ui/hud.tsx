import type { JSX } from 'preact';
import { clockTime } from '../format.ts';
import { PracticeTools, TouchPads } from './hud-controls.tsx';
import { Icon } from './icon.tsx';
import { Bar, IconButton } from './parts.tsx';
import type { SessionProps } from './parts.tsx';
import { ReplayBar } from './replay-bar.tsx';

function Clock({ session: { run } }: SessionProps): JSX.Element {
  return <p class="clock">{clockTime(run.seconds.value)}</p>;
}

/** The checkpoints, and otherwise the best so far, along the bar. */
function Marks({ session: { run } }: SessionProps): JSX.Element {
  const { best } = run.scorecard.score;
  const showsBest = run.mode.value === 'play' && best > 0 && best < 1;
  return (
    <>
      {showsBest && <i class="best-mark" style={{ left: `${best * 100}%` }} />}
      {run.checkpoints.list.value.map(({ tick, progress }) => (
        <i key={tick} class="checkpoint-mark" style={{ left: `${progress * 100}%` }} />
      ))}
    </>
  );
}

function NewBest({ session }: SessionProps): JSX.Element {
  const { run } = session;
  const shown = run.newBest.value && !run.result.value;
  return (
    <div class="banner" role="status">
      {shown && <p>New best {session.best}</p>}
    </div>
  );
}

interface HudProps extends SessionProps {
  /** A panel lies over it, so it is out of reach. */
  readonly covered: boolean;
}

/** What shows during a run. Presses pass through it to the game, except on its buttons. */
export function Hud({ session, covered }: HudProps): JSX.Element {
  const { run } = session;
  const mode = run.mode.value;
  const problem = session.problems.value.at(-1);
  const label = { play: `Attempt ${run.attempts.value}`, practice: 'Practice', watch: 'Replay' };
  const uncounted = mode === 'play' && session.hidesAttempts.value;
  return (
    <div class="hud" inert={covered}>
      <p class="attempt" style={{ visibility: uncounted ? 'hidden' : 'inherit' }}>
        {label[mode]}
      </p>
      {session.isTimed ? (
        <Clock session={session} />
      ) : (
        <Bar label="Progress through the level" fraction={run.progress}>
          <Marks session={session} />
        </Bar>
      )}
      <IconButton
        icon={mode === 'watch' ? 'menu' : 'pause'}
        label="Pause"
        onClick={() => session.setPaused(true)}
      />
      <NewBest session={session} />
      <div class="toasts" role="status">
        {problem && (
          <p key={problem} class="toast">
            <Icon name="warning" />
            {problem}
          </p>
        )}
      </div>
      {!covered && mode === 'watch' && <ReplayBar session={session} />}
      {!covered && mode === 'practice' && <PracticeTools session={session} />}
      {!covered && mode !== 'watch' && <TouchPads session={session} />}
    </div>
  );
}
