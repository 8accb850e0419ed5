import { UsageError } from 'tickwork';
import type { AnyComponent, Entity, World } from 'tickwork';
import type { Spot } from '../objects/make.ts';
import { toByte } from '../terrain/cells.ts';

/** No number that a level gives may be larger, which keeps all arithmetic on it finite. */
const LARGEST = 1e9;

function isNumber(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) <= LARGEST;
}

function isPoint(value: unknown): boolean {
  return Array.isArray(value) && value.length >= 3 && value.slice(0, 3).every(isNumber);
}

const CALLBACK = [
  'a function, or false',
  (value: unknown) => typeof value === 'function' || value === false,
] as const;

/** The kinds of callback: one that is given nothing, one that is given a value, and one for an event. */
export const callbackKinds: readonly string[] = ['action', 'follower', 'listener'];

/** What an argument can be, with the words for a message and the test. */
const kinds = {
  number: ['a number, of a billion at most', isNumber],
  int: ['a whole number', (value) => isNumber(value) && Number.isInteger(value)],
  bool: ['true or false', (value) => typeof value === 'boolean'],
  text: ['a string', (value) => typeof value === 'string'],
  object: ['an object', (value) => typeof value === 'number' && value > 0xff_ffff],
  action: CALLBACK,
  follower: CALLBACK,
  listener: CALLBACK,
  points: [
    'a list of lists of x, y and z',
    (value) => Array.isArray(value) && value.every(isPoint),
  ],
} satisfies Record<string, readonly [string, (value: unknown) => boolean]>;

/** One argument of a function of the API. */
export interface Parameter {
  readonly name: string;
  readonly kind: keyof typeof kinds;
  readonly optional: boolean;
}

/** A function of the API. Its TypeScript method, its Scheme procedure and its docs all come from this. */
export interface ApiFunction<Arguments extends unknown[] = never[], Result = unknown> {
  readonly doc: string;
  readonly parameters: readonly Parameter[];
  /** Whether it gives an object, or a list of them. */
  readonly givesObjects: boolean;
  /** Its name in Scheme, where that is not the method's name with hyphens. */
  readonly spelled?: string;
  run(world: World, ...values: Arguments): Result;
}

/**
 * Describes a function. The signature lists its arguments as `name:kind`, where the kind defaults to
 * a number and `?` marks an optional one, and ends in `-> object` if it gives any.
 */
export function describe<Arguments extends unknown[], Result>(
  signature: string,
  doc: string,
  run: (world: World, ...values: Arguments) => Result,
): ApiFunction<Arguments, Result> {
  const [takes, gives] = signature.split('->');
  const parameters = (takes.match(/\S+/g) ?? []).map((word) => {
    const [name, kind = 'number'] = word.replace('?', '').split(':');
    return { name, kind: kind as Parameter['kind'], optional: word.endsWith('?') };
  });
  return { doc, parameters, givesObjects: gives !== undefined, run };
}

/** Throws a `UsageError` about the first argument that does not fit. */
export function checkArguments(
  name: string,
  { parameters }: ApiFunction,
  values: readonly unknown[],
): void {
  if (values.length > parameters.length) {
    throw new UsageError(
      `${name} takes ${parameters.length} arguments at most, not ${values.length}.`,
    );
  }
  for (let i = 0; i < parameters.length; i++) {
    const { name: parameter, kind, optional } = parameters[i];
    const [expected, fits] = kinds[kind];
    if (fits(values[i]) || (optional && values[i] === undefined)) continue;
    const fault = i < values.length ? `must be ${expected}` : 'is missing';
    throw new UsageError(`Argument ${i + 1} of ${name}, ${parameter}, ${fault}.`);
  }
}

/** The choice that a number stands for. */
export function choose<T>(choices: readonly T[], index: number, what: string): T {
  if (index in choices) return choices[index];
  throw new UsageError(`There is no ${what} ${index}: they go from 0 to ${choices.length - 1}.`);
}

/** Refuses an object that is not of a kind. */
export function need(world: World, object: Entity, component: AnyComponent, what: string): void {
  if (!world.has(object, component)) throw new UsageError(`This object is not ${what}.`);
}

/** To a script, whole coordinates are the middles of cells. */
export const MIDDLE = 0.5;

/** Where a script's coordinates are in the world. */
export function spot(x: number, y: number, z?: number): Spot {
  return { x: x + MIDDLE, y: y + MIDDLE, z };
}

/** Parts from 0 to 1 as `#rrggbb`. */
export function hexColor(...parts: readonly number[]): string {
  return `#${parts.map((part) => toByte(part).toString(16).padStart(2, '0')).join('')}`;
}
