import { math, system } from 'tickwork';
import { Transform } from 'tickwork/scene';
import { Ship, Velocity } from '../state.ts';

/** Pushes the ship the way the player points. */
export const steer = system('steer', {
  stage: 'input',
  query: [Ship, Transform, Velocity],
  writes: [Transform, Velocity],
  tunables: { thrust: { value: 1100, min: 0, max: 3000 } },
  run({ entities, columns, input, tunables, dt }) {
    const right = input.value('right');
    const up = -input.value('down');
    const push = (tunables.thrust * dt) / Math.max(1, math.hypot(right, up));
    const { x, y } = columns(Velocity);
    const { rotation } = columns(Transform);
    for (const id of entities) {
      x[id] += right * push;
      y[id] += up * push;
      if (right !== 0 || up !== 0) rotation[id] = math.atan2(x[id], y[id]) / math.DEGREE;
    }
  },
});
