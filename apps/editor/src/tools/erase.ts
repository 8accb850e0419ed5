import { Eraser } from 'lucide';
import type { Point } from 'tickwork/scene';
import { outlineObjects } from '../canvas/marks.ts';
import { ink } from '../canvas/sketch.ts';
import type { Editor } from '../model/editor.ts';
import type { CanvasPointer, Tool, ToolState } from '../model/feature.ts';
import { areaBetween } from '../model/geometry.ts';
import { withLinked } from '../model/links.ts';
import { objectsAt, objectsIn } from '../model/picking.ts';
import { strokeBetween } from './snapping.ts';

const DOOMED = { color: ink.danger, fill: '#ff6b8144' };

function erasingBox(editor: Editor, from: Point): ToolState {
  let area = areaBetween(from, from);
  return {
    name: 'boxing',
    move: (to) => void (area = areaBetween(from, to)),
    up: () => editor.doc.remove(withLinked(editor.doc, objectsIn(editor, area, true))),
    draw: (sketch) => sketch.rect(area, DOOMED),
  };
}

/** Erases the top object wherever the pointer passes. What that uncovers is left for another stroke. */
export function erasing(editor: Editor, from: CanvasPointer): ToolState {
  if (from.shift) return erasingBox(editor, from);
  const { doc, workbench } = editor;
  const gesture = doc.begin('Erase');
  const uncovered = new Set<number>();
  let last: Point = from;
  const move = (to: Point): void => {
    for (const point of strokeBetween(last, to, workbench.grid.size / 4)) {
      const [top, ...below] = objectsAt(editor, point, true);
      if (top === undefined || uncovered.has(top)) continue;
      for (const id of below) uncovered.add(id);
      doc.remove(withLinked(doc, [top]));
    }
    last = to;
  };
  move(from);
  return { name: 'erasing', cursor: 'crosshair', move, up: gesture.commit, cancel: gesture.cancel };
}

/** Deletes what it touches, if the filter lets it. */
export const eraseTool: Tool = {
  id: 'erase',
  title: 'Erase',
  icon: Eraser,
  keys: ['X'],
  hint: 'Click or swipe to erase. Shift-drag erases a box.',
  start: (editor) => ({
    name: 'idle',
    cursor: 'crosshair',
    down: (pointer) => erasing(editor, pointer),
    draw(sketch) {
      const pointer = editor.pointer.value;
      if (pointer)
        outlineObjects(sketch, editor, objectsAt(editor, pointer, true).slice(0, 1), DOOMED);
    },
  }),
};
