import { visitIds, visitObjectIds, sliderFields } from 'tickwork/level';
import type { IdVisitor, LevelChannel, LevelObject } from 'tickwork/level';
import type { Editor } from '../model/editor.ts';

/** The channels that objects name or are drawn in by default, and those that these copy. */
function channelsUsedBy(
  { doc, kit, workbench }: Editor,
  objects: readonly LevelObject[],
  used = new Set<number>(),
): Set<number> {
  const note: IdVisitor = (id, { refers }) => refers === 'channel' && used.add(id);
  for (const object of objects) {
    visitObjectIds(kit, object, note);
    for (const { channel = 0, detailChannel = 0 } of workbench.looks.of(object)) {
      used.add(channel).add(detailChannel);
    }
  }
  const copies = new Map(doc.parts.channels.map(({ id, copy }) => [id, copy]));
  for (const id of used) used.add(copies.get(id) ?? 0);
  used.delete(0);
  return used;
}

/** The starting settings of the channels that some objects need. One that is unset has only its id. */
export function channelsFor(editor: Editor, objects: readonly LevelObject[]): LevelChannel[] {
  const settings = new Map(editor.doc.parts.channels.map((channel) => [channel.id, channel]));
  return [...channelsUsedBy(editor, objects)].map((id) => settings.get(id) ?? { id });
}

/** Gives the level these channels' settings, in place of its own. */
export function adoptChannels({ doc }: Editor, adopted: readonly LevelChannel[]): void {
  const channels = new Map(doc.parts.channels.map((channel) => [channel.id, channel]));
  for (const channel of adopted) {
    if (Object.keys(channel).length > 1) channels.set(channel.id, channel);
    else channels.delete(channel.id);
  }
  doc.set({ channels: [...channels.values()] });
}

/** Resets the channels that nothing uses, and says how many. Those that the kit names always stay. */
export function resetUnusedChannels(editor: Editor): number {
  const { doc, kit, editing } = editor;
  const { settings, sliders = [], channels: all } = doc.parts;
  const kept = new Set(Object.keys(editing.channelNames ?? {}).map(Number));
  const note: IdVisitor = (id, { refers }) => refers === 'channel' && kept.add(id);
  visitIds(kit.settings, settings, note);
  for (const slider of sliders) visitIds(sliderFields, slider, note);
  const used = channelsUsedBy(editor, doc.toLevel().objects, kept);
  const channels = all.filter(({ id = 0 }) => used.has(id));
  doc.edit('Reset unused colours', () => doc.set({ channels }));
  return all.length - channels.length;
}
