import { math } from 'tickwork';
import type { Random } from 'tickwork';
import type { Signature } from '../procedures.ts';
import { parseNumber, spellNumber } from '../spelling.ts';
import type { SchemeValue } from '../values.ts';
import { atLeast, between, comparisons } from './toolkit.ts';
import type { Definitions, Toolkit } from './toolkit.ts';

function roundToEven(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

function gcd(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}

function modulo(a: number, b: number): number {
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
}

/** By squaring where the power is whole, so that (expt 10 3) is exactly 1000. */
function expt(base: number, power: number): number {
  if (!Number.isInteger(power) || Math.abs(power) > 64) return math.pow(base, power);
  let result = 1;
  for (let left = Math.abs(power), square = base; left > 0; left >>= 1, square *= square) {
    if (left & 1) result *= square;
  }
  return power < 0 ? 1 / result : result;
}

const OF_ONE_NUMBER: Readonly<Record<string, (x: number) => number | boolean>> = {
  abs: Math.abs,
  floor: Math.floor,
  ceiling: Math.ceil,
  truncate: Math.trunc,
  round: roundToEven,
  sqrt: Math.sqrt,
  exp: math.exp,
  sin: math.sin,
  cos: math.cos,
  tan: math.tan,
  asin: (x) => math.atan2(x, Math.sqrt(1 - x * x)),
  acos: (x) => math.atan2(Math.sqrt(1 - x * x), x),
  square: (x) => x * x,
  '1+': (x) => x + 1,
  '1-': (x) => x - 1,
  // Adding zero turns -0 into 0.
  exact: (x) => x + 0,
  'inexact->exact': (x) => x + 0,
  inexact: (x) => x,
  'exact->inexact': (x) => x,
  'exact?': Number.isInteger,
  'inexact?': (x) => !Number.isInteger(x),
  'zero?': (x) => x === 0,
  'positive?': (x) => x > 0,
  'negative?': (x) => x < 0,
  'odd?': (x) => Math.abs(x % 2) === 1,
  'even?': (x) => x % 2 === 0,
  'nan?': Number.isNaN,
  'finite?': Number.isFinite,
  'infinite?': (x) => Math.abs(x) === Infinity,
};

export function numbers(kit: Toolkit, random: Pick<Random, 'next'>): Definitions {
  const { number, integer } = kit;
  /** With one argument, `identity` comes before it. */
  const fold = (
    least: number,
    identity: number,
    combine: (a: number, b: number) => number,
    read = number,
  ): Signature => ({
    ...atLeast(least, (args) =>
      (args.length > 1 ? args : [identity, ...args]).map(read).reduce(combine),
    ),
    binary: (a, b) => combine(read(a), read(b)),
  });
  const dividing = (divide: (a: number, b: number) => number) => (a: SchemeValue, b: SchemeValue) =>
    b === 0 ? kit.refuse('a divisor', b) : divide(number(a), number(b)) + 0;
  const radixOf = (radix: SchemeValue = 10): number =>
    [2, 8, 10, 16].includes(radix as number)
      ? number(radix)
      : kit.refuse('radix 2, 8, 10 or 16', radix);
  const isNumber = (value: SchemeValue): boolean => typeof value === 'number';

  return {
    ...Object.fromEntries(
      Object.entries(OF_ONE_NUMBER).map(([name, of]) => [name, (x: SchemeValue) => of(number(x))]),
    ),
    ...comparisons('', '', number),
    '+': fold(0, 0, (a, b) => a + b),
    '-': fold(1, 0, (a, b) => a - b),
    '*': fold(0, 1, (a, b) => a * b),
    '/': fold(1, 1, (a, b) => a / b),
    min: fold(1, Infinity, (a, b) => Math.min(a, b)),
    max: fold(1, -Infinity, (a, b) => Math.max(a, b)),
    gcd: fold(0, 0, gcd, integer),
    lcm: fold(0, 1, (a, b) => a && b && Math.abs(a * b) / gcd(a, b), integer),
    quotient: dividing((a, b) => Math.trunc(a / b)),
    remainder: dividing((a, b) => a % b),
    modulo: dividing(modulo),
    'truncate-quotient': dividing((a, b) => Math.trunc(a / b)),
    'truncate-remainder': dividing((a, b) => a % b),
    'floor-quotient': dividing((a, b) => Math.floor(a / b)),
    'floor-remainder': dividing(modulo),
    expt: (base, power) => expt(number(base), number(power)),
    atan: between(1, 2, ([y, x = 1]) => math.atan2(number(y), number(x))),
    log: between(
      1,
      2,
      ([x, base]) => math.log(number(x)) / (base === undefined ? 1 : math.log(number(base))),
    ),
    'number?': isNumber,
    'real?': isNumber,
    'rational?': (value) => Number.isFinite(value),
    'integer?': (value) => Number.isInteger(value),
    'exact-integer?': (value) => Number.isInteger(value),
    random(limit) {
      const drawn = random.next() * number(limit);
      // 1.0 reads as 1, and nobody asks for a whole number below 1.
      return Number.isInteger(limit) && limit !== 1 ? Math.floor(drawn) : drawn;
    },
    'number->string': between(1, 2, ([x, radix]) =>
      kit.newText(
        radixOf(radix) === 10 ? spellNumber(number(x)) : integer(x).toString(radixOf(radix)),
      ),
    ),
    'string->number': between(
      1,
      2,
      ([text, radix]) => parseNumber(kit.text(text), radixOf(radix)) ?? false,
    ),
  };
}
