import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { pickFiles } from 'tickwork/browser';
import { audio, missingSounds } from '../sound.ts';
import { Icon } from './icon.tsx';

/** A level can name any number of sounds. */
const MOST_LISTED = 100;

async function attach(name: string, file: File): Promise<string> {
  try {
    const kept = await audio.attach(name, file);
    return kept ? '' : `This browser will not keep ${file.name} for your next visit.`;
  } catch (error) {
    return `${file.name}: ${(error as Error).message}`;
  }
}

/** Names the sounds that the level plays without, and takes a file for each. */
export function SoundNotice(): JSX.Element {
  const [message, setMessage] = useState('');
  const missing = missingSounds.value;
  const others = missing.length - 1;
  const pick = (name: string): void =>
    pickFiles(([file]) => file && void attach(name, file).then(setMessage));
  return (
    <>
      {missing.length > 0 && (
        <details class="notice sounds">
          <summary>
            <Icon name="warning" />
            Playing without {missing[0].name}
            {others > 0 && ` and ${others} more`}
          </summary>
          <ul>
            {missing.slice(0, MOST_LISTED).map(({ name }) => (
              <li key={name}>
                {name}
                <button
                  type="button"
                  aria-label={`Attach a file for ${name}`}
                  onClick={() => pick(name)}
                >
                  Attach a file
                </button>
              </li>
            ))}
            {missing.length > MOST_LISTED && <li>and {missing.length - MOST_LISTED} more</li>}
          </ul>
        </details>
      )}
      {message && (
        <p class="footnote" role="alert">
          {message}
        </p>
      )}
    </>
  );
}
