import { MousePointer2 } from 'lucide';
import type { LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { outlineObjects } from '../canvas/marks.ts';
import { ink } from '../canvas/sketch.ts';
import type { ObjectId } from '../document/difference.ts';
import type { Editor } from '../model/editor.ts';
import type { CanvasPointer, Tool, ToolState } from '../model/feature.ts';
import { areaBetween } from '../model/geometry.ts';
import { withLinked } from '../model/links.ts';
import { objectsAt, objectsIn } from '../model/picking.ts';
import { insertCopies, rivalsOf } from '../model/placing.ts';
import { moved } from '../model/transform.ts';
import { draggingHandle, drawHandles, handleAt } from './handles.ts';
import { snapDistance } from './snapping.ts';

/** In pixels: a press that moves less than this is a click. */
const SLACK = 4;

/** Selects what is under a point, unless something there is selected already. */
export function selectAt(editor: Editor, point: Point): void {
  const hits = objectsAt(editor, point);
  if (!hits.some((id) => editor.selection.has(id)))
    editor.selection.set(withLinked(editor.doc, hits.slice(0, 1)));
}

function boxing(editor: Editor, from: CanvasPointer): ToolState {
  const { doc, selection } = editor;
  const before = selection.ids;
  let area = areaBetween(from, from);
  return {
    name: 'boxing',
    move(to) {
      area = areaBetween(from, to);
      const inside = withLinked(doc, objectsIn(editor, area));
      selection.set(from.shift || from.alt ? before : inside);
      if (from.alt) selection.remove(inside);
      else if (from.shift) selection.add(inside);
    },
    cancel: () => selection.set(before),
    draw: (sketch) => sketch.rect(area, { color: ink.plain, fill: '#ffffff1a', width: 1 }),
  };
}

function moving(editor: Editor, from: CanvasPointer): ToolState {
  const { doc, selection } = editor;
  const before = selection.ids;
  const gesture = doc.begin(from.alt ? 'Duplicate' : 'Move');
  const ids = from.alt ? insertCopies(editor, selection.objects) : before;
  const originals = new Map(ids.map((id) => [id, doc.get(id) as LevelObject]));
  let distance: Point = { x: 0, y: 0 };
  const cancel = (): void => {
    gesture.cancel();
    selection.set(before);
  };
  return {
    name: 'moving',
    cursor: from.alt ? 'copy' : 'move',
    move(to) {
      const [x, y] = [to.x - from.x, to.y - from.y];
      const straight = Math.abs(x) > Math.abs(y) ? { x, y: 0 } : { x: 0, y };
      const next = snapDistance(editor, to.shift ? straight : { x, y }, to);
      if (next.x === distance.x && next.y === distance.y) return;
      distance = next;
      doc.update(ids, (_, id) => moved(originals.get(id) as LevelObject, next));
    },
    up() {
      if (distance.x === 0 && distance.y === 0) return cancel();
      if (editor.editing.slot)
        doc.remove(
          selection.objects
            .flatMap((object) => rivalsOf(editor, object))
            .filter((id) => !originals.has(id)),
        );
      gesture.commit();
    },
    cancel,
  };
}

/** Clicking the same place again goes on to the next object there. */
function click(
  { doc, selection, panels, front }: Editor,
  hits: readonly ObjectId[],
  { shift, clicks }: CanvasPointer,
): void {
  if (clicks === 2 && !shift && hits.length > 0) {
    front.right.value = panels.find(({ side }) => side === 'right')?.id ?? '';
    return;
  }
  const at = hits.findIndex((id) => selection.has(id));
  const whole = (index: number): readonly ObjectId[] =>
    withLinked(doc, hits.slice(index, index + 1));
  if (shift) return at < 0 ? selection.add(whole(0)) : selection.remove(whole(at));
  const isAlone = at >= 0 && whole(at).length === selection.size;
  selection.set(whole(isAlone ? (at + 1) % hits.length : 0));
}

function pressing(editor: Editor, from: CanvasPointer): ToolState {
  const { doc, selection, editing, viewport } = editor;
  const hits = objectsAt(editor, from);
  /** Tiles cover everything, so a drag that starts on one is more likely meant to select. */
  const isTile = (id: ObjectId): boolean => {
    const object = doc.get(id) as LevelObject;
    return editing.slot?.(object) !== undefined || editing.areaOf?.(object) !== undefined;
  };
  return {
    name: 'pressing',
    move(to) {
      if (Math.hypot(to.x - from.x, to.y - from.y) * viewport.scale < SLACK) return undefined;
      const onSelection = hits.some((id) => selection.has(id));
      const grabs =
        onSelection || (hits.length > 0 && !from.shift && !from.mod && !isTile(hits[0]));
      if (grabs) selectAt(editor, from);
      const next = grabs ? moving(editor, from) : boxing(editor, from);
      next.move?.(to);
      return next;
    },
    up: () => click(editor, hits, from),
    draw: (sketch) => drawHandles(sketch, editor),
  };
}

/** The resting state of the tools that select. */
export function selecting(editor: Editor): ToolState {
  return {
    name: 'idle',
    get cursor() {
      const pointer = editor.pointer.value;
      const handle = pointer && handleAt(editor, pointer);
      return handle && (handle.cursor ?? 'move');
    },
    down(pointer) {
      const handle = handleAt(editor, pointer);
      return handle ? draggingHandle(editor, handle, pointer) : pressing(editor, pointer);
    },
    draw(sketch) {
      const pointer = editor.pointer.value;
      if (pointer)
        outlineObjects(sketch, editor, objectsAt(editor, pointer).slice(0, 1), {
          color: ink.plain,
        });
      drawHandles(sketch, editor);
    },
  };
}

/** Selects and moves. */
export const selectTool: Tool = {
  id: 'select',
  title: 'Select',
  icon: MousePointer2,
  keys: ['V'],
  hint: 'Click or drag a box. Shift adds, Alt-drag copies, and another click goes deeper.',
  start: selecting,
};
