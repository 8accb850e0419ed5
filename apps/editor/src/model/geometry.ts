import type { Area } from 'tickwork/level';
import type { Point } from 'tickwork/scene';

/** The area that has these two corners. */
export function areaBetween(a: Point, b: Point): Area {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return { x, y, width: Math.abs(a.x - b.x), height: Math.abs(a.y - b.y) };
}

/** The area that reaches so far from a point each way. */
export function areaAround({ x, y }: Point, reachX: number, reachY = reachX): Area {
  return { x: x - reachX, y: y - reachY, width: reachX * 2, height: reachY * 2 };
}

/** The middle of an area. */
export function centerOf({ x, y, width, height }: Area): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** The smallest area that holds them all. Undefined if there are none. */
export function unionOf(areas: Iterable<Area>): Area | undefined {
  let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of areas) {
    left = Math.min(left, x);
    bottom = Math.min(bottom, y);
    right = Math.max(right, x + width);
    top = Math.max(top, y + height);
  }
  return left > right
    ? undefined
    : { x: left, y: bottom, width: right - left, height: top - bottom };
}

/** Whether a point is in an area or on its edge. */
export function contains({ x, y, width, height }: Area, point: Point): boolean {
  return point.x >= x && point.x <= x + width && point.y >= y && point.y <= y + height;
}

/** Rounds away the dust that sums of fractions leave, so that files stay readable. */
export function tidy(value: number): number {
  return Math.round(value * 1e4) / 1e4 + 0;
}
