import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { difficultyName } from 'tickwork/sharing';
import { Button, Figures } from '../ui/parts.tsx';
import { Answer, useAsked, useDeed } from './asking.tsx';
import type { LevelProps, OnlineProps } from './asking.tsx';
import { Comments } from './comments.tsx';
import { Leaderboard } from './leaderboard.tsx';
import { RatingForm } from './moderation.tsx';
import { Name } from './name.tsx';
import { playShared } from './play-shared.ts';
import { capitalised, dateOf, lengthOf, rewardOf, STARS } from './words.ts';

function Vote({ client, account, level, onChange }: LevelProps): JSX.Element | null {
  const { run, trouble } = useDeed();
  const isDemon = level.rating?.stars === 10;
  if (!account || account.name === level.author || (level.rating && !isDemon)) return null;
  return (
    <div class="vote" role="group" aria-label="Your vote">
      <span class="message">{isDemon ? 'How hard a demon is it?' : 'How hard is it?'}</span>
      <div class="segments">
        {STARS.slice(0, isDemon ? 5 : 10).map((value) => (
          <button
            key={value}
            type="button"
            title={difficultyName(
              isDemon ? { difficulty: 10, demon: value } : { difficulty: value, demon: 0 },
            )}
            aria-pressed={level.vote === value}
            onClick={() => run(() => client.vote(level.id, value).then(onChange))}
          >
            {value}
          </button>
        ))}
      </div>
      {trouble}
    </div>
  );
}

function Removal({ player, client, account, level }: LevelProps): JSX.Element | null {
  const [asking, setAsking] = useState(false);
  const { run, trouble } = useDeed();
  if (account?.name !== level.author && account?.role !== 'admin') return null;
  const remove = (): void =>
    run(() => client.remove(level.id).then(() => player.goOnline({ page: 'browse' })));
  return (
    <>
      <Button icon={asking ? undefined : 'bin'} onClick={() => setAsking(!asking)}>
        {asking ? 'Keep it' : 'Delete'}
      </Button>
      {asking && (
        <Button icon="bin" onClick={remove}>
          Delete it, with its runs and comments
        </Button>
      )}
      {trouble}
    </>
  );
}

function Summary(props: LevelProps): JSX.Element {
  const { player, client, account, level } = props;
  const { id, name, author, description, rating, requestedStars, coins } = level;
  const link = new URL(`?shared=${id}`, client.address).href;
  const figures = {
    Difficulty: difficultyName(level),
    ...(rating
      ? { [capitalised(rating.tier)]: rewardOf(level) }
      : requestedStars > 0 && { Requested: requestedStars }),
    Length: lengthOf(level),
    ...(coins > 0 && { Coins: coins }),
    Completions: level.completions,
  };
  return (
    <section class="sheet">
      <div>
        <h3>{name}</h3>
        <p class="message">
          by <Name player={player} name={author} /> · {level.kit} · version {level.version} ·{' '}
          {dateOf(level.updated)}
        </p>
      </div>
      {description && <p class="written">{description}</p>}
      <Figures of={figures} />
      <div class="actions">
        <Button primary icon="play" onClick={() => void playShared(player, client, level)}>
          Play
        </Button>
        {(level.copying !== 'no' || account?.name === author) && (
          <a class="button" href={new URL(`editor/?copy=${id}`, client.address).href}>
            Copy into the editor
          </a>
        )}
        <Removal {...props} />
      </div>
      <Vote {...props} />
      <p class="footnote">
        Level {id} · <a href={link}>{link}</a>
      </p>
    </section>
  );
}

export function LevelPage({ id, ...props }: OnlineProps & { readonly id: number }): JSX.Element {
  const { client, account } = props;
  const asked = useAsked(() => client.level(id), [id, account]);
  return (
    <Answer of={asked}>
      {(level) => {
        const shared = { ...props, level, onChange: asked.set };
        return (
          <>
            <Summary {...shared} />
            {account && account.role !== 'player' && <RatingForm {...shared} />}
            <div class="columns">
              <Leaderboard {...shared} />
              <Comments {...shared} />
            </div>
          </>
        );
      }}
    </Answer>
  );
}
