import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseFormula, withoutNoise } from './arithmetic.ts';
import { labelOf, shortUnit } from './labels.ts';

test.each([
  ['30 * (2 + 1)', 90],
  ['1 - 2 - 3', -4],
  ['-5', -5],
  ['-2^2', -4],
  ['2^-1', 0.5],
  ['1,5', 1.5],
  ['.5e1', 5],
  ['3.', 3],
  ['+5', 15],
  ['*2', 20],
  ['/4', 2.5],
  ['-=3+1', 6],
  ['X * x - 1', 99],
])('%s with 10 present is %d', (text, value) => {
  expect(parseFormula(text)(10)).toBe(value);
});

test.each(['', 'abc', '1 +', '(1', '1)', '1 2', 'infinity', '('.repeat(5000)])(
  'what is no sum is refused (%#)',
  (text) => expect(parseFormula(text)).toBeUndefined(),
);

test('nothing that is typed throws', () => {
  const typed = fc.string({ unit: fc.constantFrom(...'01.x+-*/^()= e') });
  fc.assert(fc.property(typed, (text) => typeof (parseFormula(text)?.(1) ?? 0) === 'number'));
});

test('sums come out without binary noise', () => {
  expect(withoutNoise(0.1 + 0.2)).toBe(0.3);
  expect(withoutNoise(-0)).toBe(0);
});

test('names and units read as words', () => {
  expect(
    ['easingRate', 'useHsv', 'factorXExtra', 'player1', 'center', '0.5x'].map(labelOf),
  ).toEqual(['Easing rate', 'Use HSV', 'Factor X extra', 'Player 1', 'Centre', '0.5x']);
  expect(
    ['seconds', 'units per second²', 'hundredths of a unit', undefined].map(shortUnit),
  ).toEqual(['s', 'u/s²', '', '']);
});
