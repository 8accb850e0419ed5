import type { JSX } from 'preact';
import { clockTime } from '../format.ts';
import { REPLAY_SPEEDS } from '../play/session.ts';
import { IconButton } from './parts.tsx';
import type { SessionProps } from './parts.tsx';

function Scrubber({ session: { run, game } }: SessionProps): JSX.Element {
  const tick = run.sought.value ?? run.tick.value;
  // Other programs' recordings may stop at their last press.
  const length = Math.max(run.replay.value?.ticks ?? 0, tick, 1);
  const timeOf = (ticks: number): string => clockTime(ticks / game.kit.tickRate);
  return (
    <>
      <input
        type="range"
        aria-label="Place in the replay"
        aria-valuetext={timeOf(tick)}
        max={length}
        value={tick}
        onInput={({ currentTarget }) => run.seek(currentTarget.valueAsNumber)}
      />
      <span class="time">
        {timeOf(tick)} <span class="whole">/ {timeOf(length)}</span>
      </span>
    </>
  );
}

/** Holds, seeks and speeds a replay. */
export function ReplayBar({ session }: SessionProps): JSX.Element {
  const { frozen } = session.run;
  return (
    <div class="replay-bar">
      <IconButton
        icon={frozen.value ? 'play' : 'pause'}
        label={frozen.value ? 'Play on' : 'Hold the replay'}
        onClick={() => (frozen.value = !frozen.value)}
      />
      <Scrubber session={session} />
      <div class="segments" role="group" aria-label="Replay speed">
        {REPLAY_SPEEDS.map((speed) => (
          <button
            key={speed}
            type="button"
            aria-pressed={speed === session.speed.value}
            onMouseDown={(event) => event.preventDefault()}
            onClick={() => (session.speed.value = speed)}
          >
            {speed}×
          </button>
        ))}
      </div>
    </div>
  );
}
