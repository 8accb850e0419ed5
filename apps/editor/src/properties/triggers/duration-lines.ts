import { math } from 'tickwork';
import type { LevelObject } from 'tickwork/level';
import { ink } from '../../canvas/sketch.ts';
import type { Sketch } from '../../canvas/sketch.ts';
import type { ObjectId } from '../../document/difference.ts';
import type { Editor } from '../../model/editor.ts';
import { perEditor } from '../../model/feature.ts';
import { routeIn } from '../../songs/pacing.ts';
import type { Route } from '../../songs/route.ts';
import { formatNumber } from '../form/numbers.ts';
import { durationLineOf, endsOf } from './durations.ts';
import type { DurationLine } from './durations.ts';

/** With more in view than this, only those of the selection are drawn. */
const MOST_LINES = 500;
/** No level scrolls further in one of its seconds. */
const FASTEST = 600;
const TICK_PIXELS = 4;

/** A trigger that takes time, and its line as of the route on which it was last in view. */
interface Timed {
  readonly id: ObjectId;
  readonly object: LevelObject;
  readonly x: number;
  readonly y: number;
  readonly reach: number;
  route?: Route;
  line?: DurationLine | undefined;
}

/** Kept up to date from each edit, since a large level has too many triggers to go through in a frame. */
const timedIn = perEditor((editor) => {
  const timed = new Map<ObjectId, Timed>();
  function file(id: ObjectId, object: LevelObject | undefined): void {
    const seconds = (object && endsOf(editor, object).at(-1)) ?? 0;
    if (!object || seconds <= 0) timed.delete(id);
    else
      timed.set(id, { id, object, x: object.x ?? 0, y: object.y ?? 0, reach: seconds * FASTEST });
  }
  for (const id of editor.doc.ids) file(id, editor.doc.get(id));
  editor.doc.subscribe(({ objects }) => objects.forEach(({ after }, id) => file(id, after)));
  return timed;
});

/** The triggers that are in view, or level with it and near enough for their line to be. */
function nearView(editor: Editor): Timed[] {
  const { x: left, y: bottom, width, height } = editor.viewport.area;
  const near: Timed[] = [];
  for (const each of timedIn(editor).values()) {
    const offX = Math.max(left - each.x, each.x - left - width, 0);
    const offY = Math.max(bottom - each.y, each.y - bottom - height, 0);
    if ((offX === 0 || offY === 0) && offX + offY <= each.reach) near.push(each);
  }
  return near;
}

/** Adds a line to the path, but for its start, which would strike through the trigger. */
function trace({ context, viewport }: Sketch, { points, ends }: DurationLine, gap: number): void {
  const [first, ...rest] = points.map((point) => viewport.toScreen(point));
  const share = Math.min(1, gap / Math.hypot(rest[0].x - first.x, rest[0].y - first.y));
  context.moveTo(math.lerp(first.x, rest[0].x, share), math.lerp(first.y, rest[0].y, share));
  for (const { x, y } of rest) context.lineTo(x, y);
  const [across, down] = first.x === rest[0].x ? [TICK_PIXELS, 0] : [0, TICK_PIXELS];
  for (const { x, y } of ends.map((end) => viewport.toScreen(end))) {
    context.moveTo(x - across, y - down);
    context.lineTo(x + across, y + down);
  }
}

/** Draws how far the level moves on while each trigger acts. */
export function drawDurations(sketch: Sketch, editor: Editor): void {
  const { selection, layers, viewport, workbench } = editor;
  const route = routeIn(editor);
  if (!route) return;
  const lineOf = (each: Timed): DurationLine | undefined => {
    if (each.route !== route)
      Object.assign(each, { route, line: durationLineOf(editor, route, each.object) });
    return each.line;
  };
  const stroke = (all: readonly Timed[], color: string, width: number): void => {
    sketch.context.beginPath();
    for (const line of all.map(lineOf))
      if (line) trace(sketch, line, (workbench.grid.size * viewport.scale) / 2);
    sketch.finish({ color, width });
  };
  const near = nearView(editor);
  if (near.length <= MOST_LINES)
    stroke(
      near.filter(({ object }) => layers.shows(object)),
      `${ink.plain}59`,
      1,
    );
  const selected = near.filter(({ id }) => selection.has(id)).slice(0, MOST_LINES);
  stroke(selected, '#0008', 4);
  stroke(selected, ink.plain, 2);
  const only = selection.size === 1 && selected[0]?.line;
  if (only)
    sketch.text(`${formatNumber(only.seconds)} s`, only.ends[only.ends.length - 1], ink.plain, 18);
}
