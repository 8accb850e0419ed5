import { quote, UsageError } from '../errors.ts';
import { defaultOf } from './defaults.ts';
import { describeField } from './field.ts';
import type { FieldSpec, Fields, NumberField, NumberType } from './field.ts';

const LARGEST_F32 = 3.4028234663852886e38;

const TYPE_RANGES: Record<NumberType, readonly [number, number]> = {
  f64: [-Number.MAX_VALUE, Number.MAX_VALUE],
  f32: [-LARGEST_F32, LARGEST_F32],
  i32: [-0x8000_0000, 0x7fff_ffff],
  u32: [0, 0xffff_ffff],
  i16: [-0x8000, 0x7fff],
  u16: [0, 0xffff],
  i8: [-0x80, 0x7f],
  u8: [0, 0xff],
};

const OTHER_TYPES = ['bool', 'text', 'color', 'enum', 'entity', 'list', 'record'];
const MOST_OPTIONS = 256;

/** The numbers that a field accepts: its own limits, within those of its type. */
export function rangeOf(field: NumberField): { min: number; max: number; whole: boolean } {
  const [lowest, highest] = TYPE_RANGES[field.type];
  return {
    min: Math.max(field.min ?? lowest, lowest),
    max: Math.min(field.max ?? highest, highest),
    whole: field.type !== 'f64' && field.type !== 'f32',
  };
}

function expectedNumber(field: NumberField, value: unknown): string | undefined {
  const { min, max, whole } = rangeOf(field);
  if (typeof value !== 'number' || !Number.isFinite(value)) return 'a finite number';
  if (whole && !Number.isInteger(value)) return 'a whole number';
  if (value < min) return `at least ${min}`;
  return value > max ? `at most ${max}` : undefined;
}

function mismatch(expected: string | false | undefined, value: unknown): string | undefined {
  return expected ? ` must be ${expected}, not ${quote(value)}` : undefined;
}

function listProblem(item: FieldSpec, list: unknown): string | undefined {
  if (!Array.isArray(list)) return mismatch('a list', list);
  for (let i = 0; i < list.length; i++) {
    const problem = valueProblem(item, list[i]);
    if (problem) return `[${i}]${problem}`;
  }
  return undefined;
}

/** What is wrong with a value, worded to follow the value's name. */
export function valueProblem(spec: FieldSpec, value: unknown): string | undefined {
  const field = describeField(spec);
  switch (field.type) {
    case 'bool':
      return mismatch(typeof value !== 'boolean' && 'true or false', value);
    case 'text':
      return mismatch(typeof value !== 'string' && 'text', value);
    case 'color': {
      const valid = typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);
      return mismatch(!valid && 'a colour such as "#ff8800"', value);
    }
    case 'enum': {
      const valid = field.options.includes(value as string);
      return mismatch(!valid && `one of ${field.options.join(', ')}`, value);
    }
    case 'entity': {
      const valid = Number.isSafeInteger(value) && (value === 0 || (value as number) > 0xff_ffff);
      return mismatch(!valid && 'an entity (use world.entityOf(id) for a bare id)', value);
    }
    case 'list':
      return listProblem(field.of, value);
    case 'record':
      return findProblem(field.fields, value);
    default:
      return mismatch(expectedNumber(field, value), value);
  }
}

/**
 * The first thing wrong with some values, or undefined. It is worded to follow their owner's
 * name: `'Position' + '.x must be a finite number, not NaN'`.
 */
export function findProblem(fields: Fields, values: unknown): string | undefined {
  if (typeof values !== 'object' || values === null || Array.isArray(values)) {
    return mismatch('an object', values);
  }
  for (const name in values) {
    if (!Object.hasOwn(fields, name)) {
      const known = Object.keys(fields).join(', ') || 'none';
      return ` has no field ${quote(name)}; its fields are: ${known}`;
    }
    const value = (values as Record<string, unknown>)[name];
    const problem = value === undefined ? undefined : valueProblem(fields[name], value);
    if (problem) return `.${name}${problem}`;
  }
  return undefined;
}

export function checkValues(owner: string, fields: Fields, values: unknown): void {
  const problem = findProblem(fields, values);
  if (problem) throw new UsageError(`${owner}${problem}.`);
}

/** Catches a faulty description where it is written, rather than where it is first used. */
export function checkFields(owner: string, fields: Fields): void {
  for (const [name, spec] of Object.entries(fields)) {
    const field = describeField(spec);
    const path = `${owner}.${name}`;
    const types = [...Object.keys(TYPE_RANGES), ...OTHER_TYPES];
    if (!types.includes(field.type)) {
      throw new UsageError(`${path} has type ${quote(field.type)}. Use ${types.join(', ')}.`);
    }
    if (field.type === 'enum' && field.options.length > MOST_OPTIONS) {
      throw new UsageError(`${path} has over ${MOST_OPTIONS} options. Make it a text field.`);
    }
    if (field.type === 'list') checkFields(owner, { [name]: field.of });
    if (field.type === 'record') checkFields(path, field.fields);
    const problem = valueProblem(field, defaultOf(field));
    if (problem) throw new UsageError(`The default of ${path}${problem}. Give it a valid default.`);
  }
}
