import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { tiers } from 'tickwork/sharing';
import type { Tier } from 'tickwork/sharing';
import { Button } from '../ui/parts.tsx';
import { Answer, submitting, useAsked, useDeed } from './asking.tsx';
import type { LevelProps, OnlineProps } from './asking.tsx';
import { capitalised, STARS } from './words.ts';

/** An admin rates a level with it, and a moderator suggests. */
export function RatingForm({ client, account, level, onChange }: LevelProps): JSX.Element {
  const { run, trouble } = useDeed();
  const [suggested, setSuggested] = useState(false);
  const { id, rating, difficulty, requestedStars } = level;
  const isAdmin = account?.role === 'admin';
  const send = submitting(({ stars, tier, coins }) => {
    const chosen = { stars: Number(stars), tier: tier as Tier, coinsCount: coins !== undefined };
    run(() =>
      isAdmin
        ? client.rate(id, chosen).then(onChange)
        : client.suggest(id, chosen).then(() => setSuggested(true)),
    );
  });
  return (
    <form class="sheet" onSubmit={send}>
      <h2>{isAdmin ? 'Rating' : 'Suggest a rating'}</h2>
      <div class="filters">
        <select name="stars" aria-label="Stars" defaultValue={difficulty || requestedStars || 1}>
          {STARS.map((stars) => (
            <option key={stars} value={stars}>
              {stars} {level.timed ? '☾' : '★'}
            </option>
          ))}
        </select>
        <select name="tier" aria-label="Tier" defaultValue={rating?.tier}>
          {tiers.map((tier) => (
            <option key={tier} value={tier}>
              {capitalised(tier)}
            </option>
          ))}
        </select>
        <label class="tick">
          <input type="checkbox" name="coins" defaultChecked={rating?.coinsCount} /> Its coins count
        </label>
        <button class="button">{isAdmin ? 'Rate' : suggested ? 'Suggested' : 'Suggest'}</button>
        {isAdmin && (
          <Button onClick={() => run(() => client.rate(id, null).then(onChange))}>
            Leave unrated
          </Button>
        )}
      </div>
      {trouble}
    </form>
  );
}

export function Suggestions({ player, client }: OnlineProps): JSX.Element {
  const suggestions = useAsked(() => client.suggestions(), []);
  return (
    <Answer of={suggestions}>
      {(list) => (
        <ul class="sheet rows">
          {list.map(({ level, name, moderator, stars, tier }) => (
            <li key={`${level} ${moderator}`}>
              <button
                type="button"
                class="link"
                onClick={() => player.goOnline({ page: 'level', id: level })}
              >
                {name}
              </button>
              <span class="message">
                {moderator} suggests {stars}, {tier}
              </span>
            </li>
          ))}
          {list.length === 0 && <li class="message">No level is waiting for a rating.</li>}
        </ul>
      )}
    </Answer>
  );
}
