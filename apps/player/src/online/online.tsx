import type { JSX } from 'preact';
import { useEffect } from 'preact/hooks';
import { HomeButton } from '../ui/buttons.tsx';
import { Button } from '../ui/parts.tsx';
import type { PlayerProps } from '../ui/parts.tsx';
import { AccountPage } from './account.tsx';
import { submitting, useDeed } from './asking.tsx';
import type { OnlineProps } from './asking.tsx';
import { Browse } from './browse.tsx';
import { connection, connectTo, likelyAddress } from './connection.ts';
import { LevelPage } from './level-page.tsx';
import { Suggestions } from './moderation.tsx';
import { Creators, ProfilePage } from './people.tsx';
import type { Route } from './route.ts';
import './online.css';

function Connect(): JSX.Element {
  const { busy, trouble, run } = useDeed();
  useEffect(() => run(() => connectTo(likelyAddress())), []);
  return (
    <form
      class="sheet narrow"
      onSubmit={submitting(({ address }) => run(() => connectTo(address.trim())))}
    >
      <h2>Choose a server</h2>
      <p class="message">
        Shared levels live on a server, which anyone can run with <code>tickwork serve</code>.
      </p>
      <label>
        Address <input name="address" type="url" required defaultValue={likelyAddress()} />
      </label>
      {trouble}
      <button class="button primary">{busy ? 'Connecting…' : 'Connect'}</button>
    </form>
  );
}

function Tabs({ player, account, route }: OnlineProps & { readonly route: Route }): JSX.Element {
  const tabs = {
    browse: 'Levels',
    creators: 'Creators',
    ...(account && account.role !== 'player' && { suggestions: 'Suggestions' }),
    account: account?.name ?? 'Sign in',
  };
  return (
    <nav class="segments">
      {Object.entries(tabs).map(([page, label]) => (
        <button
          key={page}
          type="button"
          aria-pressed={route.page === page}
          onClick={() => player.goOnline({ page } as Route)}
        >
          {label}
        </button>
      ))}
    </nav>
  );
}

function Content({ route, ...props }: OnlineProps & { readonly route: Route }): JSX.Element {
  if (route.page === 'level') return <LevelPage key={route.id} id={route.id} {...props} />;
  if (route.page === 'profile')
    return <ProfilePage key={route.name} name={route.name} {...props} />;
  const Page = {
    browse: Browse,
    creators: Creators,
    suggestions: Suggestions,
    account: AccountPage,
  }[route.page];
  return <Page {...props} />;
}

/** The levels on a sharing server, and the people there. */
export function Online({ player }: PlayerProps): JSX.Element | null {
  const route = player.online.value;
  const props = connection.value && { ...connection.value, player, route: route as Route };
  if (!route) return null;
  return (
    <div class="home online">
      <header>
        <h1>Shared levels</h1>
        <div class="tools">
          {player.session.value && (
            <Button icon="play" onClick={() => player.dismiss()}>
              Back to the level
            </Button>
          )}
          <HomeButton player={player} />
        </div>
      </header>
      {props && <Tabs {...props} />}
      {props ? <Content {...props} /> : <Connect />}
    </div>
  );
}
