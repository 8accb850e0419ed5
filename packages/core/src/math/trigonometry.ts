import { alternate, factorial, polynomial, series } from './series.ts';

const HALF_PI = Math.PI / 2;

// π/2 in three parts. The first two are short, so their products with a turn count are exact.
const HALF_PI_HIGH = Math.fround(HALF_PI);
const HALF_PI_MIDDLE = Math.fround(HALF_PI - HALF_PI_HIGH);
const HALF_PI_ROUNDING = 6.123233995736766e-17;
const HALF_PI_LOW = HALF_PI - HALF_PI_HIGH - HALF_PI_MIDDLE + HALF_PI_ROUNDING;

/** Beyond this the split above stops being exact, and whole turns are dropped first. */
const LARGEST_EXACT_ANGLE = 5e8;

const SINE = series(8, (i) => -alternate(i) / factorial(2 * i + 3));
const COSINE = series(8, (i) => -alternate(i) / factorial(2 * i + 2));
const ARCTANGENT = series(22, (i) => -alternate(i) / (2 * i + 3));
const TAN_EIGHTH_PI = Math.SQRT2 - 1;

function shiftedSine(radians: number, quarterTurns: number): number {
  const angle = Math.abs(radians) > LARGEST_EXACT_ANGLE ? radians % (4 * HALF_PI) : radians;
  const quarters = Math.round(angle / HALF_PI);
  const rest = angle - quarters * HALF_PI_HIGH - quarters * HALF_PI_MIDDLE - quarters * HALF_PI_LOW;
  const square = rest * rest;
  const quadrant = (quarters + quarterTurns) & 3;
  const value =
    quadrant & 1
      ? 1 + square * polynomial(COSINE, square)
      : rest + rest * square * polynomial(SINE, square);
  return quadrant & 2 ? -value : value;
}

/** `Math.sin`, with the same bits on every JavaScript engine. */
export function sin(radians: number): number {
  return radians === 0 ? radians : shiftedSine(radians, 0);
}

/** `Math.cos`, with the same bits on every JavaScript engine. */
export function cos(radians: number): number {
  return shiftedSine(radians, 1);
}

/** `Math.tan`, with the same bits on every JavaScript engine. */
export function tan(radians: number): number {
  return sin(radians) / cos(radians);
}

/** For ratios from 0 to 1. The series converges slowly near 1, so those are measured from 45°. */
function arctangent(ratio: number): number {
  const steep = ratio > TAN_EIGHTH_PI;
  const x = steep ? (ratio - 1) / (ratio + 1) : ratio;
  return (steep ? HALF_PI / 2 : 0) + (x + x * x * x * polynomial(ARCTANGENT, x * x));
}

function isNegative(value: number): boolean {
  return value < 0 || Object.is(value, -0);
}

function firstQuadrantAngle(rise: number, run: number): number {
  if (rise === run) return rise === 0 ? 0 : HALF_PI / 2;
  return rise < run ? arctangent(rise / run) : HALF_PI - arctangent(run / rise);
}

/** `Math.atan2`, with the same bits on every JavaScript engine. */
export function atan2(y: number, x: number): number {
  const acute = firstQuadrantAngle(Math.abs(y), Math.abs(x));
  const angle = isNegative(x) ? Math.PI - acute : acute;
  return isNegative(y) ? -angle : angle;
}
