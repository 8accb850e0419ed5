// The frame round the selection, and its handles.
import { signal } from '@preact/signals';
import type { LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { ink } from '../canvas/sketch.ts';
import type { Sketch } from '../canvas/sketch.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import type { CanvasPointer, Handle } from '../model/feature.ts';
import { areaBetween, centerOf } from '../model/geometry.ts';
import type { Outline } from '../model/looks.ts';
import { inverse, product, stretching, through, turning, warped } from '../model/transform.ts';
import type { Matrix } from '../model/transform.ts';
import { viewOptions } from '../model/view-options.ts';
import { roundTo, snaps } from './snapping.ts';

/** In pixels: how far outside the frame the handles are that turn and slant. */
const TURN_GAP = 42;
const SLANT_GAP = 20;
const ANGLE_STEP = 15;
const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
].map(([x, y]) => ({ x, y }));
const SIDES = [
  [-1, 0],
  [1, 0],
  [0, -1],
  [0, 1],
].map(([x, y]) => ({ x, y }));
const RESIZE_CURSORS = ['ew-resize', 'nwse-resize', 'ns-resize', 'nesw-resize'];

/** Where the user has put the anchor. It goes back to the middle with each new selection. */
export const anchorOf = perEditor(({ selection }) => {
  const anchor = signal<(Point & { readonly of: unknown }) | undefined>(undefined);
  return {
    get: (): Point | undefined => (anchor.value?.of === selection.ids ? anchor.value : undefined),
    set: ({ x, y }: Point): void => void (anchor.value = { x, y, of: selection.ids }),
  };
});

/** Whether the kit's objects can be changed in some way. */
export function can({ editing }: Editor, transform: 'flip' | 'rotate' | 'scale'): boolean {
  return editing.canvas !== 'preview' && (editing.transforms?.includes(transform) ?? true);
}

/** One object's own outline, or the upright box round several. */
function frameOf({ selection, index, workbench }: Editor): Outline | undefined {
  const area = index.around(selection.ids);
  if (!area) return undefined;
  const upright = { ...centerOf(area), ...stretching(area.width / 2, area.height / 2) };
  const frame =
    selection.objects.length === 1 ? workbench.looks.outlineOf(selection.objects[0]) : upright;
  return frame.a * frame.d === frame.b * frame.c ? undefined : frame;
}

/** A point of a frame, whose corners are at ±1, or so many pixels further out. */
function pointOn({ viewport }: Editor, frame: Outline, unit: Point, gap = 0): Point {
  const { x, y } = through(frame, unit);
  const reach = 1 + gap / viewport.scale / Math.hypot(x, y);
  return { x: frame.x + x * reach, y: frame.y + y * reach };
}

/** Warps the selection from how it is now, however often it is then called. */
export function warper({
  doc,
  selection,
  viewport,
}: Editor): (matrix: Matrix, about: Point) => void {
  const { ids, objects } = selection;
  return (matrix, about) => {
    const warp = {
      ...matrix,
      about: viewOptions.inPlace.peek() ? undefined : about,
      up: viewport.up,
    };
    let next = 0;
    doc.update(ids, () => warped(objects[next++], warp));
  };
}

/** A matrix that is given along the axes of a frame. */
function within(frame: Matrix, matrix: Matrix): Matrix {
  return product(frame, product(matrix, inverse(frame)));
}

function difference(to: Point, from: Point): Point {
  return { x: to.x - from.x, y: to.y - from.y };
}

/** How far the pointer has moved along a frame's axes, in quarter cells if it snaps. */
function pull(editor: Editor, frame: Outline, to: CanvasPointer, from: Point): Point {
  const { x, y } = through(inverse(frame), difference(to, from));
  if (!snaps(editor, to)) return { x, y };
  const step = editor.workbench.grid.size / 4;
  const [stepX, stepY] = [step / Math.hypot(frame.a, frame.b), step / Math.hypot(frame.c, frame.d)];
  return { x: Math.round(x / stepX) * stepX, y: Math.round(y / stepY) * stepY };
}

function resizeCursor({ viewport }: Editor, frame: Outline, unit: Point): string {
  const [wide, high] = [Math.hypot(frame.a, frame.b), Math.hypot(frame.c, frame.d)];
  const { x, y } = through(frame, { x: unit.x / wide, y: unit.y / high });
  return RESIZE_CURSORS[(Math.round(Math.atan2(-y * viewport.up, x) / (Math.PI / 4)) + 8) % 4];
}

/** Scales and slants go about the anchor if it was moved, and else about the far side. */
function pivotOf(
  editor: Editor,
  frame: Outline,
  unit: Point,
  { alt }: CanvasPointer,
): { about: Point; arm: Point } {
  const about =
    anchorOf(editor).get() ?? (alt ? frame : pointOn(editor, frame, { x: -unit.x, y: -unit.y }));
  return { about, arm: difference(unit, through(inverse(frame), difference(about, frame))) };
}

