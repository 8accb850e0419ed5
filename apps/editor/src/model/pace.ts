import type { Area, Level, Pacing } from 'tickwork/level';
import { routeIn } from '../songs/pacing.ts';
import { Route, timeOn } from '../songs/route.ts';
import type { Editor } from './editor.ts';
import { settled } from './settled.ts';

/** The way through a level that scrolls by itself. */
export interface LevelPace {
  readonly route: Route;
  /** In real seconds, until its furthest object is passed. */
  readonly duration: number;
}

function along(route: Route, { x, y, width, height }: Area): LevelPace {
  const last = route.legAt(Infinity);
  const ends = [timeOn(last, { x, y }), timeOn(last, { x: x + width, y: y + height })];
  return { route, duration: Math.max(last.time, ...ends) };
}

/** Undefined if the player sets the pace. */
export function paceOf(
  pacing: Pacing | undefined,
  { settings, objects }: Level,
): LevelPace | undefined {
  if (!pacing) return undefined;
  const steers = new Map<string, boolean>();
  let [left, bottom, right, top] = [0, 0, 0, 0];
  const steering = objects.filter(({ type, x = 0, y = 0 }) => {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
    return steers.get(type) ?? steers.set(type, pacing.steers(type)).get(type);
  });
  const legs = pacing.route(settings, steering);
  return (
    legs &&
    along(new Route(legs), { x: left, y: bottom, width: right - left, height: top - bottom })
  );
}

/** The area round the middles of all objects, as of the last pause in editing. */
export const extentIn = settled(({ index }) => index.extent());

/** As `paceOf`, for an open level, without a look at each of its objects. */
export const paceIn = settled((editor: Editor) => {
  const route = routeIn(editor);
  return route && along(route, extentIn(editor) ?? { x: 0, y: 0, width: 0, height: 0 });
});
