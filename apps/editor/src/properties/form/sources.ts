// The slots of a document: its selected objects, its settings and its other parts.
import { defaultOf, describeField } from 'tickwork';
import type { Fields, FieldSpec } from 'tickwork';
import type { LevelObject } from 'tickwork/level';
import type { LevelParts, ObjectId } from '../../document/difference.ts';
import { isSame } from '../../document/values.ts';
import type { Editor } from '../../model/editor.ts';
import { Slot } from './slot.ts';
import type { Bag, Holders } from './slot.ts';

/** The common fields whose default is the type's. */
const FROM_LOOK = ['layer', 'order', 'channel', 'detailChannel'] as const;

/** Whether one control can stand for both fields. */
function match(a: FieldSpec, b: FieldSpec | undefined): boolean {
  if (a === b || b === undefined) return a === b;
  const essence = (spec: FieldSpec): object => {
    return { ...describeField(spec), doc: '', use: '', default: defaultOf(spec) };
  };
  return isSame(essence(a), essence(b));
}

/** The options that all of some types have. */
export function sharedOptions({ kit }: Editor, types: readonly string[]): Fields {
  const [first = {}, ...others] = new Set(types.map((type) => kit.objectType(type)?.options ?? {}));
  const shared = Object.entries(first).filter(([name, spec]) =>
    others.every((fields) => match(spec, fields[name])),
  );
  return Object.fromEntries(shared);
}

/** Some objects as one record: their common fields, and these `options`. */
export function objectsSlot(editor: Editor, ids: readonly ObjectId[], options: Fields): Slot<Bag> {
  const { doc, kit, workbench } = editor;
  const objects = ids.map((id) => doc.get(id) as LevelObject);
  const looks = new Map<string, Bag>();
  const lookOf = ({ type }: LevelObject): Bag => {
    if (!looks.has(type)) looks.set(type, { ...workbench.looks.of({ type })[0] });
    return looks.get(type) as Bag;
  };
  const fields = { ...kit.objectFields, options: { type: 'record', fields: options } } as const;
  return new Slot(
    'object',
    { type: 'record', fields },
    {
      count: ids.length,
      read: (holder) => objects[holder],
      implied: Object.fromEntries(
        FROM_LOOK.map((name) => [name, (holder: number) => lookOf(objects[holder])[name]]),
      ),
      write(change, label) {
        const holders = new Map(ids.map((id, holder) => [id, holder]));
        const changed = (object: LevelObject, id: ObjectId): LevelObject =>
          change(object, holders.get(id) ?? 0) as LevelObject;
        doc.edit(label, () => doc.update(ids, changed));
      },
    },
  );
}

/** One part of a level. It is `empty` while there is nothing in it. */
export function partSlot<T>(
  { doc }: Editor,
  name: keyof LevelParts,
  spec: FieldSpec,
  empty?: T,
  implied?: Holders['implied'],
): Slot<T> {
  const shown = doc.parts[name];
  return new Slot(name, spec, {
    count: 1,
    implied,
    read: () => shown,
    write: (change, label) =>
      doc.edit(label, () => doc.set({ [name]: change(doc.parts[name], 0) ?? empty })),
  });
}

/** The level's settings, as a record. */
export function settingsSlot(editor: Editor): Slot<Bag> {
  const { kit, editing, doc } = editor;
  const implied = Object.entries(editing.forms?.implied ?? {}).map(([name, valueIn]) => [
    name,
    () => valueIn(doc.parts.settings),
  ]);
  const spec = { type: 'record', fields: kit.settings } as const;
  return partSlot(editor, 'settings', spec, {}, Object.fromEntries(implied));
}
