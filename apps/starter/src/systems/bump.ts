import { math, system } from 'tickwork';
import type { EntityId, World } from 'tickwork';
import { Groups, Pose, Poses, Transform } from 'tickwork/scene';
import type { Point } from 'tickwork/scene';
import { ARENA_RADIUS, Body, Bumper, Velocity } from '../state.ts';

const CENTER = { x: 0, y: 0 };
const bumperPose = new Pose();

/** Keeps a body between two distances from a point, and bounces it if it strays. */
function confine(world: World, id: EntityId, from: Point, near: number, far: number): void {
  const { x, y } = world.columns(Transform);
  const distance = math.hypot(x[id] - from.x, y[id] - from.y);
  const shift = math.clamp(distance, near, far) - distance;
  if (shift === 0 || distance === 0) return;
  const outX = (x[id] - from.x) / distance;
  const outY = (y[id] - from.y) / distance;
  x[id] += outX * shift;
  y[id] += outY * shift;

  const velocity = world.columns(Velocity);
  const outwards = velocity.x[id] * outX + velocity.y[id] * outY;
  if (outwards * shift > 0) return;
  const rebound = outwards * (1 + world.tunablesOf(bump).bounce);
  velocity.x[id] -= outX * rebound;
  velocity.y[id] -= outY * rebound;
}

/** Bounces bodies off the bumpers and the arena's rim. */
export const bump = system('bump', {
  stage: 'physics',
  query: [Body, Transform, Velocity],
  writes: [Transform, Velocity],
  tunables: { bounce: { value: 0.9, min: 0, max: 1.2 } },
  run({ world, entities, columns }) {
    const { radius } = columns(Body);
    for (const bumper of world.query(Bumper).entities) {
      if (!world.service(Groups).isActive(bumper)) continue;
      // Its groups have moved it, so its Transform alone does not say where it is.
      world.service(Poses).read(bumper, bumperPose);
      const size = columns(Bumper).radius[bumper];
      for (const id of entities) confine(world, id, bumperPose, size + radius[id], Infinity);
    }
    for (const id of entities) confine(world, id, CENTER, 0, ARENA_RADIUS - radius[id]);
  },
});
