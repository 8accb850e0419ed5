import type { Point } from 'tickwork/scene';
import { ink } from '../canvas/sketch.ts';
import type { Sketch } from '../canvas/sketch.ts';
import type { Editor } from '../model/editor.ts';
import type { CanvasPointer, Handle, ToolState } from '../model/feature.ts';

/** In pixels. */
const SIZE = 4.5;
const REACH = 8;

/** All that the features offer just now. */
export function handlesOf(editor: Editor): Handle[] {
  return editor.features.flatMap((feature) => feature.handles?.(editor) ?? []);
}

/** The nearest handle that is within reach of a point. */
export function handleAt(editor: Editor, point: Point): Handle | undefined {
  const distance = ({ x, y }: Point): number =>
    Math.hypot(x - point.x, y - point.y) * editor.viewport.scale;
  return handlesOf(editor)
    .filter((handle) => distance(handle) <= REACH)
    .toSorted((a, b) => distance(a) - distance(b))[0];
}

/** Draws every handle. */
export function drawHandles(sketch: Sketch, editor: Editor): void {
  const { context, viewport } = sketch;
  for (const handle of handlesOf(editor)) {
    const { x, y } = viewport.toScreen(handle);
    const reach = SIZE * Math.SQRT2;
    context.beginPath();
    if (handle.shape === 'circle') context.arc(x, y, SIZE + 0.5, 0, Math.PI * 2);
    else if (handle.shape !== 'diamond') context.rect(x - SIZE, y - SIZE, SIZE * 2, SIZE * 2);
    else
      for (const [dx, dy] of [
        [-1, 0],
        [0, -1],
        [1, 0],
        [0, 1],
      ])
        context.lineTo(x + dx * reach, y + dy * reach);
    context.closePath();
    sketch.finish({ fill: handle.color ?? ink.plain, color: '#14161c', width: 1.25 });
  }
}

/** Drags a handle, as one step to undo. */
export function draggingHandle(editor: Editor, handle: Handle, from: CanvasPointer): ToolState {
  const gesture = editor.doc.begin(handle.label);
  return {
    name: 'handle',
    cursor: handle.cursor ?? 'move',
    move: (to) => editor.doc.edit(handle.label, () => handle.drag(to, from)),
    up: gesture.commit,
    cancel: gesture.cancel,
    draw: (sketch) => drawHandles(sketch, editor),
  };
}
