import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { kits } from 'tickwork/kits';
import { difficultyName } from 'tickwork/sharing';
import type { Search, SharedLevel } from 'tickwork/sharing';
import { counted } from '../format.ts';
import { hueOf } from '../ui/hue.ts';
import type { PlayerProps } from '../ui/parts.tsx';
import { Answer, More, useAsked } from './asking.tsx';
import type { OnlineProps } from './asking.tsx';
import { capitalised, lengthOf, rewardOf, STARS } from './words.ts';

/** It outlasts a visit to a level's page. */
const search = signal<Search>({});

function LevelCard({ player, level }: PlayerProps & { readonly level: SharedLevel }): JSX.Element {
  const { id, name, author, kit, rating, completions, audience } = level;
  return (
    <li class="card" style={{ '--hue': hueOf(name) }}>
      <button type="button" class="face" onClick={() => player.goOnline({ page: 'level', id })}>
        <span class="name">{name}</span>
        <span class="about">
          by {author} · {kit} · {lengthOf(level)}
        </span>
        <span class="standing">
          <b class={rating ? 'complete' : ''}>
            {difficultyName(level)} {rewardOf(level)}
            {rating && rating.tier !== 'rated' && ` · ${capitalised(rating.tier)}`}
          </b>
          <span>
            {audience === 'public' ? counted(completions, 'completion') : capitalised(audience)}
          </span>
        </span>
      </button>
    </li>
  );
}

export function LevelList({
  player,
  client,
  account,
  query,
}: OnlineProps & { readonly query: Search }): JSX.Element {
  const found = useAsked(() => client.search(query), [JSON.stringify(query), account]);
  return (
    <Answer of={found}>
      {({ items }) => (
        <>
          <ul class="cards">
            {items.map((level) => (
              <LevelCard key={level.id} player={player} level={level} />
            ))}
          </ul>
          {items.length === 0 && (
            <p class="empty">No levels are here. They are shared from the editor.</p>
          )}
          <More of={found} ask={(after) => client.search({ ...query, after })} />
        </>
      )}
    </Answer>
  );
}

export function Browse(props: OnlineProps): JSX.Element {
  const { text = '', kit = '', difficulty = '', order = 'recent' } = search.value;
  const change =
    (name: keyof Search) =>
    ({ currentTarget: { value } }: { currentTarget: { value: string } }): void => {
      search.value = { ...search.value, [name]: value };
    };
  return (
    <>
      <div class="filters" role="search">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search by name, author or id"
          maxLength={200}
          value={text}
          onInput={change('text')}
        />
        <select aria-label="Game" value={kit} onChange={change('kit')}>
          <option value="">Every game</option>
          {kits.map(({ name }) => (
            <option key={name} value={name}>
              {capitalised(name)}
            </option>
          ))}
        </select>
        <select aria-label="Difficulty" value={difficulty} onChange={change('difficulty')}>
          <option value="">Any difficulty</option>
          {STARS.map((stars) => (
            <option key={stars} value={stars}>
              {stars} · {difficultyName({ difficulty: stars, demon: 0 })}
            </option>
          ))}
        </select>
        <select aria-label="Order" value={order} onChange={change('order')}>
          <option value="recent">Newest</option>
          <option value="popular">Most beaten</option>
          <option value="featured">Rated</option>
        </select>
      </div>
      <LevelList {...props} query={search.value} />
    </>
  );
}
