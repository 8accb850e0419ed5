import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Hasher } from '../hasher.ts';
import { createRandom, math as namespace } from '../index.ts';

const math = { ...namespace };

const between = (min, max) => fc.double({ min, max, noNaN: true });
const evenly = (min, max) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((n) => min + ((max - min) * n) / 1e9);
const across = (min, max) => fc.oneof(between(min, max), evenly(min, max));

function relativeError(actual, expected) {
  return actual === expected ? 0 : Math.abs(actual - expected) / Math.abs(expected);
}

describe('agrees with Math', () => {
  test.each([
    ['sin', [across(-1e6, 1e6)], 1e-15],
    ['cos', [across(-1e6, 1e6)], 1e-15],
    ['tan', [across(-1e3, 1e3)], 1e-15],
    ['exp', [across(-700, 700)], 1e-15],
    ['log', [across(0, 4)], 1e-15],
    ['log', [across(0, 1e300)], 1e-15],
    ['atan2', [evenly(-9, 9), evenly(-9, 9)], 1e-15],
    ['pow', [evenly(0.01, 100), across(-10, 10)], 2e-14],
  ])('%s', (name, inputs, tolerance) => {
    const property = fc.property(fc.tuple(...inputs), (args) => {
      expect(relativeError(math[name](...args), Math[name](...args))).toBeLessThan(tolerance);
    });
    fc.assert(property, { numRuns: 3000 });
  });

  const special = [0, -0, 1, -1, Infinity, -Infinity, NaN];

  test.each(['sin', 'cos', 'tan', 'exp', 'log'])('%s at zero, infinity and NaN', (name) => {
    const inputs = special.filter((x) => Math.abs(x) !== 1);
    expect(inputs.map((x) => math[name](x))).toEqual(inputs.map((x) => Math[name](x)));
  });

  test.each(['atan2', 'pow'])('%s at every pair of special values', (name) => {
    const pairs = special.flatMap((a) => special.map((b) => [a, b]));
    const results = (library) => pairs.map(([a, b]) => [a, b, library[name](a, b)]);
    expect(results(math)).toEqual(results(Math));
  });
});

test('small whole powers are exact, and negative bases keep their sign', () => {
  expect([math.pow(10, 15), math.pow(2, -10), math.pow(-3, 3)]).toEqual([1e15, 1 / 1024, -27]);
  expect(math.pow(-1, 101)).toBe(-1);
  expect(math.pow(-8, 1 / 3)).toBeNaN();
});

test('huge angles stay within range', () => {
  for (const angle of [1e9, 1e18, -1e300]) expect(Math.abs(math.sin(angle))).toBeLessThanOrEqual(1);
});

test('the bits never change, since stored replays depend on them', () => {
  const random = createRandom(1);
  const hasher = new Hasher();
  for (let i = 0; i < 2000; i++) {
    const [a, b] = [random.range(-20, 20), random.range(0, 20)];
    const { sin, cos, tan, exp, log, pow, atan2 } = math;
    for (const x of [sin(a), cos(a), tan(a), exp(a), log(b), pow(b, a), atan2(a, b)])
      hasher.number(x);
  }
  expect(hasher.digest()).toMatchInlineSnapshot(`"17798faf3b7dd040"`);
});
