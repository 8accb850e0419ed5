import { signal } from '@preact/signals';
import { UsageError, withDefaults } from 'tickwork';
import type { KitBrush } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { ink } from '../canvas/sketch.ts';
import type { Sketch } from '../canvas/sketch.ts';
import { patched } from '../document/values.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import type { ToolState } from '../model/feature.ts';
import { strokeBetween } from '../tools/snapping.ts';

/** The brush in hand, and what each brush has been set to. They share a size. */
export const easelOf = perEditor(({ editing }) => ({
  brush: signal((editing.brushes ?? [])[0]),
  size: signal<unknown>(undefined),
  chosen: signal<ReadonlyMap<KitBrush, Readonly<Record<string, unknown>>>>(new Map()),
}));

/** A value for each option of the brush in hand. */
export function optionsOf(editor: Editor): Record<string, unknown> {
  const { brush, size, chosen } = easelOf(editor);
  return withDefaults(brush.value.options, { ...chosen.value.get(brush.value), size: size.value });
}

/** Sets an option of the brush in hand. */
export function choose(editor: Editor, name: string, value: unknown): void {
  const { brush, size, chosen } = easelOf(editor);
  const options = { ...chosen.value.get(brush.value), [name]: value };
  if (name === 'size') size.value = value;
  else chosen.value = new Map(chosen.value).set(brush.value, options);
}

function drawBrush(editor: Editor, sketch: Sketch): void {
  const pointer = editor.pointer.value;
  if (!pointer) return;
  const cell = editor.workbench.grid.size;
  const size = Number(optionsOf(editor).size ?? 1);
  const spot = editor.snap(pointer);
  const shift = size % 2 ? 0 : cell / 2;
  const middle = { x: spot.x + shift, y: spot.y + shift };
  sketch.circle(middle, (size * cell) / 2, { color: ink.plain, fill: '#ffffff20' });
  const words = editor.editing.describePlace?.(editor.doc.toLevel(), spot);
  if (words) sketch.text(words, middle, ink.plain, (size * cell * editor.viewport.scale) / 2 + 14);
}

/** The stroke is one object, which is made again as its path grows. */
function stroking(editor: Editor, from: Point): ToolState {
  const { doc, layers, workbench } = editor;
  const layer = layers.current.peek() ?? 0;
  if (layers.locked.peek().has(layer))
    throw new UsageError(`Layer ${layer} is locked. Unlock it, or go to another.`);
  const brush = easelOf(editor).brush.value;
  const [before, options, path] = [doc.toLevel(), optionsOf(editor), [editor.snap(from)]];
  const make = () =>
    patched(brush.stroke(path, options, before), { editorLayer: layer || undefined });
  const first = make();
  const gesture = doc.begin(brush.name);
  const ids = doc.add([first]);
  let last = from;
  return {
    name: 'stroking',
    cursor: 'crosshair',
    move(to) {
      const { length } = path;
      for (const point of strokeBetween(last, to, workbench.grid.size / 2)) {
        const [spot, end] = [editor.snap(point), path[path.length - 1]];
        if (spot.x !== end.x || spot.y !== end.y) path.push(spot);
      }
      last = to;
      if (path.length > length) doc.update(ids, make);
    },
    up: gesture.commit,
    cancel: gesture.cancel,
    draw: (sketch) => drawBrush(editor, sketch),
  };
}

/** The painting tool at rest. */
export function hovering(editor: Editor): ToolState {
  return {
    name: 'idle',
    cursor: 'crosshair',
    down: (pointer) => stroking(editor, pointer),
    draw: (sketch) => drawBrush(editor, sketch),
  };
}
