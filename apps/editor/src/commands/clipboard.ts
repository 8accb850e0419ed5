import { signal } from '@preact/signals';
import { ClipboardPaste, Copy, CopyPlus, Scissors } from 'lucide';
import { UsageError } from 'tickwork';
import { checkLevel, readLevel, writeLevel } from 'tickwork/level';
import type { Level, LevelChannel, LevelObject } from 'tickwork/level';
import { patched } from '../document/values.ts';
import type { Editor } from '../model/editor.ts';
import type { Command } from '../model/feature.ts';
import { centerOf, unionOf } from '../model/geometry.ts';
import { insertCopies } from '../model/placing.ts';
import { counted } from '../model/words.ts';
import { snapDistance } from '../tools/snapping.ts';
import { toast } from '../ui/toasts.ts';
import { hasSelection, section } from './conditions.ts';

/** The clipboard is a small level. The browser holds it too, for other tabs and later visits. */
const KEY = 'tickwork.editor.clipboard';
const MOST_STORED = 5000;
const COLORS = ['channel', 'detailChannel', 'hsv', 'detailHsv', 'oldChannel'];
const STATE = [...COLORS, 'groups', 'layer', 'order', 'editorLayer', 'secondEditorLayer'];

let held: { readonly level: Level; readonly text: string | undefined } | undefined;
const heldValues = signal<LevelObject | undefined>(undefined);

function stored(): string | undefined {
  try {
    return localStorage.getItem(KEY) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Copies the selection, and with it any colour channels that are given. */
export function copy({ kit, selection }: Editor, channels: LevelChannel[] = []): void {
  const level = {
    kit: kit.name,
    name: 'Clipboard',
    settings: {},
    channels,
    objects: [...selection.objects],
  };
  try {
    localStorage.removeItem(KEY);
    if (selection.size <= MOST_STORED) localStorage.setItem(KEY, writeLevel(level));
  } catch {
    // It can still be pasted in this tab.
  }
  held = { level, text: stored() };
}

function copied({ kit }: Editor): Level {
  const text = stored();
  const level = text !== undefined && text !== held?.text ? readLevel(text) : held?.level;
  if (!level) throw new UsageError('Nothing has been copied yet.');
  if (level.kit !== kit.name)
    throw new UsageError(
      `What was copied is for ${level.kit} levels, and this is a ${kit.name} level.`,
    );
  if (level !== held?.level) checkLevel(level, kit);
  return level;
}

/** Pastes the objects that were copied, and gives the colour channels that came with them. */
export function paste(editor: Editor, inPlace: boolean): LevelChannel[] {
  const { objects, channels } = copied(editor);
  const area = unionOf(objects.map((object) => editor.workbench.looks.boundsOf(object)));
  if (!area) return channels;
  const [from, to] = [centerOf(area), editor.pointer.peek() ?? editor.viewport.center];
  const offset = inPlace ? undefined : snapDistance(editor, { x: to.x - from.x, y: to.y - from.y });
  editor.doc.edit('Paste', () => insertCopies(editor, objects, offset));
  if (editor.tool.peek() !== 'transform') editor.tool.value = 'select';
  return channels;
}

function pasteValues(
  { doc, selection, kit }: Editor,
  label: string,
  names: readonly string[],
): void {
  const source = heldValues.peek() as Record<string, unknown> | undefined;
  const patch = Object.fromEntries(
    names.filter((name) => name in kit.objectFields).map((name) => [name, source?.[name]]),
  );
  doc.edit(label, () => doc.update(selection.ids, (object) => patched(object, patch)));
}

const canPasteValues = (editor: Editor): boolean =>
  hasSelection(editor) && heldValues.value !== undefined;
const isIdle = ({ doc }: Editor): boolean => !doc.inGesture;

/** Copying objects, and their values. */
export const clipboardCommands: readonly Command[] = [
  ...section('Edit', 'clipboard', [
    {
      id: 'edit.cut',
      title: 'Cut',
      keys: ['Mod+X'],
      icon: Scissors,
      contextual: true,
      enabled: hasSelection,
      run(editor) {
        copy(editor);
        editor.doc.edit('Cut', () => editor.doc.remove(editor.selection.ids));
      },
    },
    {
      id: 'edit.copy',
      title: 'Copy',
      keys: ['Mod+C'],
      icon: Copy,
      contextual: true,
      enabled: hasSelection,
      run: copy,
    },
    {
      id: 'edit.paste',
      title: 'Paste',
      keys: ['Mod+V'],
      icon: ClipboardPaste,
      contextual: true,
      enabled: isIdle,
      run: (editor) => paste(editor, false),
    },
    {
      id: 'edit.pasteInPlace',
      title: 'Paste in place',
      keys: ['Mod+Shift+V'],
      enabled: isIdle,
      run: (editor) => paste(editor, true),
    },
    {
      id: 'edit.duplicate',
      title: 'Duplicate',
      keys: ['Mod+D'],
      icon: CopyPlus,
      contextual: true,
      enabled: hasSelection,
      run(editor) {
        const ids = editor.doc.edit('Duplicate', () =>
          insertCopies(editor, editor.selection.objects),
        );
        toast(`Duplicated ${counted(ids.length, 'object')} in place.`);
      },
    },
  ]),
  ...section('Edit', 'values', [
    {
      id: 'edit.copyValues',
      title: 'Copy values',
      keys: ['Alt+C'],
      contextual: true,
      enabled: hasSelection,
      run: ({ selection }) => (heldValues.value = selection.objects[0]),
    },
    {
      id: 'edit.pasteState',
      title: 'Paste state',
      keys: ['Alt+V'],
      contextual: true,
      enabled: canPasteValues,
      run: (editor) => pasteValues(editor, 'Paste state', STATE),
    },
    {
      id: 'edit.pasteColor',
      title: 'Paste colour',
      keys: ['Alt+Shift+V'],
      contextual: true,
      enabled: canPasteValues,
      run: (editor) => pasteValues(editor, 'Paste colour', COLORS),
    },
  ]),
];
