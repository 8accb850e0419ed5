import { system } from 'tickwork';
import { Transform } from 'tickwork/scene';
import { Velocity } from '../state.ts';

/** Moves whatever has a velocity, and slows it down. */
export const move = system('move', {
  stage: 'physics',
  query: [Transform, Velocity],
  writes: [Transform, Velocity],
  run({ entities, columns, dt }) {
    const { x, y } = columns(Transform);
    const velocity = columns(Velocity);
    for (const id of entities) {
      velocity.x[id] /= 1 + velocity.drag[id] * dt;
      velocity.y[id] /= 1 + velocity.drag[id] * dt;
      x[id] += velocity.x[id] * dt;
      y[id] += velocity.y[id] * dt;
    }
  },
});
