import { effect } from '@preact/signals';
import { Paintbrush } from 'lucide';
import type { JSX } from 'preact';
import { UsageError } from 'tickwork';
import type { Area, LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { ink } from '../canvas/sketch.ts';
import { ghostsOf } from '../canvas/stage.ts';
import { patched } from '../document/values.ts';
import type { Editor } from '../model/editor.ts';
import type { CanvasPointer, Tool, ToolState } from '../model/feature.ts';
import { areaBetween, tidy, unionOf } from '../model/geometry.ts';
import { relinked, withLink } from '../model/links.ts';
import { objectsAt } from '../model/picking.ts';
import { isPlaced, rivalsOf } from '../model/placing.ts';
import { moved } from '../model/transform.ts';
import { toolRunnerOf } from './runner.ts';
import { loosely, snaps, strokeBetween } from './snapping.ts';

const MOST_FILLED = 50_000;

function spotOf(editor: Editor, point: Point & { mod?: boolean }): Point {
  return snaps(editor, point) ? editor.snap(point) : loosely(editor, point);
}

/** The brush's objects as they would be placed. */
function stampAt({ brush, layers }: Editor, spot: Point): LevelObject[] {
  return (brush.value?.objects ?? []).map((object) => {
    const [x, y] = [tidy((object.x ?? 0) + spot.x), tidy((object.y ?? 0) + spot.y)];
    return patched(object, { x, y, editorLayer: layers.current.value || undefined });
  });
}

/** The whole cells from one point to another. */
function cellsBetween(editor: Editor, from: Point, to: Point): Area {
  const { size } = editor.workbench.grid;
  const { x, y, width, height } = areaBetween(editor.snap(from), editor.snap(to));
  return { x: x - size / 2, y: y - size / 2, width: width + size, height: height + size };
}

/** The brush over an area, if it is one object of a kind that is dragged out. */
function stretchedOver(editor: Editor, area: Area): LevelObject | undefined {
  const [object, other] = stampAt(editor, { x: 0, y: 0 });
  return object && !other && editor.editing.areaOf?.(object)
    ? editor.editing.withArea?.(object, area)
    : undefined;
}

/** Adds what is not there already, in place of whatever holds its slot. */
function build(editor: Editor, objects: readonly LevelObject[]): void {
  const { doc, layers, selection } = editor;
  const layer = layers.current.peek() ?? 0;
  if (layers.locked.peek().has(layer))
    throw new UsageError(`Layer ${layer} is locked. Unlock it, or go to another.`);
  const fresh = objects.filter((object) => !isPlaced(editor, object));
  const rivals = fresh.flatMap((object) => rivalsOf(editor, object));
  doc.edit('Build', () => {
    doc.remove(rivals);
    selection.add(doc.add(relinked(doc, fresh)));
  });
}

/** How far apart stamps must be not to overlap, in whole cells. */
function pitchOf(editor: Editor): Point {
  const { looks, grid } = editor.workbench;
  const area = unionOf(stampAt(editor, { x: 0, y: 0 }).map((object) => looks.boundsOf(object)));
  const cells = (length = 0): number => Math.max(1, Math.round(length / grid.size)) * grid.size;
  return { x: cells(area?.width), y: cells(area?.height) };
}

function swiping(editor: Editor, from: CanvasPointer): ToolState {
  const { size } = editor.workbench.grid;
  const pitch = pitchOf(editor);
  const gesture = editor.doc.begin('Build');
  let [last, stamped]: Point[] = [from, spotOf(editor, from)];
  editor.selection.clear();
  try {
    build(editor, stampAt(editor, stamped));
  } catch (error) {
    gesture.cancel();
    throw error;
  }
  return {
    name: 'swiping',
    cursor: 'crosshair',
    move(to) {
      for (const point of strokeBetween(last, to, size / 2)) {
        const spot = spotOf(editor, { ...point, mod: to.mod });
        if (
          Math.abs(spot.x - stamped.x) < pitch.x * 0.99 &&
          Math.abs(spot.y - stamped.y) < pitch.y * 0.99
        )
          continue;
        build(editor, stampAt(editor, (stamped = spot)));
      }
      last = to;
    },
    up: gesture.commit,
    cancel: gesture.cancel,
  };
}

function fillOf(editor: Editor, area: Area): LevelObject[] {
  const { size } = editor.workbench.grid;
  const pitch = pitchOf(editor);
  const [columns, rows] = [
    Math.ceil(tidy(area.width / pitch.x)),
    Math.ceil(tidy(area.height / pitch.y)),
  ];
  const stamp = stampAt(editor, { x: area.x + size / 2, y: area.y + size / 2 });
  if (columns * rows * stamp.length > MOST_FILLED) {
    throw new UsageError(
      `That would place over ${MOST_FILLED.toLocaleString('en')} objects. Fill a smaller area.`,
    );
  }
  return Array.from({ length: columns * rows }, (_, cell) => {
    const offset = { x: (cell % columns) * pitch.x, y: Math.floor(cell / columns) * pitch.y };
    return stamp.map((object) => moved(object, offset));
  }).flat();
}

function filling(editor: Editor, from: CanvasPointer): ToolState {
  const { size } = editor.workbench.grid;
  let area = cellsBetween(editor, from, from);
  return {
    name: 'filling',
    cursor: 'crosshair',
    move: (to) => void (area = cellsBetween(editor, from, to)),
    up() {
      const whole = stretchedOver(editor, area);
      editor.selection.clear();
      build(editor, whole ? [whole] : fillOf(editor, area));
    },
    draw(sketch) {
      sketch.rect(area, { color: ink.plain, fill: '#ffffff30' });
      const label = `${Math.round(area.width / size)} × ${Math.round(area.height / size)}`;
      sketch.text(label, { x: area.x + area.width / 2, y: area.y + area.height / 2 });
    },
  };
}

/** Makes a brush of the object under a point. */
function pickUp(editor: Editor, point: Point): void {
  const [id] = objectsAt(editor, point, false);
  const object = editor.doc.get(id);
  if (!object) return;
  const { x, y } = editor.snap({ x: object.x ?? 0, y: object.y ?? 0 });
  const copy = patched(withLink(moved(object, { x: -x, y: -y }), 0), { parentOf: undefined });
  editor.brush.value = { name: editor.workbench.nameOf(object.type), objects: [copy] };
}

/** Keeps a faint copy of the brush under the pointer. Returns the function that stops it. */
export function followWithGhost(editor: Editor): () => void {
  const ghosts = ghostsOf(editor);
  let shown: readonly unknown[] = [];
  return effect(() => {
    const pointer =
      editor.tool.value === 'build' && !toolRunnerOf(editor).isBusy && editor.pointer.value;
    const spot = pointer ? spotOf(editor, pointer) : undefined;
    const wanted = [spot?.x, spot?.y, spot && editor.brush.value];
    if (wanted.every((value, index) => value === shown[index])) return;
    shown = wanted;
    const whole = spot && stretchedOver(editor, cellsBetween(editor, spot, spot));
    ghosts.value = whole ? [whole] : spot ? stampAt(editor, spot) : [];
  });
}

function BrushName({ editor }: { editor: Editor }): JSX.Element {
  return <span class="brush-name">{editor.brush.value?.name ?? 'Choose from the palette'}</span>;
}

/** Places the brush. */
export const buildTool: Tool = {
  id: 'build',
  title: 'Build',
  icon: Paintbrush,
  keys: ['B'],
  hint: 'Click or swipe to place. Shift-drag fills, Alt-click picks up, and the right button erases.',
  Options: BrushName,
  start: (editor) => ({
    name: 'idle',
    cursor: 'crosshair',
    down(pointer) {
      if (pointer.alt) return pickUp(editor, pointer);
      if (!editor.brush.peek()) return editor.showPanel('palette');
      const drags = pointer.shift || stretchedOver(editor, cellsBetween(editor, pointer, pointer));
      return drags ? filling(editor, pointer) : swiping(editor, pointer);
    },
  }),
};
