import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { IconButton } from '../ui/parts.tsx';
import { Answer, useAsked } from './asking.tsx';
import type { LevelProps } from './asking.tsx';
import { Name } from './name.tsx';
import { playShared } from './play-shared.ts';
import { capitalised } from './words.ts';

const BOARDS = ['time', 'points'] as const;

export function Leaderboard({ player, client, account, level }: LevelProps): JSX.Element {
  const [by, setBy] = useState<(typeof BOARDS)[number]>('time');
  const runs = useAsked(() => client.leaderboard(level.id, by), [level.id, by]);
  return (
    <section class="sheet" aria-label="Leaderboard">
      <header>
        <h2>Leaderboard</h2>
        <div class="segments">
          {BOARDS.map((board) => (
            <button
              key={board}
              type="button"
              aria-pressed={by === board}
              onClick={() => setBy(board)}
            >
              {capitalised(board)}
            </button>
          ))}
        </div>
      </header>
      <Answer of={runs}>
        {(list) => (
          <ol class="rows ranked">
            {list.map(({ id, player: name, seconds, points }) => (
              <li key={id} aria-current={name === account?.name}>
                <Name player={player} name={name} />
                <b>{by === 'time' ? `${seconds.toFixed(3)} s` : points.toLocaleString('en')}</b>
                <IconButton
                  icon="watch"
                  label={`Watch ${name}'s run`}
                  onClick={() => void playShared(player, client, level, id)}
                />
              </li>
            ))}
          </ol>
        )}
      </Answer>
    </section>
  );
}
