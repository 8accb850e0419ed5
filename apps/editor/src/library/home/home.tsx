import { Download, FileUp, FolderUp, Plus, TriangleAlert, Upload } from 'lucide';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { pickFiles, pickFolder } from 'tickwork/browser';
import type { App } from '../../app.ts';
import type { Entry } from '../../storage/database.ts';
import { changes, listLevels } from '../../storage/levels.ts';
import { causeOf } from '../../storage/trouble.ts';
import { Button, Icon, showMenu } from '../../ui/index.ts';
import { unsaved } from '../autosave.ts';
import { downloadLevel } from '../download.ts';
import { importPicked } from '../importing.ts';
import { newLevelItems } from '../new-level.ts';
import { arriving, joinPage, shownFolder } from '../page.ts';
import { Card } from './card.tsx';
import { Details } from './details.tsx';
import { Folders } from './folders.tsx';
import './home.css';

function useEntries(): { entries?: readonly Entry[]; trouble?: string } {
  const [state, setState] = useState<ReturnType<typeof useEntries>>({});
  useEffect(() => {
    listLevels().then(
      (entries) => setState({ entries }),
      (error: unknown) => setState({ entries: [], trouble: causeOf(error) }),
    );
  }, [changes.value]);
  return state;
}

function matches({ name, author, description, kit, folder }: Entry, query: string): boolean {
  const text = [name, author, description, kit, folder].join('\n').toLowerCase();
  return query
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** Levels that were closed before they could be saved. Saving is tried again as room is made. */
function Unsaved(): JSX.Element {
  return (
    <>
      {unsaved.value.map(
        ({ editor: { doc }, failure }) =>
          failure.value && (
            <div key={doc} class="alarm row" role="alert">
              <Icon of={TriangleAlert} />
              <span class="grow">
                Your edits to “{doc.parts.name}” are not saved: {failure.value}. They last until you
                leave this page.
              </span>
              <Button icon={Download} onClick={() => downloadLevel(doc.toLevel())}>
                Download
              </Button>
            </div>
          ),
      )}
    </>
  );
}

function Welcome({ app }: { app: App }): JSX.Element {
  return (
    <div class="welcome">
      <h2>{shownFolder.value ? 'This folder is empty' : 'Make your first level'}</h2>
      <div class="row">
        {newLevelItems(app).map(({ title, run }) => (
          <Button key={title} icon={Plus} onClick={run}>
            {title}
          </Button>
        ))}
      </div>
      <p class="muted">Or drop a level, a save, a zip or a folder anywhere on this page.</p>
    </div>
  );
}

function Header({ app, onSearch }: { app: App; onSearch(query: string): void }): JSX.Element {
  const take = (files: File[]): void => importPicked(app, files, shownFolder.peek());
  const ways = [
    { title: 'Files…', icon: FileUp, run: () => pickFiles(take) },
    { title: 'A folder…', icon: FolderUp, run: () => pickFolder(take) },
  ];
  return (
    <header class="row">
      <h2 class="grow clipped">{shownFolder.value || 'All levels'}</h2>
      <input
        type="search"
        placeholder="Search levels"
        aria-label="Search levels"
        onInput={({ currentTarget }) => onSearch(currentTarget.value)}
      />
      <Button
        icon={Upload}
        onClick={({ currentTarget }) => showMenu(ways, currentTarget as Element)}
      >
        Import
      </Button>
      <Button
        kind="primary"
        icon={Plus}
        onClick={({ currentTarget }) => showMenu(newLevelItems(app), currentTarget as Element)}
      >
        New level
      </Button>
    </header>
  );
}

/** The screen with all the levels that this browser keeps. */
export function Home({ app }: { app: App }): JSX.Element | null {
  useEffect(() => joinPage(app), [app]);
  const { entries, trouble } = useEntries();
  const [query, setQuery] = useState('');
  const [selectedId, select] = useState('');
  if (!entries || arriving.value) return null;
  const inFolder = entries.filter(
    ({ folder }) => !shownFolder.value || folder === shownFolder.value,
  );
  const shown = inFolder.filter((entry) => matches(entry, query));
  const selected = shown.find(({ id }) => id === selectedId) ?? shown.at(0);
  return (
    <div class="home">
      <aside class="places">
        <h1>
          Tickwork <span class="muted">editor</span>
        </h1>
        <Folders entries={entries} />
        <p class="muted">Levels are kept in this browser. Export one to take it elsewhere.</p>
      </aside>
      <main>
        <Header app={app} onSearch={setQuery} />
        {trouble && (
          <div class="alarm row" role="alert">
            <Icon of={TriangleAlert} /> Levels cannot be kept: {trouble}. Export what you make.
          </div>
        )}
        <Unsaved />
        {inFolder.length === 0 && <Welcome app={app} />}
        {inFolder.length > 0 && shown.length === 0 && <p class="empty">No level matches.</p>}
        <div class="cards" role="listbox" aria-label="Levels">
          {shown.map((entry) => (
            <Card
              key={entry.id}
              app={app}
              entry={entry}
              selected={entry === selected}
              onSelect={() => select(entry.id)}
            />
          ))}
        </div>
      </main>
      {selected && <Details key={selected.id} app={app} entry={selected} />}
    </div>
  );
}