function scaleHandle(editor: Editor, frame: Outline, unit: Point): Handle {
  const warp = warper(editor);
  const drag: Handle['drag'] = (to, from) => {
    const { about, arm } = pivotOf(editor, frame, unit, to);
    const by = pull(editor, frame, to, from);
    const factor = (axis: 'x' | 'y'): number =>
      unit[axis] === 0 || Math.abs(arm[axis]) < 1e-6 ? 1 : 1 + by[axis] / arm[axis];
    const [x, y] = [factor('x'), factor('y')];
    const isEven = (unit.x !== 0 && unit.y !== 0) !== to.shift;
    const even = Math.abs(x - 1) > Math.abs(y - 1) ? x : y;
    const matrix = isEven ? stretching(even) : stretching(x, y);
    if (Math.abs(matrix.a * matrix.d) > 1e-6) warp(within(frame, matrix), about);
  };
  return {
    ...pointOn(editor, frame, unit),
    label: 'Scale',
    cursor: resizeCursor(editor, frame, unit),
    drag,
  };
}

function slantHandle(editor: Editor, frame: Outline, unit: Point): Handle {
  const warp = warper(editor);
  const drag: Handle['drag'] = (to, from) => {
    const { about, arm } = pivotOf(editor, frame, unit, to);
    const by = pull(editor, frame, to, from);
    const [b, c] = unit.x === 0 ? [0, by.x / arm.y] : [by.y / arm.x, 0];
    if (Number.isFinite(b + c)) warp(within(frame, { a: 1, b, c, d: 1 }), about);
  };
  const cursor = resizeCursor(editor, frame, { x: unit.y, y: unit.x });
  return {
    ...pointOn(editor, frame, unit, SLANT_GAP),
    label: 'Slant',
    shape: 'diamond',
    cursor,
    drag,
  };
}

function turnHandle(editor: Editor, frame: Outline): Handle {
  const { up } = editor.viewport;
  const warp = warper(editor);
  const about = anchorOf(editor).get() ?? frame;
  const bearing = ({ x, y }: Point): number =>
    (Math.atan2(x - about.x, (y - about.y) * up) * 180) / Math.PI;
  const drag: Handle['drag'] = (to, from) => {
    const step = editor.workbench.grid.strict ? 90 : snaps(editor, to) ? ANGLE_STEP : 0.1;
    warp(turning(roundTo(bearing(to) - bearing(from), step), up), about);
  };
  return {
    ...pointOn(editor, frame, { x: 0, y: up }, TURN_GAP),
    label: 'Rotate',
    shape: 'circle',
    cursor: 'grab',
    drag,
  };
}

function anchorHandle(editor: Editor, frame: Outline): Handle {
  const anchor = anchorOf(editor);
  const step = editor.workbench.grid.size / 2;
  const { x, y } = anchor.get() ?? frame;
  const drag: Handle['drag'] = (to) =>
    anchor.set(snaps(editor, to) ? { x: roundTo(to.x, step), y: roundTo(to.y, step) } : to);
  return { x, y, label: 'Anchor', shape: 'circle', color: ink.warning, drag };
}

/** The corners of an object that covers a rectangle of cells. */
function areaHandles(editor: Editor, object: LevelObject): Handle[] {
  const { editing, doc, selection, workbench } = editor;
  const area = editing.areaOf?.(object);
  if (!area) return [];
  const { ids } = selection;
  const { size } = workbench.grid;
  const frame = { ...centerOf(area), ...stretching(area.width / 2, area.height / 2) };
  return CORNERS.map((unit) => {
    const fixed = pointOn(editor, frame, { x: -unit.x, y: -unit.y });
    const drag: Handle['drag'] = (to) => {
      const reach = (axis: 'x' | 'y'): number =>
        fixed[axis] + (roundTo(to[axis] - fixed[axis], size) || unit[axis] * size);
      doc.update(
        ids,
        () =>
          editing.withArea?.(object, areaBetween(fixed, { x: reach('x'), y: reach('y') })) ??
          object,
      );
    };
    return {
      ...pointOn(editor, frame, unit),
      label: 'Resize',
      cursor: resizeCursor(editor, frame, unit),
      drag,
    };
  });
}

/** The handles of the selection under the tool in hand. */
export function frameHandles(editor: Editor): Handle[] {
  const { selection, tool } = editor;
  if (tool.value !== 'transform')
    return selection.size === 1 ? areaHandles(editor, selection.objects[0]) : [];
  const frame = frameOf(editor);
  if (!frame) return [];
  const slants = [
    { x: 1, y: 0 },
    { x: 0, y: editor.viewport.up },
  ].map((unit) => slantHandle(editor, frame, unit));
  return [
    ...(can(editor, 'scale')
      ? [...[...CORNERS, ...SIDES].map((unit) => scaleHandle(editor, frame, unit)), ...slants]
      : []),
    ...(can(editor, 'rotate') ? [turnHandle(editor, frame)] : []),
    anchorHandle(editor, frame),
  ];
}

/** Draws the frame that the transform tool's handles sit on. */
export function drawFrame(sketch: Sketch, editor: Editor): void {
  const frame = editor.tool.value === 'transform' && frameOf(editor);
  if (!frame) return;
  const stroke = { color: ink.plain, width: 1 };
  const top = { x: 0, y: editor.viewport.up };
  sketch.path(
    CORNERS.map((unit) => pointOn(editor, frame, unit)),
    stroke,
    true,
  );
  if (can(editor, 'rotate'))
    sketch.line(pointOn(editor, frame, top), pointOn(editor, frame, top, TURN_GAP), stroke);
}
