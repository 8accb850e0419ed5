import { Crosshair, Plus } from 'lucide';
import type { JSX } from 'preact';
import { rangeOf, UsageError } from 'tickwork';
import type { NumberField } from 'tickwork';
import type { Editor } from '../../model/editor.ts';
import { counted } from '../../model/words.ts';
import { Button, reportError, showMenu } from '../../ui/index.ts';
import { idsIn } from '../census.ts';
import { ChannelSwatch, editChannel } from '../colors/channel-swatch.tsx';
import { labelOf } from '../form/labels.ts';
import { enterNumber, nudge } from '../form/numbers.ts';
import { MIXED } from '../form/slot.ts';
import type { Slot } from '../form/slot.ts';
import { groupFor, idOn } from '../groups/membership.ts';
import { useEditor } from '../host.ts';
import { Entry } from './entry.tsx';

interface IdProps {
  readonly slot: Slot<number>;
  readonly label: string;
  /** What the number refers to. */
  readonly kind: string;
}

async function pickInto(editor: Editor, { slot, label, kind }: IdProps): Promise<void> {
  const id = await editor.pick(`Click an object to choose “${label}”`);
  const object = id === undefined ? undefined : editor.doc.get(id);
  if (id === undefined || !object) return;
  editor.doc.edit(slot.step, () => {
    const alone = (slot.field as NumberField).use === 'anchor';
    if (kind === 'object') return slot.set(id);
    const value = kind === 'group' ? groupFor(editor, id, alone) : idOn(editor, object, kind);
    if (!value) throw new UsageError(`That object has no ${labelOf(kind).toLowerCase()}.`);
    return slot.set(value);
  });
}

function takeNextFree(editor: Editor, { slot, kind }: IdProps): void {
  const id = idsIn(editor).nextFree(kind === 'any' ? 'group' : kind);
  if (id <= rangeOf(slot.field as NumberField).max) slot.set(id);
  else reportError(new UsageError('All the numbers are in use.'));
}

function Members({ group }: { group: number }): JSX.Element {
  const editor = useEditor();
  const members = idsIn(editor).membersOf(group);
  if (members.size === 0) return <span class="entry-note warns">empty</span>;
  return (
    <button
      type="button"
      class="entry-note"
      title={`Select the objects of group ${group}`}
      onClick={() => editor.reveal([...members])}
    >
      {members.size < 100 ? counted(members.size, 'object') : `${members.size} obj.`}
    </button>
  );
}

function ChannelMenu({ slot, label }: IdProps): JSX.Element {
  const editor = useEditor();
  const id = slot.value === MIXED ? undefined : slot.value;
  function open({ currentTarget }: MouseEvent): void {
    const named = Object.entries(editor.editing.channelNames ?? {}).map(([each, title]) => {
      return { title, checked: Number(each) === id, run: () => slot.set(Number(each)) };
    });
    const edit = {
      title: 'Edit its colour',
      disabled: !id,
      run: () => editChannel(editor, id ?? 0),
    };
    const usual = { title: 'Default', run: () => slot.reset() };
    showMenu([edit, 'line', usual, ...named], currentTarget as Element);
  }
  return (
    <button type="button" class="swatch-button" aria-label={`${label} choices`} onClick={open}>
      <ChannelSwatch id={id} />
    </button>
  );
}

/** An id, with what it stands for, the next free one, and a way to pick it on the canvas. */
export function IdControl(props: IdProps): JSX.Element {
  const { slot, label, kind } = props;
  const editor = useEditor();
  const id = slot.value === MIXED ? undefined : slot.value;
  const name = kind === 'channel' && id ? editor.editing.channelNames?.[id] : undefined;
  const pick = (): void => void pickInto(editor, props).catch(reportError);
  if (kind === 'object') {
    const type = editor.doc.get(id ?? -1)?.type;
    return (
      <Button icon={Crosshair} title={`Pick “${label}” on the canvas`} onClick={pick}>
        {type ? labelOf(type.replace(':', ' ')) : 'Pick one'}
      </Button>
    );
  }
  return (
    <div class="with-buttons">
      <Entry
        label={label}
        text={id === 0 ? '' : (name ?? id?.toString())}
        placeholder="None"
        accept={(typed) => enterNumber(slot, typed)}
        step={(direction) => nudge(slot, direction)}
        before={kind === 'channel' && <ChannelMenu {...props} />}
        after={kind === 'group' && !!id && <Members group={id} />}
      />
      <Button
        icon={Plus}
        title={`Next free for “${label}”`}
        onClick={() => takeNextFree(editor, props)}
      />
      {kind !== 'any' && (
        <Button icon={Crosshair} title={`Pick “${label}” on the canvas`} onClick={pick} />
      )}
    </div>
  );
}
