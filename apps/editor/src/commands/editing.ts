import { Link, Redo2, Trash2, Undo2, Unlink } from 'lucide';
import type { LevelObject } from 'tickwork/level';
import type { Editor } from '../model/editor.ts';
import type { Command } from '../model/feature.ts';
import { freeLink, linkOf, withLink } from '../model/links.ts';
import { counted } from '../model/words.ts';
import { toast } from '../ui/toasts.ts';
import { clipboardCommands } from './clipboard.ts';
import { hasCanvas, hasSelection, section } from './conditions.ts';

/** Undoes or redoes, and selects what that brought back or changed. */
function travel({ doc, selection, layers }: Editor, way: 'undo' | 'redo'): void {
  const stop = doc.subscribe(({ objects, cause }) => {
    const touched = [...objects]
      .filter(([, { after }]) => after && layers.allows(after))
      .map(([id]) => id);
    if (cause === way && touched.length > 0 && !touched.some((id) => selection.has(id)))
      selection.set(touched);
  });
  doc[way]();
  stop();
}

function deleteAll({ doc, layers }: Editor, test: (object: LevelObject) => boolean): void {
  const doomed = doc.ids.filter((id) => {
    const object = doc.get(id) as LevelObject;
    return test(object) && !layers.locked.peek().has(object.editorLayer ?? 0);
  });
  doc.remove(doomed);
  toast(`Deleted ${counted(doomed.length, 'object')}.`);
}

function link({ doc, selection }: Editor, label: string, number: number): void {
  doc.edit(label, () => doc.update(selection.ids, (object) => withLink(object, number)));
}

const canLink = (editor: Editor): boolean =>
  hasCanvas(editor) && 'linked' in editor.kit.objectFields;

/** Undo, the clipboard, deleting and linking. */
export const editCommands: readonly Command[] = [
  {
    id: 'undo',
    title: 'Undo',
    keys: ['Mod+Z'],
    menu: 'Edit',
    section: 'history',
    icon: Undo2,
    enabled: ({ doc }) => doc.steps.undo !== '' || doc.inGesture,
    run: (editor) => travel(editor, 'undo'),
  },
  {
    id: 'redo',
    title: 'Redo',
    keys: ['Mod+Shift+Z', 'Mod+Y'],
    menu: 'Edit',
    section: 'history',
    icon: Redo2,
    enabled: ({ doc }) => doc.steps.redo !== '',
    run: (editor) => travel(editor, 'redo'),
  },
  ...clipboardCommands,
  ...section('Edit', 'delete', [
    {
      id: 'edit.delete',
      title: 'Delete',
      keys: ['Delete', 'Backspace'],
      icon: Trash2,
      contextual: true,
      enabled: hasSelection,
      run: ({ doc, selection }) => doc.remove(selection.ids),
    },
    {
      id: 'edit.deleteType',
      title: 'Delete all of this type',
      enabled: hasSelection,
      run(editor) {
        const types = new Set(editor.selection.objects.map(({ type }) => type));
        deleteAll(editor, ({ type }) => types.has(type));
      },
    },
    {
      id: 'edit.deleteStarts',
      title: 'Delete all start positions',
      available: ({ editing }) => editing.isStart !== undefined,
      run: (editor) => deleteAll(editor, (object) => editor.editing.isStart?.(object) ?? false),
    },
  ]),
  ...section('Arrange', 'link', [
    {
      id: 'arrange.link',
      title: 'Link',
      keys: ['Mod+G'],
      icon: Link,
      contextual: true,
      available: canLink,
      enabled: ({ selection }) => selection.size > 1,
      run: (editor) => link(editor, 'Link', freeLink(editor.doc)),
    },
    {
      id: 'arrange.unlink',
      title: 'Unlink',
      keys: ['Mod+Shift+G'],
      icon: Unlink,
      contextual: true,
      available: canLink,
      enabled: ({ selection }) => selection.objects.some(linkOf),
      run: (editor) => link(editor, 'Unlink', 0),
    },
  ]),
];
