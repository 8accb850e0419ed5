import { noEntity } from '../entities/entity.ts';
import { describeField } from './field.ts';
import type { FieldSpec, Fields, PartialValues, Values } from './field.ts';

/** The value of a field that nobody has set. */
export function defaultOf(spec: FieldSpec): unknown {
  const field = describeField(spec);
  switch (field.type) {
    case 'bool':
      return field.default ?? false;
    case 'text':
      return field.default ?? '';
    case 'color':
      return field.default ?? '#ffffff';
    case 'enum':
      return field.default ?? field.options[0];
    case 'entity':
      return noEntity;
    case 'list':
      return Object.freeze([]);
    case 'record':
      return Object.freeze(withDefaults(field.fields, {}));
    default:
      return field.default ?? 0;
  }
}

/** Fills in what is missing at any depth. Lists and records come back as frozen copies. */
export function completeValue(spec: FieldSpec, value: unknown): unknown {
  if (value === undefined) return defaultOf(spec);
  if (typeof spec === 'string') return value;
  if (spec.type === 'list') {
    return Object.freeze((value as unknown[]).map((item) => completeValue(spec.of, item)));
  }
  if (spec.type === 'record') {
    return Object.freeze(withDefaults(spec.fields, value as PartialValues<Fields>));
  }
  return value;
}

/** A value for every field: the given one, or else the default. Other keys are left out. */
export function withDefaults<F extends Fields>(fields: F, values: PartialValues<F>): Values<F> {
  const complete: Record<string, unknown> = {};
  for (const name in fields) complete[name] = completeValue(fields[name], values[name]);
  return complete as Values<F>;
}
