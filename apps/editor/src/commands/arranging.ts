import { FlipHorizontal2, FlipVertical2, RotateCcw, RotateCw } from 'lucide';
import { UsageError } from 'tickwork';
import type { Point } from 'tickwork/scene';
import type { Editor } from '../model/editor.ts';
import type { Command } from '../model/feature.ts';
import { centerOf, unionOf } from '../model/geometry.ts';
import { moved, stretching, turning, warped } from '../model/transform.ts';
import type { Matrix } from '../model/transform.ts';
import { anchorOf, can, warper } from '../tools/frame.ts';
import { snaps } from '../tools/snapping.ts';
import { askText } from '../ui/index.ts';
import { hasCanvas, hasSelection, section } from './conditions.ts';

/** In pixels: how far an arrow key moves the view when nothing is selected. */
const PAN_STEP = 80;
const DIRECTIONS = { Left: [-1, 0], Right: [1, 0], Up: [0, 1], Down: [0, -1] } as const;
const STEPS = [
  { name: 'a cell', modifiers: '', cells: 1 },
  { name: 'five cells', modifiers: 'Shift+', cells: 5 },
  { name: 'half a cell', modifiers: 'Mod+', cells: 1 / 2 },
  { name: 'a little', modifiers: 'Alt+', cells: 1 / 15 },
  { name: 'a hair', modifiers: 'Alt+Shift+', cells: 1 / 60 },
];

function step(
  { doc, selection, viewport, workbench }: Editor,
  [right, up]: readonly [number, number],
  cells: number,
): void {
  if (selection.size === 0) return viewport.pan(right * cells * PAN_STEP, -up * cells * PAN_STEP);
  const length = cells * workbench.grid.size;
  const distance = { x: right * length, y: up * viewport.up * length };
  doc.edit('Move', () => doc.update(selection.ids, (object) => moved(object, distance)));
}

const stepCommands = STEPS.flatMap(({ name, modifiers, cells }) =>
  Object.entries(DIRECTIONS).map(([direction, vector]): Command => ({
    id: `move.${modifiers}${direction}`,
    title: `Move ${direction.toLowerCase()} by ${name}`,
    keys: [`${modifiers}Arrow${direction}`],
    section: `Move by ${name}`,
    available: (editor) => hasCanvas(editor) && (cells >= 1 || !editor.workbench.grid.strict),
    enabled: ({ doc }) => !doc.inGesture,
    run: (editor) => step(editor, vector, cells),
  })),
);

/** The middle of the cells that the selection stands in, so that what is on the grid stays on it. */
function pivotOf(editor: Editor, isQuarterTurn: boolean): Point {
  const { selection, index, workbench } = editor;
  const { size } = workbench.grid;
  const onGrid = snaps(editor);
  const places = selection.objects.map(({ x = 0, y = 0 }) => ({ x, y }));
  const [first] = places;
  const bounds = index.around(selection.ids);
  const fitsCell = bounds && bounds.width <= size && bounds.height <= size;
  if (places.length === 1 && !(onGrid && fitsCell)) return first;
  const cells = unionOf(
    places.map((place) => ({ ...(onGrid ? editor.snap(place) : place), width: 0, height: 0 })),
  );
  const middle = cells ? centerOf(cells) : first;
  const isLopsided = cells && Math.round((cells.width + cells.height) / size) % 2 === 1;
  return onGrid && isQuarterTurn && isLopsided ? editor.snap(middle) : middle;
}

/** While building it is the brush that is turned or flipped, and otherwise the selection. */
function transform(editor: Editor, label: string, matrix: Matrix): void {
  const { brush, tool, doc, viewport } = editor;
  if (tool.value === 'build' && brush.value) {
    const warp = { ...matrix, about: { x: 0, y: 0 }, up: viewport.up };
    brush.value = {
      ...brush.value,
      objects: brush.value.objects.map((object) => warped(object, warp)),
    };
  } else
    doc.edit(label, () =>
      warper(editor)(matrix, anchorOf(editor).get() ?? pivotOf(editor, matrix.a === 0)),
    );
}

