import { describeField, rangeOf, UsageError } from 'tickwork';
import type { Fields } from 'tickwork';

export interface Range {
  readonly min: number;
  readonly max: number;
  readonly whole: boolean;
}

function numberRange(fields: Fields, name: string): Range | undefined {
  const field = describeField(fields[name]);
  switch (field.type) {
    case 'bool':
    case 'text':
    case 'color':
    case 'enum':
    case 'entity':
    case 'list':
    case 'record':
      return undefined;
    default:
      return rangeOf(field);
  }
}

/** What a field of a component or resource may hold. Throws unless it holds a number. */
export function bindableRange(owner: { name: string; fields: Fields }, field: string): Range {
  const { name, fields } = owner;
  const known = Object.hasOwn(fields, field);
  const range = known && numberRange(fields, field);
  if (range) return range;
  const problem = known ? `${name}.${field} is not a number` : `${name} has no field "${field}"`;
  const numeric = Object.keys(fields).filter((each) => numberRange(fields, each));
  throw new UsageError(`${problem}. Its numeric fields are: ${numeric.join(', ') || 'none'}.`);
}

/** The nearest number that a field accepts. */
export function fit(value: number, min: number, max: number, whole: boolean): number {
  if (value < min) return min;
  if (value > max) return max;
  return whole ? Math.round(value) : value;
}
