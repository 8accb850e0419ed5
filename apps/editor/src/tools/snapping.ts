import type { Point } from 'tickwork/scene';
import type { Editor } from '../model/editor.ts';
import { tidy } from '../model/geometry.ts';
import { viewOptions } from '../model/view-options.ts';

/** Whether to keep to the grid. Holding Mod does the opposite of the setting, where the kit allows. */
export function snaps({ workbench }: Editor, { mod }: { readonly mod?: boolean } = {}): boolean {
  return workbench.grid.strict || viewOptions.snap.value !== Boolean(mod);
}

/** The nearest multiple of a step. */
export function roundTo(value: number, step: number): number {
  return tidy(Math.round(value / step) * step);
}

/** A free position, with no more digits than the pointer can mean at this zoom. */
export function loosely({ viewport }: Editor, { x, y }: Point): Point {
  const step = 10 ** Math.floor(Math.log10(1 / viewport.scale));
  return { x: roundTo(x, step), y: roundTo(y, step) };
}

/** A distance to move by: whole cells if it snaps, so that objects keep their places within them. */
export function snapDistance(
  editor: Editor,
  distance: Point,
  keys?: { readonly mod: boolean },
): Point {
  const { size } = editor.workbench.grid;
  return snaps(editor, keys)
    ? { x: roundTo(distance.x, size), y: roundTo(distance.y, size) }
    : loosely(editor, distance);
}

/** Points along a stroke, at most `step` apart, so that a quick one leaves no gaps. The last is `to`. */
export function strokeBetween(from: Point, to: Point, step: number): Point[] {
  const count = Math.max(
    1,
    Math.ceil(Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y)) / step),
  );
  return Array.from({ length: count }, (_, index) => {
    const share = (index + 1) / count;
    return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
  });
}
