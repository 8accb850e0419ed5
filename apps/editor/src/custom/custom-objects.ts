import { TickworkError } from 'tickwork';
import type { LevelObject } from 'tickwork/level';
import { patched } from '../document/values.ts';
import type { Editor } from '../model/editor.ts';
import { perEditor } from '../model/feature.ts';
import { centerOf, tidy } from '../model/geometry.ts';
import { counted } from '../model/words.ts';
import { Collection } from '../storage/collection.ts';
import { newId } from '../storage/database.ts';
import type { Keepsake } from '../storage/database.ts';

/** Objects that are kept to be placed together, in any level of their kit. */
export interface CustomObject extends Keepsake {
  /** Their positions are measured from the place on the grid nearest their middle. */
  readonly objects: readonly LevelObject[];
}

const MOST_PARTS = 10_000;

export const customObjectsOf = perEditor(
  ({ kit }) => new Collection<CustomObject>('customObjects', kit.name),
);

/** Keeps the selection as a custom object. */
export async function keepSelection(editor: Editor): Promise<CustomObject> {
  const { kit, index, selection } = editor;
  const area = index.around(selection.ids);
  if (!area || selection.size > MOST_PARTS) {
    throw new TickworkError(`A custom object is made of 1 to ${counted(MOST_PARTS, 'object')}.`);
  }
  const origin = editor.snap(centerOf(area));
  const objects = selection.objects.map((object) =>
    patched(object, { x: tidy((object.x ?? 0) - origin.x), y: tidy((object.y ?? 0) - origin.y) }),
  );
  const kept = customObjectsOf(editor);
  const place = kept.nextPlace;
  const custom = { id: newId(), kit: kit.name, name: `Custom ${place}`, place, objects };
  await kept.put(custom);
  return custom;
}

/** Swaps a custom object with the one before or after it. */
export async function moveBy(editor: Editor, custom: CustomObject, step: -1 | 1): Promise<void> {
  const kept = customObjectsOf(editor);
  const other = kept.items[kept.items.findIndex(({ id }) => id === custom.id) + step];
  if (other) await kept.put({ ...custom, place: other.place }, { ...other, place: custom.place });
}
