import { ScriptError } from '../../script-error.ts';
import type { Machine } from '../machine.ts';
import { Size } from '../memory.ts';
import { brief } from '../printer.ts';
import type { Signature } from '../procedures.ts';
import { Char, collect, isEqv, Pair, SchemeSymbol } from '../values.ts';
import type { SchemeValue } from '../values.ts';

/** A plain function takes exactly its parameters, and calls no procedure. */
export type Definition = Signature | ((...args: SchemeValue[]) => SchemeValue | void);
export type Definitions = Record<string, Definition>;

export function between(least: number, most: number, run: Signature['run']): Signature {
  return { least, most, run };
}

export function atLeast(least: number, run: Signature['run']): Signature {
  return { least, most: Infinity, run };
}

export function signatureOf(definition: Definition): Signature {
  if (typeof definition !== 'function') return definition;
  const { length } = definition;
  return {
    ...between(length, length, (args) => definition(...args)),
    unary: length === 1 ? definition : undefined,
    binary: length === 2 ? definition : undefined,
  };
}

/** A test, such as `<`, that must hold between each argument and the next. */
export function chain<T>(
  read: (value: SchemeValue) => T,
  holds: (a: T, b: T) => boolean,
): Signature {
  return {
    ...atLeast(1, (args) =>
      args.map(read).every((each, i, all) => i === 0 || holds(all[i - 1], each)),
    ),
    binary: (a, b) => holds(read(a), read(b)),
  };
}

/** The five comparisons of a type, named as in `char<?`. */
export function comparisons(
  prefix: string,
  suffix: string,
  read: (value: SchemeValue) => number | string,
): Definitions {
  return {
    [`${prefix}=${suffix}`]: chain(read, (a, b) => a === b),
    [`${prefix}<${suffix}`]: chain(read, (a, b) => a < b),
    [`${prefix}>${suffix}`]: chain(read, (a, b) => a > b),
    [`${prefix}<=${suffix}`]: chain(read, (a, b) => a <= b),
    [`${prefix}>=${suffix}`]: chain(read, (a, b) => a >= b),
  };
}

/** Checks the arguments of built-in procedures, and counts what they read and make. */
export class Toolkit {
  readonly machine: Machine;

  constructor(machine: Machine) {
    this.machine = machine;
  }

  refuse(wanted: string, given: SchemeValue): never {
    throw new ScriptError(`${this.machine.culprit} needs ${wanted}, not ${brief(given)}`);
  }

  readonly number = (value: SchemeValue): number =>
    typeof value === 'number' ? value : this.refuse('a number', value);

  readonly integer = (value: SchemeValue): number =>
    Number.isInteger(value) ? (value as number) : this.refuse('a whole number', value);

  readonly pair = (value: SchemeValue): Pair =>
    value instanceof Pair ? value : this.refuse('a pair', value);

  readonly vector = (value: SchemeValue): SchemeValue[] =>
    Array.isArray(value) ? value : this.refuse('a vector', value);

  readonly symbol = (value: SchemeValue): string =>
    value instanceof SchemeSymbol ? this.text(value.name) : this.refuse('a symbol', value);

  readonly char = (value: SchemeValue): number =>
    value instanceof Char ? value.code : this.refuse('a character', value);

  readonly string = (value: SchemeValue): string =>
    typeof value === 'string' ? value : this.refuse('a string', value);

  /** A string that is about to be read from end to end. */
  readonly text = (value: SchemeValue): string => {
    this.machine.charge(this.string(value).length >> 4);
    return value as string;
  };

  /** A copy of a list's items. */
  readonly items = (value: SchemeValue): SchemeValue[] => {
    const items: SchemeValue[] = [];
    return this.isList(value, items) ? items : this.refuse('a list', value);
  };

  isList(value: SchemeValue, items: SchemeValue[] = []): boolean {
    const isProper = collect(value, items);
    this.machine.charge(items.length);
    return isProper;
  }

  readonly isEqv = (a: SchemeValue, b: SchemeValue): boolean => {
    if (typeof a === 'string') this.text(a);
    else if (a instanceof SchemeSymbol) this.text(a.name);
    return isEqv(a, b);
  };

  /** A whole number from 0 to `most`. */
  index(value: SchemeValue, most = Infinity): number {
    const index = this.integer(value);
    if (index >= 0 && index <= most) return index;
    return this.refuse(most === Infinity ? 'a count' : `an index below ${most + 1}`, value);
  }

  /** Optional start and end arguments. */
  range(length: number, start: SchemeValue = 0, end: SchemeValue = length): [number, number] {
    const last = this.index(end, length);
    const first = this.index(start, last);
    this.machine.charge(last - first);
    return [first, last];
  }

  /** Counts a vector of this length, before it is made. */
  reserve(length: number): number {
    this.machine.allocate(Size.object + length * Size.slot);
    this.machine.charge(length);
    return length;
  }

  newVector(items: SchemeValue[]): SchemeValue[] {
    this.reserve(items.length);
    return items;
  }

  newText(text: string): string {
    this.machine.allocate(Size.object + text.length * Size.character);
    return text;
  }

  /** Calls a procedure with the first items of some sequences, then with the second, and so on. */
  map(procedure: SchemeValue, sequences: readonly (readonly SchemeValue[])[]): SchemeValue[] {
    const length = sequences.reduce((least, each) => Math.min(least, each.length), Infinity);
    const results: SchemeValue[] = [];
    for (let i = 0; i < length; i++) {
      results.push(
        this.machine.call(
          procedure,
          sequences.map((each) => each[i]),
        ),
      );
    }
    return results;
  }

  readonly isEqual = (first: SchemeValue, second: SchemeValue): boolean => {
    for (const waiting = [first, second]; waiting.length > 0;) {
      this.machine.charge(1);
      const [a, b] = [waiting.pop(), waiting.pop()];
      if (this.isEqv(a, b)) continue;
      if (a instanceof Pair && b instanceof Pair) waiting.push(a.cdr, b.cdr, a.car, b.car);
      else if (Array.isArray(a) && Array.isArray(b) && a.length === b.length) {
        this.machine.charge(a.length);
        a.forEach((item, i) => waiting.push(item, b[i]));
      } else return false;
      // Only circular data gets this far.
      if (waiting.length * Size.slot > this.machine.memory.most) this.machine.allocate(Infinity);
    }
    return true;
  };
}
