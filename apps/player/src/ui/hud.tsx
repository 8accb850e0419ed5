import type { JSX } from 'preact';
import type { Session } from '../session.ts';
import { Icon } from './icon.tsx';
import { Bar } from './parts.tsx';

const SPEEDS = [0.5, 1, 2, 4, 16];

function Speeds({ session }: { readonly session: Session }): JSX.Element {
  return (
    <div class="speeds" role="group" aria-label="Replay speed">
      {SPEEDS.map((speed) => (
        <button
          key={speed}
          type="button"
          aria-pressed={speed === session.speed.value}
          onClick={() => session.setSpeed(speed)}
        >
          {speed}×
        </button>
      ))}
    </div>
  );
}

interface HudProps {
  readonly session: Session;
  /** A panel lies over it, so it is out of reach. */
  readonly covered: boolean;
}

/** What shows during a run. Presses pass through it to the game, except on its buttons. */
export function Hud({ session, covered }: HudProps): JSX.Element {
  const watching = session.watching.value;
  const problem = session.problems.value.at(-1);
  return (
    <div class="hud" inert={covered}>
      <p class="attempt">{watching ? 'Replay' : `Attempt ${session.attempts.value}`}</p>
      <Bar label="Progress through the level" fraction={session.progress} />
      <button
        type="button"
        class="pause"
        aria-label="Pause"
        onClick={() => session.setPaused(true)}
      >
        <Icon name="pause" />
      </button>
      {watching && <Speeds session={session} />}
      <div class="toasts" role="status">
        {problem && (
          <p key={problem} class="toast">
            <Icon name="warning" />
            {problem}
          </p>
        )}
      </div>
    </div>
  );
}
