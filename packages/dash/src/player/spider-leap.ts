import { Box } from 'tickwork/scene';
import type { Body } from './body.ts';
import type { Shape } from './collision/shape.ts';
import { ShapeList } from './collision/surroundings.ts';
import { GROUND } from './components.ts';
import { flip } from './orientation.ts';

/** How far it looks when there is no corridor. */
const RANGE = 3000;
/** A surface may put it this far back the way it came. */
const SLACK = 10;
/** Half the width of the line along which a hazard stops it. */
const THREAD = 4;
const TRIM = 2;

const path = new Box();
const found = new ShapeList();

/** Where its path ends if nothing is in the way. */
function limitOf(body: Body): number {
  const { course, state, up } = body;
  if (course.corridor === 0 || state.sideways || body.mode.corridor === 0)
    return Math.max(state.sideways ? 0 : GROUND, body.y + up * RANGE);
  return GROUND + course.floor + (up > 0 ? course.corridor : 0);
}

function isSurface(shape: Shape): boolean {
  return (shape.role === 'solid' || shape.role === 'slope') && shape.overlaps(path);
}

/** Whether it would be inside another surface if it landed at `y` on this one. */
function isObstructed(body: Body, surface: Shape, y: number): boolean {
  const { x, halfSize } = body;
  for (let i = 0; i < found.length; i++) {
    const other = found.shapes[i];
    if (other === surface || !isSurface(other)) continue;
    const beside = other.left > x + halfSize || other.right < x - halfSize;
    if (!beside && other.bottom + TRIM <= y + halfSize && other.top - TRIM >= y - halfSize)
      return true;
  }
  return false;
}

/** Where it lands on the nearest surface between two x, if there is one. */
function findLanding(body: Body, left: number, right: number): number | undefined {
  const { x, up, halfSize } = body;
  path.left = left;
  path.right = right;
  let [nearest, landing]: [number, number?] = [Infinity];
  for (let i = 0; i < found.length; i++) {
    const shape = found.shapes[i];
    const edge = up > 0 ? shape.bottom : shape.top;
    if (!isSurface(shape) || edge * up >= nearest) continue;
    const onFace = shape.role === 'slope' && shape.side !== up;
    const y = (onFace ? shape.faceAt(x) : edge) - up * halfSize;
    if ((y - body.y) * up < -SLACK) continue;
    const ahead = body.state.reversed ? shape.right < x : shape.left > x;
    if (ahead && isObstructed(body, shape, y)) continue;
    [nearest, landing] = [edge * up, y];
  }
  return landing;
}

/** The centre of the nearest hazard that is squarely in its way. */
function findHazard(body: Body): number | undefined {
  const { x, up } = body;
  path.left = x - THREAD * body.scale;
  path.right = x + THREAD * body.scale;
  let nearest = Infinity;
  for (let i = 0; i < found.length; i++) {
    const shape = found.shapes[i];
    if (shape.role === 'hazard' && shape.overlaps(path))
      nearest = Math.min(nearest, ((shape.bottom + shape.top) / 2) * up);
  }
  return nearest === Infinity ? undefined : nearest * up;
}

/** It looks ahead of its centre. Faced with a hazard, it tries its whole width before giving up. */
function destinationOf(body: Body, limit: number): number {
  const { x, up, halfSize } = body;
  const [left, right] = [x - halfSize, x + halfSize];
  const hazard = findHazard(body);
  const isSafe = (y: number): boolean => hazard === undefined || (hazard - y) * up >= 0;
  const farEnd = limit - up * halfSize;

  let landing: number | undefined;
  if (body.settings.platformer) landing = findLanding(body, left + 1, right - 1);
  else if (body.state.reversed) landing = findLanding(body, left - halfSize - 1, left);
  else landing = findLanding(body, x, right + 1);
  if (hazard === undefined) return landing ?? farEnd;
  if (landing !== undefined && isSafe(landing)) return landing;
  landing = findLanding(body, left, right + THREAD);
  return landing !== undefined && isSafe(landing) ? landing : hazard;
}

/** Takes it at once to the nearest surface over its head, and turns gravity to match. */
export function spiderLeap(body: Body): void {
  const { state, up, halfSize } = body;
  const limit = limitOf(body);
  const head = body.y + up * (halfSize - TRIM);
  path.around(body.x, (head + limit) / 2, 2 * halfSize + THREAD, Math.abs(limit - head) / 2);
  body.nearby.find(path, state.sideways, found);
  body.y = destinationOf(body, limit);
  if (state.sideways) state.previousX = state.x;
  else state.previousY = state.y;
  flip(body);
  body.rise = -1;
  body.buttons.holding = false;
  state.spin = 0;
  state.leaptAt = body.course.time;
  body.report('spiderTeleport');
}
