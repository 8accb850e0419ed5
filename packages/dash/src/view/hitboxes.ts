import type { Hitboxes, HitboxPen, HitboxRole } from 'tickwork/level';
import { Box, Transform } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { Avatar } from 'tickwork/triggers';
import type { Shape } from '../player/collision/shape.ts';
import { Nearby, ShapeList } from '../player/collision/surroundings.ts';
import { GROUND } from '../player/components.ts';

const ROLES: Readonly<Record<string, HitboxRole>> = {
  solid: 'solid',
  slope: 'solid',
  hazard: 'hazard',
};

const CORNERS = [
  [-1, -1],
  [1, -1],
  [1, 1],
  [-1, 1],
];

const inView = new ShapeList();

function cornersOf(shape: Shape): Point[] {
  const { left, right, pose, halfWidth, halfHeight, centerX, centerY } = shape;
  if (shape.role === 'slope') {
    const base = (shape.side > 0 ? shape.bottom : shape.top) - GROUND;
    const ends = [left, right].map((x) => ({ x, y: shape.faceAt(x) - GROUND }));
    return [...ends, { x: shape.incline === shape.side ? right : left, y: base }];
  }
  return CORNERS.map(([x, y]) => ({
    x: centerX + pose.a * x * halfWidth + pose.c * y * halfHeight,
    y: centerY + pose.b * x * halfWidth + pose.d * y * halfHeight - GROUND,
  }));
}

function outline(shape: Shape, pen: HitboxPen): void {
  const role = shape.deadly ? 'hazard' : (ROLES[shape.role] ?? 'sensor');
  const { left, right, bottom, top, radius } = shape;
  if (radius > 0) pen.circle(role, shape.centerX, shape.centerY - GROUND, radius);
  else if (shape.oblique || shape.role === 'slope') pen.polygon(role, cornersOf(shape));
  else pen.box(role, { left, right, bottom: bottom - GROUND, top: top - GROUND });
}

/** The shapes that the physics tests. */
export const hitboxes: Hitboxes = (world, view, pen) => {
  const area = Object.assign(new Box(), view, {
    bottom: view.bottom + GROUND,
    top: view.top + GROUND,
  });
  const { shapes, length } = world.service(Nearby).find(area, false, inView);
  for (let i = 0; i < length; i++) outline(shapes[i], pen);
  for (const id of world.query(Avatar, Transform).entities) {
    const { x, y } = world.get(id, Transform);
    const { width, height } = world.get(id, Avatar);
    pen.box('player', new Box().around(x, y, width / 2, height / 2));
  }
};
