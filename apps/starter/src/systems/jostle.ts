import { system } from 'tickwork';
import { Transform } from 'tickwork/scene';
import { Body, Drone, Velocity } from '../state.ts';
import { touching } from '../touching.ts';

/** Drones that overlap push each other apart, so a swarm does not shrink to a point. */
export const jostle = system('jostle', {
  stage: 'physics',
  query: [Drone, Body, Transform, Velocity],
  writes: [Velocity],
  tunables: { force: { value: 30, min: 0, max: 200 } },
  run({ world, entities, columns, tunables, dt }) {
    const { x, y } = columns(Transform);
    const velocity = columns(Velocity);
    for (const id of entities) {
      for (const other of entities) {
        if (!touching(world, id, other)) continue;
        velocity.x[id] += (x[id] - x[other]) * tunables.force * dt;
        velocity.y[id] += (y[id] - y[other]) * tunables.force * dt;
      }
    }
  },
});
