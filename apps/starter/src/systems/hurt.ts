import { system } from 'tickwork';
import { Attempt } from 'tickwork/level';
import { Transform } from 'tickwork/scene';
import { Burst, Drone, Score, Ship } from '../state.ts';
import { touching } from '../touching.ts';

/** A grown drone's touch costs a life, and then the ship is safe for a moment. */
export const hurt = system('hurt', {
  stage: 'physics',
  query: [Ship],
  writes: [Ship, Score, Attempt],
  tunables: { invincible: { value: false }, mercy: { value: 2, min: 0, max: 5, unit: 'seconds' } },
  run({ world, entities, columns, resource, tunables, dt }) {
    const { safeFor } = columns(Ship);
    for (const ship of entities) {
      safeFor[ship] = Math.max(0, safeFor[ship] - dt);
      for (const drone of world.query(Drone).entities) {
        if (tunables.invincible || safeFor[ship] > 0) break;
        if (columns(Drone).grown[drone] < 1 || !touching(world, ship, drone)) continue;
        const { x, y } = world.get(ship, Transform);
        world.emit(Burst, { x, y, color: '#ffffff', size: 60 });
        safeFor[ship] = tunables.mercy;
        if (--resource(Score).lives > 0) continue;
        resource(Attempt).outcome = 'died';
        world.destroy(ship);
        return;
      }
    }
  },
});
