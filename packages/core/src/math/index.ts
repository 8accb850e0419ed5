export { exp, log, pow } from './exponential.ts';
export { atan2, cos, sin, tan } from './trigonometry.ts';

/** Radians in one degree. */
export const DEGREE = Math.PI / 180;

/** The length of a vector, with the same bits on every JavaScript engine. */
export function hypot(x: number, y: number): number {
  return Math.sqrt(x * x + y * y);
}

/** The nearest number to `value` from `min` to `max`. */
export function clamp(value: number, min: number, max: number): number {
  return value < min ? min : value > max ? max : value;
}

/** The number that lies `fraction` of the way from `from` to `to`. */
export function lerp(from: number, to: number, fraction: number): number {
  return from + (to - from) * fraction;
}
