import type { LevelObject } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import type { ObjectId } from '../document/difference.ts';
import { isSame } from '../document/values.ts';
import type { Editor } from './editor.ts';
import { areaAround } from './geometry.ts';
import { relinked } from './links.ts';

/** The middle of the area that an object covers, or else its position. */
function placeOf(editor: Editor, object: LevelObject): Point {
  const { x, y } = editor.workbench.looks.poseOf(object);
  return { x, y };
}

function near(editor: Editor, object: LevelObject): ObjectId[] {
  return editor.index.within(areaAround(placeOf(editor, object), editor.workbench.grid.size / 2));
}

/** Whether the level already has the very same object in the very same place. */
export function isPlaced(editor: Editor, object: LevelObject): boolean {
  return near(editor, object).some((id) => isSame(editor.doc.get(id), object));
}

/** The objects that hold the slot, in the same cell, which an object needs. */
export function rivalsOf(editor: Editor, object: LevelObject): ObjectId[] {
  const { doc, editing, layers } = editor;
  const slot = editing.slot?.(object);
  if (slot === undefined) return [];
  const cellOf = (each: LevelObject): Point => editor.snap(placeOf(editor, each));
  return near(editor, object).filter((id) => {
    const other = doc.get(id) as LevelObject;
    if (editing.slot?.(other) !== slot || layers.locked.peek().has(other.editorLayer ?? 0))
      return false;
    return (
      isSame(cellOf(other), cellOf(object)) &&
      isSame(editing.areaOf?.(other), editing.areaOf?.(object))
    );
  });
}

/** Adds copies and selects them. They take over neither links nor the parenthood of groups. */
export function insertCopies(
  editor: Editor,
  objects: readonly LevelObject[],
  offset?: Point,
): ObjectId[] {
  const { doc } = editor;
  const hasParents = objects.some(({ parentOf }) => parentOf?.length);
  const taken = new Set(hasParents ? doc.ids.flatMap((id) => doc.get(id)?.parentOf ?? []) : []);
  const copies = relinked(doc, objects).map((object): LevelObject => {
    if (!object.parentOf?.some((group) => taken.has(group))) return object;
    const { parentOf = [], ...rest } = object;
    const free = parentOf.filter((group) => !taken.has(group));
    return free.length > 0 ? { ...rest, parentOf: free } : rest;
  });
  return editor.insert(copies, offset);
}
