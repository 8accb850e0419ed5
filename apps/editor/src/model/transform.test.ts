import * as fc from 'fast-check';
import { Pose } from 'tickwork/scene';
import { expect, test } from 'vitest';
import { product, stretching, turning, warped } from './transform.ts';

const about = { x: 0, y: 0 };
const axesOf = ({ rotation = 0, scaleX = 1, scaleY = 1, skew, flipX, flipY }) =>
  new Pose().orient(rotation, flipX ? -scaleX : scaleX, flipY ? -scaleY : scaleY, skew);

test('a warped object has the axes that the matrix gives it', () => {
  const amount = fc
    .integer({ min: -20, max: 20 })
    .filter(Boolean)
    .map((n) => n / 5);
  const angle = fc.integer({ min: -400, max: 400 });
  const object = fc.record({
    rotation: angle,
    skew: fc.integer({ min: -60, max: 60 }),
    scaleX: amount,
    scaleY: amount,
    flipX: fc.boolean(),
    flipY: fc.boolean(),
  });
  fc.assert(
    fc.property(object, angle, amount, amount, (before, degrees, x, y) => {
      const matrix = product(stretching(x, y), turning(degrees, 1));
      const after = axesOf(warped({ type: 'a', ...before }, { ...matrix, about, up: 1 }));
      const expected = product(matrix, axesOf(before));
      for (const name of 'abcd') expect(after[name]).toBeCloseTo(expected[name], 2);
    }),
  );
});

test('a flip flips, and does not turn instead', () => {
  const object = { type: 'a', x: 10, y: 5, rotation: 30 };
  const flip = (x, y) => warped(object, { ...stretching(x, y), about, up: 1 });
  expect(flip(-1, 1)).toEqual({ type: 'a', x: -10, y: 5, rotation: -30, flipX: true });
  expect(flip(1, -1)).toEqual({ type: 'a', x: 10, y: -5, rotation: -30, flipY: true });
});

test.each([
  [1, -10],
  [-1, 10],
])('a turn is clockwise on the screen when up is %i', (up, y) => {
  const turn = (object) => warped(object, { ...turning(90, up), about, up });
  const object = { type: 'a', x: 10, y: 0 };
  expect(turn(object)).toEqual({ type: 'a', x: 0, y, rotation: 90 });
  expect(turn(turn(turn(turn(object))))).toEqual(object);
});
