import { useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Area, LevelObject } from 'tickwork/level';
import type { ObjectId } from '../document/difference.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import type { Feature } from '../model/feature.ts';
import { extentIn } from '../model/pace.ts';
import { settled } from '../model/settled.ts';
import { viewOptions } from '../model/view-options.ts';

const MOST_ROWS = 32;
/** In cells: the least that the strip covers, and the room that it leaves at each end. */
const LEAST_WIDTH = 300;
const LEAST_HEIGHT = 16;
const MARGIN = 4;
/** As a canvas holds them, for other objects, triggers and solids. Later ones are painted over earlier. */
const COLORS = [0xff94786e, 0xff3cc8ff, 0xfff1ebe9];
const SAMPLES = 2000;
/** So many of the objects, parked far above or below, must not squeeze the rest into a line. */
const OUTLIERS = 0.02;

/** Each object's place among the colours, by its id. */
const shadesIn = perEditor(({ doc, kit, editing }) => {
  const byType = new Map<string, number>();
  const shades: number[] = [];
  const note = (id: ObjectId, object: LevelObject | undefined): void => {
    if (!object) return;
    const { type } = object;
    if (!byType.has(type))
      byType.set(
        type,
        editing.isSolid?.(object) ? 2 : Number(kit.objectType(type)?.trigger !== undefined),
      );
    shades[id] = byType.get(type) ?? 0;
  };
  for (const id of doc.ids) note(id, doc.get(id));
  doc.subscribe(({ objects }) => objects.forEach(({ after }, id) => note(id, after)));
  return shades;
});

/** What the strip covers. */
const coverIn = settled((editor): Area => {
  const { index, doc, workbench } = editor;
  const cell = workbench.grid.size;
  const stride = Math.ceil(doc.count / SAMPLES);
  const heights: number[] = [];
  index.forEachMiddle((_, y, id) => id % stride === 0 && heights.push(y));
  heights.sort((a, b) => a - b);
  const skipped = Math.floor(heights.length * OUTLIERS);
  const [y, top] = [
    Math.min(heights.at(skipped) ?? 0, 0) - cell,
    (heights.at(-1 - skipped) ?? 0) + cell,
  ];
  const { x = 0, width = 0 } = extentIn(editor) ?? {};
  const [left, right] = [
    Math.min(x, 0) - MARGIN * cell,
    Math.max(x + width, LEAST_WIDTH * cell) + MARGIN * cell,
  ];
  return { x: left, y, width: right - left, height: Math.max(top - y, LEAST_HEIGHT * cell) };
});

function paintMap(canvas: HTMLCanvasElement, editor: Editor): void {
  const { index, viewport, workbench } = editor;
  const [area, shades] = [coverIn(editor), shadesIn(editor)];
  const columns = Math.ceil(Math.min(viewport.size.width, area.width / workbench.grid.size));
  const rows = Math.ceil(Math.min(MOST_ROWS, area.height / workbench.grid.size));
  const cells = new Int8Array(columns * rows).fill(-1);
  const [across, down] = [columns / area.width, rows / area.height];
  index.forEachMiddle((x, y, id) => {
    const row = Math.floor((y - area.y) * down);
    const at =
      (viewport.up > 0 ? rows - 1 - row : row) * columns + Math.floor((x - area.x) * across);
    if (row >= 0 && row < rows && shades[id] > cells[at]) cells[at] = shades[id];
  });
  const pixels = Uint32Array.from(cells, (shade) => COLORS[shade] ?? 0);
  Object.assign(canvas, { width: columns, height: rows });
  canvas
    .getContext('2d')
    ?.putImageData(new ImageData(new Uint8ClampedArray(pixels.buffer), columns), 0, 0);
}

function Window({ editor }: { editor: Editor }): JSX.Element {
  const [whole, seen] = [coverIn(editor), editor.viewport.area];
  const percent = (length: number): string => `${(length / whole.width) * 100}%`;
  return (
    <div class="window" style={{ left: percent(seen.x - whole.x), width: percent(seen.width) }} />
  );
}

function Overview({ editor }: { editor: Editor }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { viewport } = editor;
  useSignalEffect(() => {
    if (canvas.current) paintMap(canvas.current, editor);
  });
  const slide = (event: PointerEvent): void => {
    const element = event.currentTarget as HTMLElement;
    if (event.type === 'pointerdown') element.setPointerCapture(event.pointerId);
    if (!element.hasPointerCapture(event.pointerId)) return;
    const { left, width } = element.getBoundingClientRect();
    const whole = coverIn(editor);
    const share = Math.min(Math.max((event.clientX - left) / width, 0), 1);
    viewport.lookAt({ x: whole.x + share * whole.width, y: viewport.center.y });
  };
  return (
    <div
      class="strip overview"
      role="img"
      aria-label="Overview of the level"
      onPointerDown={slide}
      onPointerMove={slide}
    >
      <canvas ref={canvas} />
      <Window editor={editor} />
    </div>
  );
}

/** The whole of a level that scrolls, in one strip, with the part that is in view. */
export const overview: Feature = {
  name: 'overview',
  Strip: ({ editor }) =>
    editor.editing.pacing && viewOptions.overview.value ? <Overview editor={editor} /> : null,
};
