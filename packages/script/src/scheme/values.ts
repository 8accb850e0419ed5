import { Handle } from '../handle.ts';
import type { SourcePlace } from '../script-error.ts';

/**
 * `null` is the empty list, `undefined` is the unspecified value, and an array is a vector. Every
 * number is a double.
 */
export type SchemeValue =
  | undefined
  | null
  | boolean
  | number
  | string
  | Char
  | SchemeSymbol
  | Pair
  | SchemeValue[]
  | Handle
  | Opaque;

/** Two symbols with one name are the same symbol. */
export class SchemeSymbol {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** A character, by its code point. */
export class Char {
  readonly code: number;

  constructor(code: number) {
    this.code = code;
  }
}

/** A link of a list. */
export class Pair {
  car: SchemeValue;
  cdr: SchemeValue;

  constructor(car: SchemeValue, cdr: SchemeValue) {
    this.car = car;
    this.cdr = cdr;
  }
}

/** The first pair of a list that was read from a file. */
export class Form extends Pair {
  readonly place: SourcePlace;

  constructor(car: SchemeValue, cdr: SchemeValue, place: SourcePlace) {
    super(car, cdr);
    this.place = place;
  }
}

/** A value that has no written form: a procedure, a record, a condition. */
export abstract class Opaque {
  abstract readonly label: string;
  /** The values that it keeps alive. */
  abstract readonly contents: SchemeValue[];
}

/** A record of a script's own type, or of one of the built-in ones. */
export class Structure extends Opaque {
  readonly type: SchemeSymbol;
  readonly contents: SchemeValue[];

  constructor(type: SchemeSymbol, contents: SchemeValue[]) {
    super();
    this.type = type;
    this.contents = contents;
  }

  get label(): string {
    return this.type.name;
  }
}

/** Makes a list. */
export function listOf(items: readonly SchemeValue[], tail: SchemeValue = null): SchemeValue {
  let list: SchemeValue = tail;
  for (let i = items.length - 1; i >= 0; i--) list = new Pair(items[i], list);
  return list;
}

/** The items of a list. Undefined for anything else, such as a dotted or circular list. */
export function arrayOf(list: SchemeValue): SchemeValue[] | undefined {
  const items: SchemeValue[] = [];
  return collect(list, items) ? items : undefined;
}

/** Fills an empty array with the items that it passes. Returns whether that was a proper list. */
export function collect(list: SchemeValue, items: SchemeValue[]): boolean {
  let rest = list;
  // Going half as fast, this is caught up with only in a circle.
  let behind = list as Pair;
  while (rest instanceof Pair) {
    if (items.push(rest.car) % 2 === 0) behind = behind.cdr as Pair;
    rest = rest.cdr;
    if (rest === behind) return false;
  }
  return rest === null;
}

export function isEqv(a: SchemeValue, b: SchemeValue): boolean {
  if (a === b) return true;
  if (typeof a !== 'object') return Object.is(a, b);
  if (a instanceof SchemeSymbol) return b instanceof SchemeSymbol && a.name === b.name;
  if (a instanceof Char) return b instanceof Char && a.code === b.code;
  return a instanceof Handle && b instanceof Handle && a.id === b.id && a.kind === b.kind;
}

export function isSymbol(value: SchemeValue, name: string): boolean {
  return value instanceof SchemeSymbol && value.name === name;
}
