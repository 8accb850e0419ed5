import type { JSX } from 'preact';

import type { Tab } from '../session.ts';
import { CompareTab } from './compare-tab.tsx';
import { EntitiesTab } from './entities-tab.tsx';
import { LiveTab } from './live-tab.tsx';
import { Button, IconButton } from './parts.tsx';
import type { Props } from './parts.tsx';
import { ProfileTab } from './profile-tab.tsx';
import { SystemsTab } from './systems-tab.tsx';
import { GhostKey, statusOf, Transport } from './transport.tsx';
import { TriggersTab } from './triggers-tab.tsx';

const TABS: Record<Tab, (props: Props) => JSX.Element> = {
  Systems: SystemsTab,
  Profile: ProfileTab,
  Entities: EntitiesTab,
  Live: LiveTab,
  Triggers: TriggersTab,
  Compare: CompareTab,
};

function Tools({ session }: Props): JSX.Element {
  const { shows, options, picking } = session;
  return (
    <>
      <Button
        session={session}
        pressed={picking}
        title="Click an entity in the game to inspect it"
        act={() => (session.picking = !picking)}
      >
        Pick
      </Button>
      {options.hitboxes && (
        <Button
          session={session}
          pressed={shows.hitboxes}
          title="Yellow: player. Blue: solid. Red: hazard. Green: sensor."
          act={() => (shows.hitboxes = !shows.hitboxes)}
        >
          Hitboxes
        </Button>
      )}
      <Button
        session={session}
        pressed={shows.links}
        title="Show triggers, with arrows to what they act on"
        act={() => (shows.links = !shows.links)}
      >
        Links
      </Button>
    </>
  );
}

function Tabs({ session }: Props): JSX.Element {
  const Current = TABS[session.tab];
  return (
    <>
      <nav role="tablist">
        {(Object.keys(TABS) as Tab[]).map((tab) => (
          <button
            key={tab}
            type="button"
            role="tab"
            aria-selected={tab === session.tab}
            onClick={() => session.act(() => (session.tab = tab))}
          >
            {tab}
          </button>
        ))}
      </nav>
      <section key={session.tab} role="tabpanel" aria-label={session.tab}>
        <Current session={session} />
      </section>
    </>
  );
}

interface PanelProps extends Props {
  readonly floating: boolean;
  onClose?(): void;
}

export function Panel({ session, floating, onClose }: PanelProps): JSX.Element {
  const { folded } = session;
  const status = statusOf(session);
  return (
    <aside aria-label="Debug panel" class={folded ? 'folded' : ''}>
      <header class="row">
        <h1>Debug</h1>
        <span class={`status ${status}`}>{status}</span>
        <span class="grow" />
        <Tools session={session} />
        {floating && (
          <IconButton
            session={session}
            icon={folded ? 'unfold' : 'fold'}
            title={folded ? 'Unfold the panel' : 'Fold the panel'}
            act={() => (session.folded = !folded)}
          />
        )}
        {onClose && (
          <IconButton session={session} icon="close" title="Close the panel" act={onClose} />
        )}
      </header>
      <Transport session={session} />
      {!folded && <Tabs session={session} />}
      <GhostKey session={session} />
      {session.notice && (
        <p role="alert" class="notice">
          {session.notice}
        </p>
      )}
    </aside>
  );
}
