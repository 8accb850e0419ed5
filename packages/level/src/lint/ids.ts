// The ids in a level, found by what its fields say that they refer to.
import { describeField } from 'tickwork';
import type { Field, Fields, FieldSpec, NumberField } from 'tickwork';
import { listFields } from '../document.ts';
import type { Level, LevelObject } from '../document.ts';
import type { KitRules } from '../kit.ts';

/** A field that holds an id. */
export interface IdField extends NumberField {
  /** The name of the field, or of the list that it is an item of. */
  readonly name: string;
  readonly refers: string;
}

/** Told of each id but 0, which always stands for none. */
export type IdVisitor<Result = void> = (id: number, field: IdField) => Result;

type Values = Readonly<Record<string, unknown>>;
type Schemas = Pick<KitRules, 'objectFields' | 'objectType'>;

/** Replaces the ids in one value, and gives back the same value if none changed. */
type Mapper = (value: unknown, siblings: Values, replace: IdVisitor<number | void>) => unknown;

function idMapper(name: string, field: NumberField, refers: string): Mapper {
  const usual = { ...field, name, refers };
  const other = { ...usual, refers: field.instead?.refers ?? refers };
  const when = field.instead?.when;
  return (id, siblings, replace) =>
    id === 0 ? id : (replace(id as number, when && siblings[when] ? other : usual) ?? id);
}

function listMapper(mapItem: Mapper): Mapper {
  return (value, siblings, replace) => {
    const list = value as readonly unknown[];
    let copy: unknown[] | undefined;
    for (let index = 0; index < list.length; index++) {
      const item = mapItem(list[index], siblings, replace);
      if (item !== list[index]) (copy ??= [...list])[index] = item;
    }
    return copy ?? list;
  };
}

/** Undefined for a field with no id in it. */
function mapperOf(name: string, spec: FieldSpec): Mapper | undefined {
  const field: Field = describeField(spec);
  if (field.type === 'list') {
    const mapItem = mapperOf(name, field.of);
    return mapItem && listMapper(mapItem);
  }
  if (field.type === 'record') {
    if (mappersOf(field.fields).length === 0) return undefined;
    return (value, _, replace) => mapIds(field.fields, value as Values, replace);
  }
  if (field.type === 'text') return undefined;
  return 'refers' in field && field.refers ? idMapper(name, field, field.refers) : undefined;
}

const known = new WeakMap<Fields, readonly (readonly [name: string, Mapper])[]>();

function mappersOf(fields: Fields): readonly (readonly [name: string, Mapper])[] {
  let mappers = known.get(fields);
  if (!mappers) {
    mappers = Object.entries(fields).flatMap(([name, spec]) => {
      const mapper = mapperOf(name, spec);
      return mapper ? [[name, mapper] as const] : [];
    });
    known.set(fields, mappers);
  }
  return mappers;
}

/** Some values with their ids replaced, at any depth. They are only copied if an id changes. */
export function mapIds<V extends object>(
  fields: Fields,
  values: V,
  replace: IdVisitor<number | void>,
): V {
  const given = values as Values;
  let copy: Record<string, unknown> | undefined;
  for (const [name, map] of mappersOf(fields)) {
    if (given[name] === undefined) continue;
    const value = map(given[name], given, replace);
    if (value !== given[name]) (copy ??= { ...given })[name] = value;
  }
  return (copy ?? values) as V;
}

/** As `mapIds`, for an object's common fields and its options. */
export function mapObjectIds(
  kit: Schemas,
  object: LevelObject,
  replace: IdVisitor<number | void>,
): LevelObject {
  const mapped = mapIds(kit.objectFields, object, replace);
  const fields = object.options && kit.objectType(object.type)?.options;
  if (!fields || !object.options) return mapped;
  const options = mapIds(fields, object.options, replace);
  return options === object.options ? mapped : { ...mapped, options };
}

/** Tells of each id in some values. */
export function visitIds(fields: Fields, values: object, visit: IdVisitor): void {
  mapIds(fields, values, (id, field) => void visit(id, field));
}

/** Tells of each id in an object's common fields and its options. */
export function visitObjectIds(kit: Schemas, object: LevelObject, visit: IdVisitor): void {
  mapObjectIds(kit, object, (id, field) => void visit(id, field));
}

/** Tells of each id outside a level's objects: in its settings, channels and sliders. */
export function visitLevelIds(
  kit: Pick<KitRules, 'settings'>,
  level: Pick<Level, 'settings' | 'channels' | 'sliders'>,
  visit: IdVisitor,
): void {
  visitIds(kit.settings, level.settings, visit);
  for (const channel of level.channels) visitIds(listFields.channels, channel, visit);
  for (const slider of level.sliders ?? []) visitIds(listFields.sliders, slider, visit);
}
