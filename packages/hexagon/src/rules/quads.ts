import { math } from 'tickwork';
import type { EntityId, ReadonlyColumns } from 'tickwork';
import type { corners } from './custom-walls.ts';
import { TURN } from './units.ts';

/** The corner columns of plain or custom walls. */
export type Corners = ReadonlyColumns<typeof corners>;

const XS = ['x0', 'x1', 'x2', 'x3'] as const;
const YS = ['y0', 'y1', 'y2', 'y3'] as const;

/** A corner's column of x. Corners count on round the wall, so 4 is 0 again. */
export function xsOf<C extends Corners>(quads: C, corner: number): C[(typeof XS)[number]] {
  return quads[XS[corner & 3]];
}

/** A corner's column of y. */
export function ysOf<C extends Corners>(quads: C, corner: number): C[(typeof YS)[number]] {
  return quads[YS[corner & 3]];
}

/** 1 if a ray that runs right from the origin crosses the edge, and otherwise 0. */
function crossings(ax: number, ay: number, bx: number, by: number): number {
  return ay > 0 !== by > 0 && ax - (ay * (bx - ax)) / (by - ay) > 0 ? 1 : 0;
}

/** Whether a point is in a quad, which may be concave or cross itself. */
export function contains(quads: Corners, id: EntityId, x: number, y: number): boolean {
  const y0 = quads.y0[id] - y;
  const y1 = quads.y1[id] - y;
  const y2 = quads.y2[id] - y;
  const y3 = quads.y3[id] - y;
  if (y0 > 0 === y1 > 0 && y1 > 0 === y2 > 0 && y2 > 0 === y3 > 0) return false;
  const x0 = quads.x0[id] - x;
  const x1 = quads.x1[id] - x;
  const x2 = quads.x2[id] - x;
  const x3 = quads.x3[id] - x;
  const total =
    crossings(x0, y0, x1, y1) +
    crossings(x1, y1, x2, y2) +
    crossings(x2, y2, x3, y3) +
    crossings(x3, y3, x0, y0);
  return total % 2 === 1;
}

/**
 * The shortest turn from `angle` to a place where the line of one of a quad's edges crosses the
 * orbit. It is infinite if the line misses.
 */
export function turnToEdge(
  quads: Corners,
  id: EntityId,
  edge: number,
  radius: number,
  angle: number,
): number {
  const x = xsOf(quads, edge)[id];
  const y = ysOf(quads, edge)[id];
  const alongX = xsOf(quads, edge + 1)[id] - x;
  const alongY = ysOf(quads, edge + 1)[id] - y;
  // The line is at this signed distance from the centre, in the direction of its normal.
  const distance = (x * alongY - y * alongX) / math.hypot(alongX, alongY);
  const halfChord = Math.sqrt(radius * radius - distance * distance);
  if (Number.isNaN(halfChord)) return Infinity;
  const toNormal = math.atan2(-alongX, alongY) - angle;
  const spread = math.atan2(halfChord, radius < 0 ? -distance : distance);
  const one = shortestTurn(toNormal + spread);
  const other = shortestTurn(toNormal - spread);
  return Math.abs(one) < Math.abs(other) ? one : other;
}

function shortestTurn(angle: number): number {
  return angle - TURN * Math.round(angle / TURN);
}
