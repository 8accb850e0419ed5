import { Box } from 'tickwork/scene';
import type { Body } from '../body.ts';
import { Shape } from './shape.ts';

/** A face that stands out of a slope by no more than this is still part of it. */
const FLUSH = 2;

const slope = new Shape();
const around = new Box();

function covers(body: Body, block: Shape, box: Box, side: number): boolean {
  const { left, right, bottom, top } = slope;
  const { on, wasOn } = body.ride;
  const middle = (box.left + box.right) / 2;
  if (slope.id === block.id || slope.side !== side) return false;
  const ridden = on || wasOn || slope.id === body.ride.slope;
  if (!ridden && (middle <= left || middle >= right)) return false;
  around.around(
    (left + right) / 2,
    (bottom + top) / 2,
    (right - left) * 0.6,
    (top - bottom) * 0.55,
  );
  if (!around.overlaps(box)) return false;
  const face = slope.faceAt(slope.incline === side ? box.left : box.right);
  return ((side > 0 ? box.top : box.bottom) - face) * side <= FLUSH;
}

/** Whether a block's top (`side` 1) or underside lies within the line of a slope that adjoins it. */
export function isBuried(body: Body, block: Shape, box: Box, side: number): boolean {
  for (const id of body.contacts.slopes) {
    body.nearby.read(id, body.sideways, slope);
    if (covers(body, block, box, side)) return true;
  }
  return false;
}
