import type { Editor } from '../model/editor.ts';

/** In cells: how much is shown before and below the origin. */
const MARGIN = 2.5;

/** Shows the start of a level that scrolls, and the whole of any other. */
export function frameFirstView({ viewport, index, doc, editing, workbench }: Editor): void {
  const whole = editing.extentOf?.(doc.parts) ?? (!editing.pacing && index.around(doc.ids));
  if (whole) return viewport.fit(whole, 1.5);
  const margin = MARGIN * workbench.grid.size;
  viewport.lookAt({ x: 0, y: 0 }, 1);
  const { width, height } = viewport.area;
  if (editing.pacing) viewport.lookAt({ x: width / 2 - margin, y: height / 2 - margin });
}