function transforming(kind: 'flip' | 'rotate' | 'scale'): Pick<Command, 'available' | 'enabled'> {
  return {
    available: (editor) => can(editor, kind),
    enabled: (editor) =>
      hasSelection(editor) || (editor.tool.value === 'build' && editor.brush.value !== undefined),
  };
}

function turn(editor: Editor, degrees: number): void {
  transform(editor, 'Rotate', turning(degrees, editor.viewport.up));
}

async function askNumber(
  title: string,
  label: string,
  initial: string,
): Promise<number | undefined> {
  const answer = (await askText(title, label, initial))?.trim().replace(',', '.');
  if (!answer) return undefined;
  if (Math.abs(Number(answer)) < 1e6) return Number(answer);
  throw new UsageError(`${JSON.stringify(answer.slice(0, 20))} is not a number under a million.`);
}

async function turnBy(editor: Editor): Promise<void> {
  const degrees = await askNumber('Rotate', 'Degrees clockwise', '45');
  if (degrees) turn(editor, degrees);
}

async function scaleBy(editor: Editor): Promise<void> {
  const factor = await askNumber('Scale', 'Factor', '2');
  if (factor) transform(editor, 'Scale', stretching(factor));
}

function snapToGrid(editor: Editor): void {
  const { doc, selection } = editor;
  doc.edit('Snap to grid', () =>
    doc.update(selection.ids, (object) => ({
      ...object,
      ...editor.snap({ x: object.x ?? 0, y: object.y ?? 0 }),
    })),
  );
}

const freely = (editor: Editor): boolean => can(editor, 'rotate') && !editor.workbench.grid.strict;

/** Moving, turning, flipping and ordering. */
export const arrangeCommands: readonly Command[] = [
  ...section('Arrange', 'turn', [
    {
      id: 'arrange.turnLeft',
      title: 'Rotate left',
      keys: ['Q'],
      icon: RotateCcw,
      ...transforming('rotate'),
      run: (editor) => turn(editor, -90),
    },
    {
      id: 'arrange.turnRight',
      title: 'Rotate right',
      keys: ['E'],
      icon: RotateCw,
      ...transforming('rotate'),
      run: (editor) => turn(editor, 90),
    },
    {
      id: 'arrange.halfLeft',
      title: 'Rotate left by 45°',
      keys: ['Shift+Q'],
      ...transforming('rotate'),
      available: freely,
      run: (editor) => turn(editor, -45),
    },
    {
      id: 'arrange.halfRight',
      title: 'Rotate right by 45°',
      keys: ['Shift+E'],
      ...transforming('rotate'),
      available: freely,
      run: (editor) => turn(editor, 45),
    },
    {
      id: 'arrange.turnBy',
      title: 'Rotate by…',
      ...transforming('rotate'),
      available: freely,
      run: turnBy,
    },
    { id: 'arrange.scaleBy', title: 'Scale by…', ...transforming('scale'), run: scaleBy },
    {
      id: 'arrange.flipX',
      title: 'Flip horizontally',
      keys: ['Shift+H'],
      icon: FlipVertical2,
      contextual: true,
      ...transforming('flip'),
      run: (editor) => transform(editor, 'Flip', stretching(-1, 1)),
    },
    {
      id: 'arrange.flipY',
      title: 'Flip vertically',
      keys: ['Shift+V'],
      icon: FlipHorizontal2,
      contextual: true,
      ...transforming('flip'),
      run: (editor) => transform(editor, 'Flip', stretching(1, -1)),
    },
  ]),
  ...section('Arrange', 'order', [
    { id: 'arrange.snap', title: 'Move onto the grid', enabled: hasSelection, run: snapToGrid },
    {
      id: 'arrange.last',
      title: 'Bring to the front of its z order',
      keys: ['Mod+]'],
      enabled: hasSelection,
      run: ({ doc, selection }) => doc.reorder(selection.ids, 'last'),
    },
    {
      id: 'arrange.first',
      title: 'Send to the back of its z order',
      keys: ['Mod+['],
      enabled: hasSelection,
      run: ({ doc, selection }) => doc.reorder(selection.ids, 'first'),
    },
  ]),
  ...stepCommands,
];
