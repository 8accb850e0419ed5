import type { JSX } from 'preact';
import { counted } from '../format.ts';
import { Icon } from './icon.tsx';
import type { SessionProps } from './parts.tsx';

/** A level can name any number of unknown things. */
const MOST_LISTED = 50;

function ifAny(count: number, noun: string): string[] {
  return count > 0 ? [counted(count, noun)] : [];
}

/** What in the level is not simulated or drawn, and what has gone wrong in its own logic. */
export function Notice({ session }: SessionProps): JSX.Element | null {
  const { unsupported, errors } = session.game.inspection;
  const problems = [...new Set([...errors, ...session.problems.value])];
  const summary = [
    ...ifAny(unsupported.length, 'unsupported feature'),
    ...ifAny(problems.length, 'problem'),
  ];
  if (summary.length === 0) return null;
  return (
    <details class="notice">
      <summary>
        <Icon name="warning" />
        This level has {summary.join(' and ')}
      </summary>
      <ul>
        {problems.map((problem) => (
          <li key={problem}>{problem}</li>
        ))}
        {unsupported.slice(0, MOST_LISTED).map(({ what, count }) => (
          <li key={what}>
            {what} <span class="count">× {count.toLocaleString('en')}</span>
          </li>
        ))}
        {unsupported.length > MOST_LISTED && <li>and {unsupported.length - MOST_LISTED} more</li>}
      </ul>
    </details>
  );
}
