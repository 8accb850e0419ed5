import { math, system } from 'tickwork';
import { Transform } from 'tickwork/scene';
import { Body, Drone, Ship, Velocity } from '../state.ts';

/** Drones grow for a second, and then make for the ship. */
export const chase = system('chase', {
  stage: 'update',
  query: [Drone, Body, Transform, Velocity],
  writes: [Drone, Transform, Velocity],
  tunables: { eagerness: { value: 1, min: 0, max: 4 } },
  run({ world, entities, columns, tunables, dt }) {
    const { x, y, rotation, scaleX, scaleY } = columns(Transform);
    const { speed, grown } = columns(Drone);
    const velocity = columns(Velocity);
    const ship = world.query(Ship).entities.at(0);
    for (const id of entities) {
      grown[id] = Math.min(1, grown[id] + dt);
      scaleX[id] = scaleY[id] = (grown[id] * columns(Body).radius[id]) / 8;
      if (!ship) continue;
      const angle = math.atan2(x[ship] - x[id], y[ship] - y[id]);
      rotation[id] = angle / math.DEGREE;
      if (grown[id] < 1) continue;
      const push = speed[id] * tunables.eagerness * velocity.drag[id] * dt;
      velocity.x[id] += math.sin(angle) * push;
      velocity.y[id] += math.cos(angle) * push;
    }
  },
});
