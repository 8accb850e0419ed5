import { computed, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import type { Area, Level } from 'tickwork/level';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import type { Feature } from '../model/feature.ts';
import { settledLevel } from '../model/settled.ts';
import { viewOptions } from '../model/view-options.ts';

const MOST_ROWS = 32;
/** In cells: the least that the strip covers, and the room that it leaves at each end. */
const LEAST_WIDTH = 300;
const LEAST_HEIGHT = 16;
const MARGIN = 4;
/** Red, green and blue, by what an object is. Later ones are painted over earlier. */
const COLORS = { other: [110, 120, 148], trigger: [255, 200, 60], solid: [233, 235, 241] } as const;

/** A few objects parked far away must not squeeze the rest into a line. */
function bulkOf(values: Float64Array, outliers: number): [low: number, high: number] {
  const skipped = Math.floor(values.length * outliers);
  values.sort();
  return [values.at(skipped) ?? 0, values.at(-1 - skipped) ?? 0];
}

function extentOf({ objects }: Level, cell: number): Area {
  const stride = Math.ceil(objects.length / 2000);
  const heights = Float64Array.from(
    { length: Math.floor(objects.length / stride) || 0 },
    (_, at) => objects[at * stride].y ?? 0,
  );
  const [bottom, top] = bulkOf(heights, 0.02);
  let [left, right] = [0, LEAST_WIDTH * cell];
  for (const { x = 0 } of objects) [left, right] = [Math.min(left, x), Math.max(right, x)];
  const y = Math.min(bottom, 0) - cell;
  return {
    x: left - MARGIN * cell,
    y,
    width: right - left + 2 * MARGIN * cell,
    height: Math.max(top + cell - y, LEAST_HEIGHT * cell),
  };
}

const extents = perEditor((editor) =>
  computed(() => extentOf(settledLevel(editor).value, editor.workbench.grid.size)),
);

function paintMap(canvas: HTMLCanvasElement, editor: Editor): void {
  const { kit, editing, viewport } = editor;
  const area = extents(editor).value;
  const cell = editor.workbench.grid.size;
  const columns = Math.ceil(Math.min(viewport.size.width, area.width / cell));
  const rows = Math.ceil(Math.min(MOST_ROWS, area.height / cell));
  const image = new ImageData(columns, rows);
  const kinds = new Map<string, keyof typeof COLORS>();
  for (const object of settledLevel(editor).value.objects) {
    const { type, x = 0, y = 0 } = object;
    if (!kinds.has(type))
      kinds.set(
        type,
        editing.isSolid?.(object) ? 'solid' : kit.objectType(type)?.trigger ? 'trigger' : 'other',
      );
    const [red, green, blue] = COLORS[kinds.get(type) ?? 'other'];
    const height = Math.floor(((y - area.y) / area.height) * rows);
    const at =
      4 *
      ((viewport.up > 0 ? rows - 1 - height : height) * columns +
        Math.floor(((x - area.x) / area.width) * columns));
    const { data } = image;
    if (height < 0 || height >= rows || data[at + 1] > green) continue;
    [data[at], data[at + 1], data[at + 2], data[at + 3]] = [red, green, blue, 255];
  }
  Object.assign(canvas, { width: columns, height: rows });
  canvas.getContext('2d')?.putImageData(image, 0, 0);
}

function Window({ editor }: { editor: Editor }): JSX.Element {
  const [whole, seen] = [extents(editor).value, editor.viewport.area];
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
    const whole = extents(editor).peek();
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
