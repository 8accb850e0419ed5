import { math, system } from 'tickwork';
import { Transform } from 'tickwork/scene';
import { Ball, Ship, Velocity } from '../state.ts';

/** Ties the ball to the ship with an elastic rope. */
export const swing = system('swing', {
  stage: 'update',
  query: [Ball, Transform, Velocity],
  writes: [Ball, Velocity],
  tunables: {
    rope: { value: 28, min: 1, max: 150 },
    stiffness: { value: 62, min: 0, max: 150 },
    deadlySpeed: { value: 100, min: 0, max: 500 },
  },
  run({ world, entities, columns, tunables, dt }) {
    const { x, y } = columns(Transform);
    const velocity = columns(Velocity);
    for (const id of entities) {
      for (const ship of world.query(Ship).entities) {
        const dx = x[ship] - x[id];
        const dy = y[ship] - y[id];
        const stretch = Math.max(0, 1 - tunables.rope / math.hypot(dx, dy));
        velocity.x[id] += dx * stretch * tunables.stiffness * dt;
        velocity.y[id] += dy * stretch * tunables.stiffness * dt;
      }
      const speed = math.hypot(velocity.x[id], velocity.y[id]);
      columns(Ball).deadly[id] = Number(speed > tunables.deadlySpeed);
    }
  },
});
