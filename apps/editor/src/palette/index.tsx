import { signal } from '@preact/signals';
import { LayoutGrid } from 'lucide';
import type { JSX } from 'preact';
import { hasCanvas } from '../commands/conditions.ts';
import type { Brush, Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import type { Feature } from '../model/feature.ts';
import { inWords, matchesSearch } from '../model/words.ts';
import { Thumbnail } from '../ui/index.ts';

interface Entry extends Brush {
  readonly tab: string;
  readonly doc: string;
}

const RECENT = 'Recent';
const MOST_RECENT = 25;
const SEARCH_ID = 'palette-search';

const paletteOf = perEditor(({ editing, kit }) => {
  const given =
    editing.palette ??
    kit.objectTypes.map(({ name, category }) => ({ name, tab: category, object: { type: name } }));
  const entries = given.map(({ name, tab, object }): Entry => ({
    name: inWords(name),
    tab: inWords(tab),
    objects: [object],
    doc: kit.objectType(object.type)?.doc ?? '',
  }));
  const tabs = [...new Set(entries.map(({ tab }) => tab))];
  return {
    entries,
    tabs,
    tab: signal(tabs[0]),
    search: signal(''),
    recent: signal<readonly Entry[]>([]),
  };
});

/** Those whose name or type is the search come first, and those that only mention it last. */
function searchIn(entries: readonly Entry[], search: string): Entry[] {
  const closeness = ({ name, tab, doc, objects }: Entry): number =>
    objects[0].type === search.trim()
      ? 4
      : [
          matchesSearch(search, name),
          matchesSearch(name, search),
          matchesSearch(`${name} ${tab} ${doc}`, search),
        ].reduce((sum, passes) => (passes ? sum + 1 : sum), 0);
  return entries
    .filter(({ name, tab, doc, objects }) =>
      matchesSearch(`${name} ${tab} ${doc} ${objects[0].type}`, search),
    )
    .toSorted((a, b) => closeness(b) - closeness(a));
}

function take(editor: Editor, entry: Entry): void {
  const { recent, tab } = paletteOf(editor);
  editor.brush.value = entry;
  editor.tool.value = 'build';
  if (tab.value !== RECENT)
    recent.value = [entry, ...recent.value.filter((each) => each !== entry)].slice(0, MOST_RECENT);
}

function Swatch({ editor, entry }: { editor: Editor; entry: Entry }): JSX.Element {
  const { name, doc, objects } = entry;
  const inHand = editor.tool.value === 'build' && editor.brush.value?.name === name;
  return (
    <button
      type="button"
      title={doc ? `${name}\n${doc}` : name}
      aria-label={name}
      aria-pressed={inHand}
      onClick={() => take(editor, entry)}
    >
      <Thumbnail workbench={editor.workbench} objects={objects} size={48} />
    </button>
  );
}

function Palette({ editor }: { editor: Editor }): JSX.Element {
  const { entries, tabs, tab, search, recent } = paletteOf(editor);
  const searching = search.value.trim() !== '';
  const inTab =
    tab.value === RECENT ? recent.value : entries.filter((entry) => entry.tab === tab.value);
  const shown = searching ? searchIn(entries, search.value) : inTab;
  const finishSearch = ({ key, currentTarget }: KeyboardEvent): void => {
    if (key === 'Enter' && shown.length > 0) take(editor, shown[0]);
    if (key === 'Escape') search.value = '';
    if (key === 'Enter' || key === 'Escape') (currentTarget as HTMLElement).blur();
  };
  const show = (name: string): void => {
    tab.value = name;
    search.value = '';
  };
  return (
    <div class="palette">
      <input
        id={SEARCH_ID}
        type="search"
        aria-label="Search objects"
        placeholder="Search objects  ( / )"
        value={search.value}
        onInput={({ currentTarget }) => (search.value = currentTarget.value)}
        onKeyDown={finishSearch}
      />
      <div class="chips" role="tablist" aria-label="Kinds of object">
        {[...tabs, RECENT].map((name) => (
          <button
            key={name}
            type="button"
            role="tab"
            aria-selected={!searching && name === tab.value}
            onClick={() => show(name)}
          >
            {name}
          </button>
        ))}
      </div>
      <div key={tab.value} class="swatches">
        {shown.map((entry) => (
          <Swatch key={`${entry.tab} ${entry.name}`} editor={editor} entry={entry} />
        ))}
        {shown.length === 0 && (
          <p class="empty">{searching ? 'Nothing has that name.' : 'What you pick shows here.'}</p>
        )}
      </div>
    </div>
  );
}

function focusSearch(editor: Editor): void {
  const focus = (): boolean => {
    const input = document.getElementById(SEARCH_ID) as HTMLInputElement | null;
    input?.select();
    input?.focus();
    return input !== null;
  };
  editor.showPanel('palette');
  if (!focus()) setTimeout(focus);
}

/** The objects that can be placed. */
export const palette: Feature = {
  name: 'palette',
  panels: [
    {
      id: 'palette',
      title: 'Objects',
      icon: LayoutGrid,
      side: 'left',
      available: hasCanvas,
      Body: Palette,
    },
  ],
  commands: [
    {
      id: 'palette.search',
      title: 'Search objects',
      keys: ['/'],
      menu: 'Help',
      available: hasCanvas,
      run: focusSearch,
    },
  ],
};
