import { plugin, system } from 'tickwork';
import type { Plugin } from 'tickwork';
import { Edited } from 'tickwork/level';
import { color, render, Renderer } from 'tickwork/render';
import type { Pen } from 'tickwork/render';
import { viewOptions } from '../model/view-options.ts';
import type { Grid } from '../model/workbench.ts';

/** Every so many lines is stronger, and is all that is left when zoomed out. */
const MAJOR = 5;
/** In pixels. */
const NARROWEST_CELL = 12;
const BEHIND_OBJECTS = -129;
const UNDER_MARKERS = 119;

const minor = color(0xffffff, { opacity: 0.07 });
const major = color(0xffffff, { opacity: 0.14 });
const axis = color(0xffffff, { opacity: 0.4 });

function drawLines(pen: Pen, { size, offset, yDown }: Grid): void {
  const { left, right, bottom, top } = pen.box;
  const hair = 1 / pen.pixelsPerUnit;
  let step = size;
  while (step * pen.pixelsPerUnit < NARROWEST_CELL) step *= MAJOR;
  const shift = (offset - 0.5) * size;
  const each = (
    from: number,
    to: number,
    origin: number,
    draw: (at: number, line: number) => void,
  ): void => {
    for (let line = Math.ceil((from - origin) / step); origin + line * step <= to; line++)
      draw(origin + line * step, line);
  };
  const paintOf = (line: number): typeof axis =>
    line === 0 ? axis : line % MAJOR === 0 ? major : minor;
  each(left, right, shift, (x, line) =>
    pen.rect(x - hair / 2, bottom, hair, top - bottom, paintOf(line)),
  );
  each(bottom, top, yDown ? -shift : shift, (y, line) =>
    pen.rect(left, y - hair / 2, right - left, hair, paintOf(line)),
  );
}

/** Draws the grid: behind the objects, unless they are tiles that would hide it. */
export function gridPlugin(grid: Grid): Plugin {
  const drawGrid = system('drawEditorGrid', {
    stage: 'background',
    run({ world }) {
      if (!viewOptions.grid.value || world.service(Edited).preview) return;
      const renderer = world.service(Renderer);
      renderer.atLayer(grid.strict ? UNDER_MARKERS : BEHIND_OBJECTS, () =>
        drawLines(renderer.world, grid),
      );
    },
  });
  return plugin('editorGrid', { requires: [render], systems: [drawGrid] });
}
