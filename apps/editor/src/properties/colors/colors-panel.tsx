import { ClipboardPaste, Copy, Plus, RotateCcw, SquareDashedMousePointer } from 'lucide';
import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { FormLayout, LevelChannel } from 'tickwork/level';
import { counted } from '../../model/words.ts';
import { Button } from '../../ui/index.ts';
import { idsIn } from '../census.ts';
import { Rows } from '../form/form.tsx';
import { FormRow } from '../form/row.tsx';
import { useEditor } from '../host.ts';
import { ChannelSwatch, openChannel } from './channel-swatch.tsx';
import { channelSlot, isFixed, listChannels } from './channels.ts';
import { ColorControl } from './color-control.tsx';

const MOST_LISTED = 200;

const copied = signal<LevelChannel | undefined>(undefined);

const layout: FormLayout = { fields: { copy: { label: 'Copy colour' } } };

function ChannelForm({ id }: { id: number }): JSX.Element {
  const editor = useEditor();
  const { doc } = editor;
  const channel = channelSlot(editor, id);
  const color = channel.part<string>('color');
  const copies = channel.part('copy').first !== 0;
  const users = idsIn(editor).usersOf('channel', id);
  const fixed = isFixed(editor, id);
  const others = doc.parts.channels.filter((each) => each.id !== id);
  const paste = (): void => {
    const { foreign: _, ...settings } = copied.value ?? {};
    channel.update(() => ({ ...settings, id }), 'Paste channel');
  };
  return (
    <div class="line-form stack">
      {fixed ? (
        <p class="muted">The game or the player chooses this colour. Other channels can copy it.</p>
      ) : (
        <>
          {!copies && (
            <FormRow label="Colour" slots={[color]}>
              <ColorControl slot={color} label="Colour" unfolded />
            </FormRow>
          )}
          <Rows
            record={channel}
            layout={layout}
            only={`opacity blending copy${copies ? ' hsv copyOpacity' : ''}`}
          />
        </>
      )}
      <div class="row">
        <Button
          icon={SquareDashedMousePointer}
          title="Select the objects and triggers that name it"
          disabled={users.size === 0}
          onClick={() => editor.reveal([...users])}
        >
          Select
        </Button>
        <span class="grow" />
        <Button icon={Copy} title="Copy channel" onClick={() => (copied.value = channel.first)} />
        <Button
          icon={ClipboardPaste}
          title="Paste channel"
          disabled={fixed || !copied.value}
          onClick={paste}
        />
        <Button
          icon={RotateCcw}
          title="Reset channel"
          disabled={others.length === doc.parts.channels.length}
          onClick={() => doc.edit('Reset channel', () => doc.set({ channels: others }))}
        />
      </div>
    </div>
  );
}

function ChannelItem({
  id,
  name,
  uses,
  open,
}: {
  id: number;
  name: string;
  uses: number;
  open: boolean;
}): JSX.Element {
  const editor = useEditor();
  const item = useRef<HTMLLIElement>(null);
  useLayoutEffect(() => void (open && item.current?.scrollIntoView({ block: 'nearest' })), [open]);
  return (
    <li ref={item} data-open={open}>
      <button
        type="button"
        class="list-line"
        aria-expanded={open}
        onClick={() => (openChannel(editor).value = open ? 0 : id)}
      >
        <ChannelSwatch id={id} />
        <span class="grow">{name}</span>
        <span class="muted">{uses > 0 && counted(uses, 'use')}</span>
      </button>
      {open && <ChannelForm id={id} />}
    </li>
  );
}

/** The level's colour channels, with one open at a time. */
export function ColorsPanel(): JSX.Element {
  const editor = useEditor();
  const [search, setSearch] = useState('');
  const { doc, editing } = editor;
  const open = openChannel(editor).value;
  const nameOf = (id: number): string => editing.channelNames?.[id] ?? `Channel ${id}`;
  const wanted = search.trim().toLowerCase();
  const found = listChannels(editor).filter((id) =>
    `${nameOf(id)} ${id}`.toLowerCase().includes(wanted),
  );
  const listed = new Set([...found.slice(0, MOST_LISTED), ...(open && !wanted ? [open] : [])]);
  function add(): void {
    const id = idsIn(editor).nextFree('channel');
    doc.edit('Add channel', () => doc.set({ channels: [...doc.parts.channels, { id }] }));
    setSearch('');
    openChannel(editor).value = id;
  }
  return (
    <div class="properties">
      <div class="form-search row">
        <input
          type="search"
          class="grow"
          aria-label="Find a channel"
          placeholder="Find a channel"
          value={search}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
        <Button icon={Plus} title="Add the next free channel" onClick={add}>
          New
        </Button>
      </div>
      <ul class="lines">
        {[...listed].map((id) => (
          <ChannelItem
            key={id}
            id={id}
            name={nameOf(id)}
            uses={idsIn(editor).usersOf('channel', id).size}
            open={id === open}
          />
        ))}
      </ul>
      {found.length > MOST_LISTED && (
        <p class="empty">Search to find the other {found.length - MOST_LISTED}.</p>
      )}
      {listed.size === 0 && <p class="empty">There are no channels{wanted && ' by that name'}.</p>}
    </div>
  );
}
