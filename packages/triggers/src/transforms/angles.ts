import { math } from 'tickwork';

/** The direction of a vector, in degrees clockwise from straight up. */
export function bearing(x: number, y: number): number {
  return math.atan2(x, y) / math.DEGREE;
}

/** The turn from -180 to 180 degrees that ends facing the same way. */
export function shortestTurn(degrees: number): number {
  const turn = degrees % 360;
  return Math.abs(turn) > 180 ? turn - 360 * Math.sign(turn) : turn;
}
