import { defaultOf, describeField } from 'tickwork';
import type { LevelObject, ObjectType } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import type { ObjectId } from '../../document/difference.ts';
import { withOptions } from '../../document/values.ts';
import type { Editor } from '../../model/editor.ts';
import type { Handle } from '../../model/feature.ts';
import { routeIn, startOf } from '../../songs/pacing.ts';
import { placeOn, timeOn } from '../../songs/route.ts';
import type { Route } from '../../songs/route.ts';
import { KEYFRAME } from '../keyframes/animations.ts';

/** What a trigger takes its time over: one of these lists of fields, which follow each other. */
const PHASES = [['fadeIn', 'hold', 'fadeOut'], ['duration'], ['delay']];
/** Their durations are not times for which they act. */
const TIMELESS = [KEYFRAME, 'bpmGuide'];

const known = new WeakMap<ObjectType, readonly string[]>();

function phasesOf(type: ObjectType | undefined): readonly string[] {
  if (!type?.trigger || TIMELESS.includes(type.trigger.name)) return [];
  const isTime = (name: string): boolean => {
    const field = name in type.options && describeField(type.options[name]);
    return field && 'unit' in field && field.unit === 'seconds';
  };
  if (!known.has(type)) known.set(type, PHASES.find((names) => names.every(isTime)) ?? []);
  return known.get(type) ?? [];
}

/** The game's seconds from a trigger's firing to the end of each of its phases. */
export function endsOf({ kit }: Editor, object: LevelObject): number[] {
  const type = kit.objectType(object.type);
  let sum = 0;
  return phasesOf(type).map(
    (name) =>
      (sum += Math.max(
        0,
        Number(object.options?.[name] ?? defaultOf(type?.options[name] ?? 'f64')),
      )),
  );
}

/** A line from a trigger that turns as the route does, and where on it each phase ends. */
export interface DurationLine {
  readonly points: readonly Point[];
  readonly ends: readonly Point[];
  readonly seconds: number;
}

/** Undefined for an object that takes no time, or that is not fired by being passed or touched. */
export function durationLineOf(
  editor: Editor,
  route: Route,
  object: LevelObject,
): DurationLine | undefined {
  const ends = endsOf(editor, object);
  const seconds = ends.at(-1) ?? 0;
  const start = seconds > 0 ? startOf(route, object) : undefined;
  if (start === undefined) return undefined;
  const { x = 0, y = 0 } = object;
  const { dx } = route.legAt(start);
  const origin = route.placeAt(start);
  // The line runs beside the route, as far from it as the trigger is.
  const beside = (place: Point): Point =>
    dx === 0
      ? { x: place.x + x - origin.x, y: place.y }
      : { x: place.x, y: place.y + y - origin.y };
  const corners = route
    .between(start, route.after(start, seconds))
    .map(({ leg, to }) => placeOn(leg, to));
  return {
    points: [{ x, y }, ...corners.map(beside)],
    ends: ends.map((end) => beside(route.placeAt(route.after(start, end)))),
    seconds,
  };
}

/** Dragging the end of a phase sets its length. */
export function durationHandles(editor: Editor, id: ObjectId): Handle[] {
  const route = routeIn(editor);
  const object = editor.doc.get(id);
  const line = route && object && durationLineOf(editor, route, object);
  if (!line) return [];
  const start = startOf(route, object) ?? 0;
  const ends = [0, ...endsOf(editor, object)];
  const handles = phasesOf(editor.kit.objectType(object.type)).map((name, phase): Handle => ({
    ...line.ends[phase],
    label: 'Change duration',
    shape: 'circle',
    cursor: 'col-resize',
    drag(to) {
      const leg = route.legAt(route.after(start, ends[phase + 1]));
      const time = Math.max(start, route.timeAt(to, leg.lane) ?? timeOn(leg, to));
      const passed = route
        .between(start, time)
        .reduce((sum, each) => sum + (each.to - each.from) * each.leg.pace, 0);
      const seconds = Math.round(Math.max(0, passed - ends[phase]) * 100) / 100;
      editor.doc.update([id], (each) => withOptions(each, { [name]: seconds }));
    },
  }));
  // One that lay on the trigger would be grabbed in its place.
  return handles.filter((_, phase) => ends[phase + 1] > ends[phase]);
}
