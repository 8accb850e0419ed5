import type { Hitboxes, HitboxRole } from 'tickwork/level';
import { Box, Transform } from 'tickwork/scene';
import { Avatar } from 'tickwork/triggers';
import { Collider } from '../player/components.ts';
import { Nearby } from '../player/surroundings.ts';

const ROLES: Readonly<Record<string, HitboxRole>> = {
  solid: 'solid',
  slope: 'solid',
  hazard: 'hazard',
};

/** The shapes that the physics tests. */
export const hitboxes: Hitboxes = (world, { left, bottom, right, top }, pen) => {
  const nearby = world.service(Nearby);
  const reach = Math.max(right - left, top - bottom) / 2;
  const { ids, length } = nearby.near((left + right) / 2, (bottom + top) / 2, reach);
  for (let i = 0; i < length; i++) {
    const role = ROLES[nearby.roleOf(ids[i])] ?? 'sensor';
    const { round, halfWidth } = world.get(ids[i], Collider);
    const { box, pose } = nearby.look(ids[i]);
    const scale = Math.max(Math.hypot(pose.a, pose.b), Math.hypot(pose.c, pose.d));
    if (round) pen.circle(role, pose.x, pose.y, halfWidth * scale);
    else pen.box(role, box);
  }
  for (const id of world.query(Avatar, Transform).entities) {
    const { x, y } = world.get(id, Transform);
    const { width, height } = world.get(id, Avatar);
    pen.box('player', new Box().around(x, y, width / 2, height / 2));
  }
};
