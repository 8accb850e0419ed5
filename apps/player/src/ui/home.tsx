import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { fromPicked, pickFolder } from 'tickwork/browser';
import { bundledGames } from '../bundled.ts';
import type { BundledGame } from '../bundled.ts';
import { clockTime, counted, percentOf } from '../format.ts';
import type { Score } from '../play/score.ts';
import { idOf } from '../player.ts';
import type { KeptLevel } from '../storage/database.ts';
import { OpenButton, Tools } from './buttons.tsx';
import { hueOf } from './hue.ts';
import { Icon } from './icon.tsx';
import { Button, IconButton, useFirstFocus } from './parts.tsx';
import type { PlayerProps } from './parts.tsx';

interface CardProps {
  readonly name: string;
  readonly about: string;
  readonly score: Score;
  readonly children?: ComponentChildren;
  onOpen(): void;
}

function Standing({ score: { attempts, best, longest } }: { readonly score: Score }): JSX.Element {
  return (
    <span class="standing">
      <span class="track">
        <span class="fill" style={{ width: `${best * 100}%` }} />
      </span>
      <span>{attempts > 0 ? counted(attempts, 'attempt') : 'Not played yet'}</span>
      {best === 1 && (
        <b class="complete">
          <Icon name="check" /> Complete
        </b>
      )}
      {longest?.[''] !== undefined && <b>Best {clockTime(longest[''])}</b>}
      {best > 0 && best < 1 && <b>Best {percentOf(best)}%</b>}
    </span>
  );
}

function Card({ name, about, score, children, onOpen }: CardProps): JSX.Element {
  return (
    <li class="card" style={{ '--hue': hueOf(name) }}>
      <button type="button" class="face" onClick={onOpen}>
        <span class="name">{name}</span>
        <span class="about">{about}</span>
        <Standing score={score} />
      </button>
      {children}
    </li>
  );
}

interface ConfirmProps {
  readonly name: string;
  onAnswer(remove: boolean): void;
}

function ConfirmRemoval({ name, onAnswer }: ConfirmProps): JSX.Element {
  const onKeyDown = ({ code }: KeyboardEvent): void => {
    if (code === 'Escape') onAnswer(false);
  };
  return (
    <div
      class="confirm"
      role="alertdialog"
      aria-label={`Remove ${name}?`}
      ref={useFirstFocus<HTMLDivElement>()}
      onKeyDown={onKeyDown}
    >
      <p>Remove this level and its progress?</p>
      <div class="actions">
        <Button onClick={() => onAnswer(false)}>Keep</Button>
        <Button icon="bin" onClick={() => onAnswer(true)}>
          Remove
        </Button>
      </div>
    </div>
  );
}

function KeptCard({ player, level }: PlayerProps & { readonly level: KeptLevel }): JSX.Element {
  const [asking, setAsking] = useState(false);
  const { id, name, author, objects } = level;
  const answer = (remove: boolean): void => {
    setAsking(false);
    if (remove) void player.shelf.remove(level);
  };
  return (
    <Card
      name={name}
      about={`${author && `by ${author} · `}${counted(objects, 'object')}`}
      score={player.shelf.scoreOf(id)}
      onOpen={() => void player.openKept(level)}
    >
      <IconButton icon="bin" label={`Remove ${name}`} onClick={() => setAsking(true)} />
      {asking && <ConfirmRemoval name={name} onAnswer={answer} />}
    </Card>
  );
}

function GameShelf({ player, game }: PlayerProps & { readonly game: BundledGame }): JSX.Element {
  return (
    <>
      <h3>
        {game.name} <small>{game.blurb}</small>
      </h3>
      <ul class="cards" aria-label={game.name}>
        {game.levels.map((level) => (
          <Card
            key={level.name}
            name={level.name}
            about={level.blurb}
            score={player.shelf.scoreOf(idOf(level))}
            onOpen={() => void player.openBundled(level)}
          />
        ))}
      </ul>
    </>
  );
}

/** The bundled levels, and the user's own. */
export function Home({ player }: PlayerProps): JSX.Element {
  const { shelf } = player;
  const kept = shelf.levels.value;
  const page = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => page.current?.querySelector<HTMLElement>('.face')?.focus(), []);
  return (
    <div class="home" ref={page}>
      <header>
        <h1>Tickwork</h1>
        <Tools player={player} />
      </header>
      <section>
        <h2>Games</h2>
        <Button icon="globe" onClick={() => player.goOnline({ page: 'browse' })}>
          Shared levels
        </Button>
        {bundledGames.map((game) => (
          <GameShelf key={game.name} player={player} game={game} />
        ))}
      </section>
      <section>
        <h2>Your levels</h2>
        <div class="tools">
          <OpenButton player={player} />
          <Button
            icon="open"
            onClick={() => pickFolder((files) => void player.open(fromPicked(files)))}
          >
            Open a folder
          </Button>
        </div>
        <ul class="cards">
          {kept.map((level) => (
            <KeptCard key={level.id} player={player} level={level} />
          ))}
        </ul>
        {kept.length === 0 && (
          <p class="empty">
            Open a level or a folder of levels, or drop one anywhere on this page. It stays in this
            browser, with your progress, and is sent nowhere.
          </p>
        )}
      </section>
    </div>
  );
}
