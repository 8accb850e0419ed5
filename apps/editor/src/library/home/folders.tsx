import { Folder, FolderPlus, LayoutGrid, Pencil, X } from 'lucide';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Entry } from '../../storage/database.ts';
import { askText, Button, Icon, showMenu } from '../../ui/index.ts';
import { shownFolder } from '../page.ts';
import { attempt, moveToFolder } from './actions.ts';
import { DRAGGED_LEVEL } from './card.tsx';

interface RowProps {
  /** Empty for all the levels. */
  readonly folder: string;
  readonly entries: readonly Entry[];
}

async function moveAll(entries: readonly Entry[], folder: string | undefined): Promise<void> {
  if (folder === undefined) return;
  for (const { id } of entries) await moveToFolder(id, folder);
  shownFolder.value = folder.trim();
}

function FolderRow({ folder, entries }: RowProps): JSX.Element {
  const [hovered, setHovered] = useState(false);
  const rename = async (): Promise<void> =>
    moveAll(entries, await askText('Rename folder', 'Name', folder));
  const items = [
    { title: 'Rename…', icon: Pencil, run: () => attempt(rename) },
    {
      title: 'Remove, keeping its levels',
      icon: X,
      run: () => attempt(() => moveAll(entries, '')),
    },
  ];
  return (
    <button
      type="button"
      class={hovered ? 'folder target' : 'folder'}
      aria-current={shownFolder.value === folder}
      onClick={() => (shownFolder.value = folder)}
      onContextMenu={(event) => {
        event.preventDefault();
        if (folder) showMenu(items, event);
      }}
      onDragOver={(event) => {
        if (!event.dataTransfer?.types.includes(DRAGGED_LEVEL)) return;
        event.preventDefault();
        setHovered(true);
      }}
      onDragLeave={() => setHovered(false)}
      onDrop={({ dataTransfer }) => {
        const id = dataTransfer?.getData(DRAGGED_LEVEL);
        setHovered(false);
        if (id) attempt(() => moveToFolder(id, folder));
      }}
    >
      <Icon of={folder ? Folder : LayoutGrid} />
      <span class="grow clipped">{folder || 'All levels'}</span>
      <span class="muted">{entries.length}</span>
    </button>
  );
}

/** The folders. One lasts for as long as it has a level in it, or this screen is open. */
export function Folders({ entries }: { entries: readonly Entry[] }): JSX.Element {
  const [added, setAdded] = useState<readonly string[]>([]);
  const names = new Set([...entries.map(({ folder }) => folder), ...added, shownFolder.value]);
  names.delete('');
  const add = async (): Promise<void> => {
    const name = (await askText('New folder', 'Name'))?.trim();
    if (name) setAdded([...added, name]);
  };
  const used = added.filter((name) => entries.some(({ folder }) => folder === name));
  if (used.length > 0) setAdded(added.filter((name) => !used.includes(name)));
  return (
    <nav class="folders" aria-label="Folders">
      <FolderRow folder="" entries={entries} />
      <header class="row">
        <span class="grow muted">Folders</span>
        <Button icon={FolderPlus} title="New folder" onClick={add} />
      </header>
      {[...names]
        .toSorted((a, b) => a.localeCompare(b, undefined, { numeric: true }))
        .map((name) => (
          <FolderRow
            key={name}
            folder={name}
            entries={entries.filter((each) => each.folder === name)}
          />
        ))}
    </nav>
  );
}
