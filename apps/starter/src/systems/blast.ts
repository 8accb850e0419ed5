import { system } from 'tickwork';
import { Transform } from 'tickwork/scene';
import { Burst, Drone, Velocity } from '../state.ts';

/** A burst throws the drones near it outwards, which gives a hurt ship some room. */
export const blast = system('blast', {
  stage: 'physics',
  query: [Drone, Transform, Velocity],
  writes: [Velocity],
  tunables: { force: { value: 4, min: 0, max: 20 } },
  run({ entities, columns, events, tunables }) {
    const { x, y } = columns(Transform);
    const velocity = columns(Velocity);
    for (const burst of events(Burst)) {
      for (const id of entities) {
        const dx = x[id] - burst.x;
        const dy = y[id] - burst.y;
        const push = (tunables.force * burst.size * burst.size) / (dx * dx + dy * dy + 400);
        velocity.x[id] += dx * push;
        velocity.y[id] += dy * push;
      }
    }
  },
});
