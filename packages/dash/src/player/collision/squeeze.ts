import { Box } from 'tickwork/scene';
import type { Body } from '../body.ts';
import { ShapeList } from './surroundings.ts';

/** The share of its size to which a player can be squeezed. */
const GIVE = 0.7;
const WALKING_GIVE = 0.8;
/** Where a squeezed platformer player looks for room, along the gap. */
const ESCAPES = [3, -3, 6, -6, 9, -9, 12, -12];

const room = new Box();
const around = new ShapeList();

/** Whether there are blocks on both sides of a place, above and below it or left and right. */
function isPinched(body: Body, x: number, y: number, vertically: boolean): boolean {
  const margin = vertically ? 1 : -1;
  room.around(x, y, body.halfSize - margin, body.halfSize + margin);
  const { shapes, length } = body.nearby.find(room, body.sideways, around);
  let [before, after] = [false, false];
  for (let i = 0; i < length; i++) {
    const shape = shapes[i];
    if ((shape.role !== 'solid' && shape.role !== 'slope') || !shape.overlaps(room)) continue;
    const offset = vertically ? shape.bottom + shape.top - 2 * y : shape.left + shape.right - 2 * x;
    before ||= offset <= 0;
    after ||= offset >= 0;
  }
  return before && after;
}

function escapeOrDie(body: Body, vertically: boolean): void {
  const { x, y } = body;
  const step = ESCAPES.find(
    (each) => !isPinched(body, vertically ? x + each : x, vertically ? y : y + each, vertically),
  );
  if (step === undefined) body.die();
  else if (vertically) body.x += step;
  else body.y += step;
}

/** Crushes a player that is caught between two faces. Old levels leave that to the blocks. */
export function squeeze(body: Body): void {
  const { above, below, left, right } = body.contacts;
  const size = 2 * body.halfSize;
  if (!body.settings.platformer) {
    if (body.settings.squeeze && Math.abs(above - below) < size * GIVE) body.die();
  } else if (Math.abs(above - below) < size * WALKING_GIVE) {
    escapeOrDie(body, true);
  } else if (Math.abs(right - left) < size * WALKING_GIVE) {
    escapeOrDie(body, false);
  }
}
