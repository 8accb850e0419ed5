import { factorial, polynomial, series } from './series.ts';

// ln 2 in two parts. The first is short, so its product with a binary exponent is exact.
const LN2_HIGH = Math.fround(Math.LN2);
const LN2_ROUNDING = 2.3190468138462996e-17;
const LN2_LOW = Math.LN2 - LN2_HIGH + LN2_ROUNDING;

const EXPONENTIAL = series(13, (i) => 1 / factorial(i + 2));
const LOGARITHM = series(11, (i) => 2 / (2 * i + 3));

const EXPONENT_BIAS = 1023;
const SMALLEST_NORMAL = 2.2250738585072014e-308;
const LARGEST_SQUARED_EXPONENT = 64;

const bits = new DataView(new ArrayBuffer(8));

function powerOfTwo(exponent: number): number {
  bits.setUint32(0, (exponent + EXPONENT_BIAS) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

function binaryExponent(normal: number): number {
  bits.setFloat64(0, normal);
  return (bits.getUint32(0) >>> 20) - EXPONENT_BIAS;
}

/** In two steps, because the exponent alone may be out of range where the product is not. */
function timesPowerOfTwo(value: number, exponent: number): number {
  const half = exponent >> 1;
  return value * powerOfTwo(half) * powerOfTwo(exponent - half);
}

/** `Math.exp`, with the same bits on every JavaScript engine. */
export function exp(x: number): number {
  if (x > 710) return Infinity;
  if (x < -746) return 0;
  const doublings = Math.round(x * Math.LOG2E);
  const rest = x - doublings * LN2_HIGH - doublings * LN2_LOW;
  return timesPowerOfTwo(1 + (rest + rest * rest * polynomial(EXPONENTIAL, rest)), doublings);
}

/** `Math.log`, with the same bits on every JavaScript engine. */
export function log(x: number): number {
  if (x === 0) return -Infinity;
  if (!(x > 0)) return NaN;
  if (x === Infinity) return x;
  let exponent =
    x < SMALLEST_NORMAL ? binaryExponent(timesPowerOfTwo(x, 64)) - 64 : binaryExponent(x);
  let mantissa = timesPowerOfTwo(x, -exponent);
  if (mantissa > Math.SQRT2) {
    mantissa /= 2;
    exponent++;
  }
  const s = (mantissa - 1) / (mantissa + 1);
  const ofMantissa = 2 * s + s * s * s * polynomial(LOGARITHM, s * s);
  return exponent * LN2_HIGH + (ofMantissa + exponent * LN2_LOW);
}

function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let factor = base, rest = exponent; rest > 0; rest >>= 1, factor *= factor) {
    if (rest & 1) result *= factor;
  }
  return result;
}

/** `Math.pow`, with the same bits on every JavaScript engine. Small whole powers are exact. */
export function pow(base: number, exponent: number): number {
  const whole = Number.isInteger(exponent);
  if (whole && Math.abs(exponent) <= LARGEST_SQUARED_EXPONENT) {
    return exponent < 0 ? 1 / wholePower(base, -exponent) : wholePower(base, exponent);
  }
  if (base < 0 && !whole && Number.isFinite(base) && Number.isFinite(exponent)) return NaN;
  const size = Math.abs(base);
  const magnitude = exponent === 0.5 ? Math.sqrt(size) : exp(exponent * log(size));
  const negative = (base < 0 || Object.is(base, -0)) && whole && exponent % 2 !== 0;
  return negative ? -magnitude : magnitude;
}
