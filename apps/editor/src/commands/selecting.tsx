import { Funnel, Search } from 'lucide';
import { UsageError } from 'tickwork';
import type { LevelObject } from 'tickwork/level';
import type { ObjectId } from '../document/difference.ts';
import type { Editor } from '../model/editor.ts';
import type { Command } from '../model/feature.ts';
import { filterOf, isFiltering, passesFilter } from '../model/filter.ts';
import { isReachable } from '../model/picking.ts';
import { FilterDialog } from '../tools/filter-dialog.tsx';
import { toolRunnerOf } from '../tools/runner.ts';
import { askText, showDialog } from '../ui/index.ts';
import { hasSelection, section } from './conditions.ts';

function selectWhere(editor: Editor, test: (object: LevelObject, id: ObjectId) => boolean): void {
  const { doc, selection } = editor;
  const passes = (object: LevelObject, id: ObjectId): boolean =>
    isReachable(editor, object) && test(object, id);
  selection.set(doc.ids.filter((id) => passes(doc.get(id) as LevelObject, id)));
}

function selectAlike(editor: Editor, traitsOf: (object: LevelObject) => readonly unknown[]): void {
  const traits = new Set(editor.selection.objects.flatMap(traitsOf));
  selectWhere(editor, (object) => traitsOf(object).some((trait) => traits.has(trait)));
}

async function findGroup(editor: Editor): Promise<void> {
  const answer = (await askText('Find group', 'Group number'))?.trim();
  if (!answer) return;
  const { doc } = editor;
  const members = doc.ids.filter((id) => doc.get(id)?.groups?.includes(Number(answer)));
  if (members.length === 0) throw new UsageError(`No object is in group ${answer.slice(0, 20)}.`);
  editor.reveal(members);
}

/** Each press lets go of one more thing. */
function escape(editor: Editor): void {
  const { picking, tool, selection } = editor;
  const runner = toolRunnerOf(editor);
  if (picking.value) picking.value.answer();
  else if (runner.isBusy) runner.cancel();
  else if (tool.value !== 'select') tool.value = 'select';
  else selection.clear();
}

/** Ways to select without the pointer. */
export const selectCommands: readonly Command[] = [
  ...section('Select', 'all', [
    { id: 'select.none', title: 'Deselect, or cancel', keys: ['Escape'], run: escape },
    {
      id: 'select.invert',
      title: 'Invert selection',
      keys: ['Mod+I'],
      run: (editor) => selectWhere(editor, (_, id) => !editor.selection.has(id)),
    },
  ]),
  ...section('Select', 'alike', [
    {
      id: 'select.sameType',
      title: 'Select same type',
      contextual: true,
      enabled: hasSelection,
      run: (editor) => selectAlike(editor, ({ type }) => [type]),
    },
    {
      id: 'select.sameGroup',
      title: 'Select same groups',
      contextual: true,
      enabled: ({ selection }) => selection.objects.some(({ groups }) => groups?.length),
      run: (editor) => selectAlike(editor, ({ groups = [] }) => groups),
    },
    { id: 'select.findGroup', title: 'Find group…', keys: ['Mod+F'], icon: Search, run: findGroup },
  ]),
  ...section('Select', 'filter', [
    {
      id: 'select.filter',
      title: 'Filter…',
      icon: Funnel,
      checked: (editor) => isFiltering(filterOf(editor).value),
      run: (editor) => showDialog((close) => <FilterDialog editor={editor} close={close} />),
    },
    {
      id: 'select.filtered',
      title: 'Select all that pass the filter',
      enabled: (editor) => isFiltering(filterOf(editor).value),
      run: (editor) => selectWhere(editor, (object) => passesFilter(editor, object)),
    },
  ]),
];
