import {
  AlignHorizontalDistributeCenter,
  AlignVerticalDistributeCenter,
  LockOpen,
  Repeat,
} from 'lucide';
import { copy, paste } from '../commands/clipboard.ts';
import { hasCanvas, hasSelection } from '../commands/conditions.ts';
import type { Editor } from '../model/editor.ts';
import type { Command, Feature } from '../model/feature.ts';
import { counted } from '../model/words.ts';
import { toast } from '../ui/toasts.ts';
import { adoptChannels, channelsFor, resetUnusedChannels } from './channels.ts';
import { groupAlong, regroup, separateGroups } from './groups.ts';
import type { Renumbered } from './groups.ts';
import { createLoop } from './loop.ts';
import { align, createExtras, selectWhere, uncheckPortals } from './objects.ts';

const hasTriggers = (editor: Editor): boolean =>
  hasCanvas(editor) && editor.kit.objectType('spawn')?.trigger !== undefined;

function tellOf({ changed, doubtful }: Renumbered): void {
  const left = ` ${counted(doubtful, 'group')} had to stay, since a remap uses the number for other ids too.`;
  toast(`Renumbered ${counted(changed, 'group')}.${doubtful > 0 ? left : ''}`);
}

function newGroups(editor: Editor, axis: 'x' | 'y'): void {
  const groups = groupAlong(editor, axis);
  toast(`Added ${counted(groups.length, 'group')}, from ${groups[0]} to ${groups.at(-1)}.`);
}

const selecting: readonly Command[] = [
  {
    id: 'select.all',
    title: 'Select all',
    keys: ['Mod+A'],
    run: (editor) => selectWhere(editor, () => true),
  },
  {
    id: 'select.left',
    title: 'Select all left of the view’s middle',
    run: (editor) => selectWhere(editor, ({ x = 0 }) => x <= editor.viewport.center.x),
  },
  {
    id: 'select.right',
    title: 'Select all right of the view’s middle',
    run: (editor) => selectWhere(editor, ({ x = 0 }) => x >= editor.viewport.center.x),
  },
];

const colouring: readonly Command[] = [
  {
    id: 'edit.copyWithColors',
    title: 'Copy+Color: copy with colour channels',
    keys: ['Mod+Alt+C'],
    enabled: hasSelection,
    run: (editor) => copy(editor, channelsFor(editor, editor.selection.objects)),
  },
  {
    id: 'edit.pasteWithColors',
    title: 'Paste+Color: paste with colour channels',
    keys: ['Mod+Alt+V'],
    enabled: ({ doc }) => !doc.inGesture,
    run: (editor) => editor.doc.edit('Paste', () => adoptChannels(editor, paste(editor, false))),
  },
];

const aligning: readonly Command[] = [
  {
    id: 'align.x',
    title: 'Align X: space evenly across',
    icon: AlignHorizontalDistributeCenter,
    run: (editor) => align(editor, 'x'),
  },
  {
    id: 'align.y',
    title: 'Align Y: space evenly upwards',
    icon: AlignVerticalDistributeCenter,
    run: (editor) => align(editor, 'y'),
  },
];

const grouping: readonly Command[] = [
  {
    id: 'groups.regroup',
    title: 'ReGroup: use the lowest free numbers',
    run: (editor) => tellOf(regroup(editor)),
  },
  {
    id: 'groups.separate',
    title: 'Build Helper: move to unused groups',
    run: (editor) => tellOf(separateGroups(editor)),
  },
  {
    id: 'groups.newX',
    title: 'New GroupX: one for each column',
    run: (editor) => newGroups(editor, 'x'),
  },
  {
    id: 'groups.newY',
    title: 'New GroupY: one for each row',
    run: (editor) => newGroups(editor, 'y'),
  },
  {
    id: 'groups.loop',
    title: 'Create Loop',
    icon: Repeat,
    run(editor) {
      const { group, seconds } = createLoop(editor);
      toast(
        `Group ${group} now repeats every ${seconds.toFixed(2)} s. Move its last trigger to change that.`,
      );
    },
  },
];

const tidying: readonly Command[] = [
  {
    id: 'level.extras',
    title: 'Create Extras: outlines and fillers',
    available: ({ editing }) => editing.extrasOf !== undefined,
    enabled: hasSelection,
    run: (editor) => toast(`Added ${counted(createExtras(editor), 'extra')}.`),
  },
  {
    id: 'level.resetUnused',
    title: 'Reset unused colour channels',
    enabled: ({ doc }) => doc.parts.channels.length > 0,
    run: (editor) => toast(`Reset ${counted(resetUnusedChannels(editor), 'channel')}.`),
  },
  {
    id: 'level.uncheckPortals',
    title: 'Uncheck portals',
    available: ({ kit }) => kit.objectTypes.some(({ options }) => 'checked' in options),
    run: (editor) => toast(`Unchecked ${counted(uncheckPortals(editor), 'portal')}.`),
  },
  {
    id: 'level.unlockLayers',
    title: 'Unlock layers',
    icon: LockOpen,
    enabled: ({ layers }) => layers.locked.value.size > 0,
    run: ({ layers }) => (layers.locked.value = new Set()),
  },
];

function all(commands: readonly Command[], shared: Partial<Command>): Command[] {
  return commands.map((command) => ({ available: hasCanvas, ...shared, ...command }));
}

/** Commands that act on many objects at once. */
export const operations: Feature = {
  name: 'operations',
  commands: [
    ...all(colouring, { menu: 'Edit', section: 'clipboard' }),
    ...all(selecting, { menu: 'Select', section: 'all' }),
    ...all(aligning, {
      menu: 'Arrange',
      section: 'align',
      enabled: ({ selection }) => selection.size > 2,
    }),
    ...all(grouping, {
      menu: 'Level',
      section: 'groups',
      available: hasTriggers,
      enabled: hasSelection,
    }),
    ...all(tidying, { menu: 'Level', section: 'tidy' }),
  ],
};
