import type { Area, Level, LevelObject, Pacing } from 'tickwork/level';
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

/** The middles of a level's objects, as far as one axis tells. */
function spanOf(objects: readonly LevelObject[], axis: 'x' | 'y'): Area {
  let [least, most] = [0, 0];
  for (const object of objects) {
    const place = (axis === 'x' ? object.x : object.y) ?? 0;
    if (place < least) least = place;
    if (place > most) most = place;
  }
  return { x: least, y: least, width: most - least, height: most - least };
}

/** Undefined if the player sets the pace. */
export function paceOf(
  pacing: Pacing | undefined,
  { settings, objects }: Level,
): LevelPace | undefined {
  if (!pacing) return undefined;
  const steers = new Map<string, boolean>();
  const steering = objects.filter(
    ({ type }) => steers.get(type) ?? steers.set(type, pacing.steers(type)).get(type),
  );
  const legs = pacing.route(settings, steering);
  const route = legs && new Route(legs);
  return route && along(route, spanOf(objects, route.legAt(Infinity).dx === 0 ? 'y' : 'x'));
}

/** The area round the middles of all objects, as of the last pause in editing. */
export const extentIn = settled(({ index }) => index.extent());

/** As `paceOf`, for an open level, without a look at each of its objects. */
export const paceIn = settled((editor: Editor) => {
  const route = routeIn(editor);
  return route && along(route, extentIn(editor) ?? { x: 0, y: 0, width: 0, height: 0 });
});
