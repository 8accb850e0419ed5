import { computed } from '@preact/signals';
import { createWorld, withDefaults } from 'tickwork';
import { channelFields } from 'tickwork/level';
import type { LevelChannel } from 'tickwork/level';
import { channelSettings, Palette, scene, setChannel } from 'tickwork/scene';
import type { ChannelSettings, Paint } from 'tickwork/scene';
import type { Editor } from '../../model/editor.ts';
import { perEditor } from '../../model/feature.ts';
import { idsIn } from '../census.ts';
import { Slot } from '../form/slot.ts';
import type { Bag } from '../form/slot.ts';

/** Works out colours as the game does, in a world that holds nothing but the channels. */
const palettes = perEditor(({ doc, editing }) => {
  const world = createWorld({ plugins: [scene] });
  const blank = world.snapshot();
  const { usual = {}, fixed = {} } = editing.forms?.channels ?? {};
  const channels = computed(() => doc.parts.channels);
  return computed(() => {
    world.restore(blank);
    const own = channels.value.map((channel) => [
      channel.id ?? 0,
      withDefaults(channelSettings, channel),
    ]);
    const all: Record<string, ChannelSettings> = { ...usual, ...Object.fromEntries(own), ...fixed };
    for (const [id, settings] of Object.entries(all)) {
      if (id !== '0') setChannel(world, Number(id), settings);
    }
    // Boxed, since the palette is the same object each time and its readers must still hear of it.
    return { palette: world.service(Palette).refresh() };
  });
});

/** A channel's colour at the start of the level, with its copy followed. */
export function paintOfChannel(editor: Editor, id: number): Readonly<Paint> {
  return palettes(editor).value.palette.of(id);
}

/** Whether the game pays no attention to what a level says of a channel. */
export function isFixed({ editing }: Editor, id: number): boolean {
  return editing.forms?.channels?.fixed[id] !== undefined;
}

/** The channels that have a name, then those that the level lists or uses, and the fixed ones last. */
export function listChannels(editor: Editor): number[] {
  const named = Object.keys(editor.editing.channelNames ?? {}).map(Number);
  const used = [...idsIn(editor).used('channel')].toSorted((a, b) => a - b);
  const rank = (id: number): number => Number(isFixed(editor, id));
  return [...new Set([...named, ...used])].toSorted((a, b) => rank(a) - rank(b));
}

/** A channel as a record. The level lists it from its first change on. */
export function channelSlot({ doc, editing }: Editor, id: number): Slot<Bag> {
  const indexIn = (list: readonly LevelChannel[]): number =>
    list.findLastIndex((each) => each.id === id);
  const present = (list: readonly LevelChannel[]): LevelChannel =>
    list[indexIn(list)] ?? { id, ...editing.forms?.channels?.usual[id] };
  const shown = present(doc.parts.channels);
  return new Slot(
    'channel',
    { type: 'record', fields: channelFields },
    {
      count: 1,
      read: () => shown,
      write(change, label) {
        const { channels } = doc.parts;
        const [index, before] = [indexIn(channels), present(channels)];
        const after = change(before, 0) as LevelChannel;
        if (after === before) return;
        const next = index < 0 ? [...channels, after] : channels.with(index, after);
        doc.edit(label, () => doc.set({ channels: next }));
      },
    },
  );
}
