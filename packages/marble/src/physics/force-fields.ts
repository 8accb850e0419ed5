import { math, system } from 'tickwork';
import { kill, show } from '../rules/fate.ts';
import { Ball } from '../state/balls.ts';
import { fieldEffects, ForceField } from '../state/objects.ts';
import { Position, Power } from '../state/things.ts';
import { Body, Direction } from './body.ts';
import { Crowd } from './crowd.ts';
import { QUIETEST_BUMP } from './move.ts';

const body = new Body();
const normal = new Direction();

/** Force fields throw balls back or kill them, by the side that they come from. */
export const meetForceFields = system('meetForceFields', {
  stage: 'physics',
  query: [ForceField],
  writes: [Ball],
  tunables: { bounce: { value: 1.5, min: 0, max: 5 } },
  run({ world, entities, columns, tunables }) {
    const { x, y, z } = columns(Position);
    const { dx, dy, dz, height, side1, side2 } = columns(ForceField);
    const { on } = columns(Power);
    const crowd = world.service(Crowd);
    for (const field of entities) {
      if (!on[field]) continue;
      const east = dx[field];
      const north = dy[field];
      const reach = Math.max(Math.abs(east), Math.abs(north)) / 2;
      for (const id of crowd.near(x[field] + east / 2, y[field] + north / 2, reach)) {
        body.read(world, id);
        const offsetX = body.x - x[field];
        const offsetY = body.y - y[field];
        const squared = east * east + north * north || 1;
        const along = math.clamp((offsetX * east + offsetY * north) / squared, 0, 1);
        const above = body.z - z[field] - along * dz[field];
        const beyond = above - math.clamp(above, 0, height[field]);
        const distance = normal.aim(offsetX - along * east, offsetY - along * north, beyond);
        const speed = body.approach(normal);
        if (distance >= body.radius || speed < 0) continue;

        // Side 1 meets a ball that heads north across a field laid eastwards, or east across one
        // laid northwards.
        const handedness = Math.abs(east) >= Math.abs(north) ? 1 : -1;
        const fromSide1 = handedness * (normal.x * north - normal.y * east) >= 0;
        const effect = fieldEffects[(fromSide1 ? side1 : side2)[field]];
        if (effect === 'kill') kill(world, id, 'field');
        if (effect !== 'bounce') continue;
        body.rebound(normal, 0, tunables.bounce);
        body.write(world, id);
        if (speed > QUIETEST_BUMP) show(world, 'bump', id, speed);
      }
    }
  },
});
