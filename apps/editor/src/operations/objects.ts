import type { LevelObject } from 'tickwork/level';
import { withOptions } from '../document/values.ts';
import type { Editor } from '../model/editor.ts';
import { tidy } from '../model/geometry.ts';

/** Spaces the selected objects evenly along an axis, between the two outermost. */
export function align(editor: Editor, axis: 'x' | 'y'): void {
  const { doc, selection, workbench } = editor;
  const placed = selection.objects
    .map((object, index) => ({ id: selection.ids[index], place: object[axis] ?? 0 }))
    .toSorted((a, b) => a.place - b.place);
  const first = placed[0].place;
  const step = (placed[placed.length - 1].place - first) / Math.max(placed.length - 1, 1);
  const fit = (place: number): number =>
    workbench.grid.strict ? editor.snap({ x: place, y: place })[axis] : tidy(place);
  const places = new Map(placed.map(({ id }, index) => [id, fit(first + step * index)]));
  doc.edit('Align', () =>
    doc.update(places.keys(), (object, id) => ({ ...object, [axis]: places.get(id) })),
  );
}

/** Selects those objects that can be selected and that pass a test. */
export function selectWhere(
  { doc, layers, selection }: Editor,
  passes: (object: LevelObject) => boolean,
): void {
  const { objects } = doc.toLevel();
  selection.set(doc.ids.filter((_, at) => passes(objects[at]) && layers.allows(objects[at])));
}

/** Adds what completes the selected objects, unless it is there already. Says how many it added. */
export function createExtras({ doc, editing, index, selection }: Editor): number {
  const isThere = ({ type, x = 0, y = 0, rotation }: LevelObject): boolean =>
    index.within({ x, y, width: 0, height: 0 }).some((id) => {
      const other = doc.get(id);
      return other?.type === type && other.x === x && other.y === y && other.rotation === rotation;
    });
  const extras = selection.objects
    .flatMap((object) => editing.extrasOf?.(object) ?? [])
    .filter((extra) => !isThere(extra));
  doc.edit('Create Extras', () => selection.add(doc.add(extras)));
  return extras.length;
}

/** Stops every portal from showing its floor and ceiling. Says how many did. */
export function uncheckPortals({ doc }: Editor): number {
  const checked = doc.ids.filter((id) => doc.get(id)?.options?.checked);
  doc.edit('Uncheck Portals', () =>
    doc.update(checked, (portal) => withOptions(portal, { checked: undefined })),
  );
  return checked.length;
}
