import { computed } from '@preact/signals';
import type { LevelObject } from 'tickwork/level';
import { isSame } from '../document/values.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { typesIn } from '../properties/census.ts';
import { Route } from './route.ts';

const routes = perEditor((editor) => {
  const { doc, editing } = editor;
  const { pacing } = editing;
  let known: { given: unknown; route: Route | undefined } | undefined;
  return computed(() => {
    if (!pacing) return undefined;
    const { settings } = doc.parts;
    const objects = typesIn(editor)
      .ordered(pacing.steers)
      .map((id) => doc.get(id) as LevelObject);
    if (known && isSame(known.given, [settings, objects])) return known.route;
    const legs = pacing.route(settings, objects);
    known = { given: [settings, objects], route: legs && new Route(legs) };
    return known.route;
  });
});

/** The way through the level as it stands. Undefined if the player sets its own pace. */
export function routeIn(editor: Editor): Route | undefined {
  return routes(editor).value;
}

/** When the route reaches a trigger. Undefined if it never does, or the trigger has to be spawned. */
export function startOf(route: Route, object: LevelObject): number | undefined {
  const { x = 0, y = 0 } = object;
  const { by, lane } = (object as { activation?: { by?: string; lane?: number } }).activation ?? {};
  if (by === 'spawn') return undefined;
  return by === 'touch' ? route.timeNear({ x, y }) : route.timeAt({ x, y }, lane);
}
