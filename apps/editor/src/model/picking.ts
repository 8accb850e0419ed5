import type { Area, LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import type { ObjectId } from '../document/difference.ts';
import type { Editor } from './editor.ts';
import { passesFilter } from './filter.ts';
import { areaAround } from './geometry.ts';
import type { Outline } from './looks.ts';
import { viewOptions } from './view-options.ts';

/** In pixels: the least that any object reaches from its middle, so that thin ones can be hit. */
const LEAST_REACH = 4;

/** Whether the layers, the view and the filter let the user at an object. */
export function isReachable(
  editor: Editor,
  object: LevelObject,
  filtered = viewOptions.selectFilter.value,
): boolean {
  if (!editor.layers.allows(object) || (object.hidden && viewOptions.hideInvisible.value))
    return false;
  return !filtered || passesFilter(editor, object);
}

function covers({ x, y, a, b, c, d }: Outline, point: Point, reach: number): boolean {
  const [dx, dy, size] = [point.x - x, point.y - y, Math.abs(a * d - b * c)];
  const withinSides = Math.abs(dx * d - dy * c) <= Math.max(size, reach * Math.hypot(c, d));
  return withinSides && Math.abs(dy * a - dx * b) <= Math.max(size, reach * Math.hypot(a, b));
}

/** The objects under a point, likeliest first: small before large, and then from front to back. */
export function objectsAt(editor: Editor, point: Point, filtered?: boolean): ObjectId[] {
  const {
    doc,
    index,
    viewport,
    workbench: { looks, grid },
  } = editor;
  const reach = LEAST_REACH / viewport.scale;
  const hits = index.within(areaAround(point, reach)).flatMap((id) => {
    const object = doc.get(id) as LevelObject;
    const outline = looks.outlineOf(object);
    if (!isReachable(editor, object, filtered) || !covers(outline, point, reach)) return [];
    const cells = (4 * Math.abs(outline.a * outline.d - outline.b * outline.c)) / grid.size ** 2;
    const [{ layer = 0, order = 0 }] = looks.of(object);
    return { id, bulk: Math.max(0, Math.floor(Math.log2(cells) / 2)), layer, order };
  });
  hits.sort(
    (a, b) =>
      a.bulk - b.bulk ||
      b.layer - a.layer ||
      b.order - a.order ||
      doc.rankOf(b.id) - doc.rankOf(a.id),
  );
  return hits.map(({ id }) => id);
}

/** The objects that an area touches, but for any that lies all round it, as a backdrop does. */
export function objectsIn(editor: Editor, area: Area, filtered?: boolean): ObjectId[] {
  const { doc, index } = editor;
  return index.within(area).filter((id) => {
    const { x, y, width, height } = index.boundsOf(id) as Area;
    const surrounds =
      x < area.x &&
      y < area.y &&
      x + width > area.x + area.width &&
      y + height > area.y + area.height;
    return !surrounds && isReachable(editor, doc.get(id) as LevelObject, filtered);
  });
}
