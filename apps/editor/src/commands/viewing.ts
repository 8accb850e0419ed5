import { LocateFixed, Magnet, Minus, Plus } from 'lucide';
import { frameFirstView } from '../canvas/first-view.ts';
import type { ObjectId } from '../document/difference.ts';
import type { Editor } from '../model/editor.ts';
import type { Command } from '../model/feature.ts';
import { extentIn } from '../model/pace.ts';
import { viewOptions } from '../model/view-options.ts';
import { can } from '../tools/frame.ts';
import { hasCanvas, hasSelection, section } from './conditions.ts';

/** The command that switches a view option. */
export function toggle(
  name: keyof typeof viewOptions,
  title: string,
  rest: Partial<Command> = {},
): Command {
  const option = viewOptions[name];
  return {
    id: `view.${name}`,
    title,
    checked: () => option.value,
    run: () => (option.value = !option.value),
    ...rest,
  };
}

function zoomTo({ index, viewport }: Editor, ids: readonly ObjectId[]): void {
  const area = index.around(ids);
  if (area) viewport.fit(area);
}

function goToEnd(editor: Editor): void {
  const area = extentIn(editor);
  if (area) editor.viewport.lookAt({ x: area.x + area.width, y: editor.viewport.center.y });
}

const scrolls = ({ editing }: Editor): boolean => editing.pacing !== undefined;

/** Zooming, and every view option. */
export const viewCommands: readonly Command[] = [
  ...section('View', 'zoom', [
    {
      id: 'view.zoomIn',
      title: 'Zoom in',
      keys: ['=', 'Mod+=', 'Plus'],
      icon: Plus,
      run: ({ viewport }) => viewport.zoomBy(Math.SQRT2),
    },
    {
      id: 'view.zoomOut',
      title: 'Zoom out',
      keys: ['-', 'Mod+-'],
      icon: Minus,
      run: ({ viewport }) => viewport.zoomBy(Math.SQRT1_2),
    },
    {
      id: 'view.zoomReset',
      title: 'Zoom to 100%',
      keys: ['Shift+0', 'Mod+0'],
      run: ({ viewport }) => viewport.zoomBy(1 / viewport.zoom),
    },
    {
      id: 'view.fit',
      title: 'Zoom to the level',
      keys: ['Shift+1'],
      run: (editor) => zoomTo(editor, editor.doc.ids),
    },
    {
      id: 'view.selection',
      title: 'Zoom to the selection',
      keys: ['Shift+2'],
      enabled: hasSelection,
      run: (editor) => zoomTo(editor, editor.selection.ids),
    },
    {
      id: 'view.start',
      title: 'Go to the start',
      keys: ['Home'],
      available: scrolls,
      run: frameFirstView,
    },
    { id: 'view.end', title: 'Go to the end', keys: ['End'], available: scrolls, run: goToEnd },
  ]),
  ...section('View', 'show', [
    toggle('grid', 'Show grid', { keys: ['G'] }),
    toggle('ground', 'Show ground', { available: scrolls }),
    toggle('hitboxes', 'Show hitboxes', {
      keys: ['Shift+B'],
      whilePlaying: true,
      available: ({ editing, workbench }) => Boolean(editing.hitbox ?? workbench.view.hitboxes),
    }),
    toggle('objectInfo', 'Show object info'),
    toggle('path', 'Show the last path'),
    toggle('overview', 'Show overview', { available: scrolls }),
    toggle('sideBars', 'Show side bars', {
      keys: ['Mod+\\'],
      whilePlaying: true,
      available: () => true,
    }),
    toggle('hideInvisible', 'Hide invisible objects'),
  ]),
  ...section('View', 'preview', [
    toggle('preview', 'Preview mode', { keys: ['Shift+P'] }),
    toggle('animations', 'Preview animations'),
    toggle('particles', 'Preview particles'),
    toggle('shaders', 'Preview shaders', { available: scrolls }),
  ]),
  ...section('Arrange', 'options', [
    toggle('snap', 'Snap to grid', {
      keys: ['S'],
      icon: Magnet,
      available: (editor) => hasCanvas(editor) && !editor.workbench.grid.strict,
    }),
    toggle('inPlace', 'Transform each in place', {
      icon: LocateFixed,
      available: (editor) => can(editor, 'scale') || can(editor, 'rotate'),
    }),
  ]),
  ...section('Select', 'filter', [toggle('selectFilter', 'Filter when selecting')]),
];
