import { system } from 'tickwork';
import { Sprite, Transform } from 'tickwork/scene';
import { Ball, Burst, Drone, Score } from '../state.ts';
import { touching } from '../touching.ts';

/** A fast ball destroys drones. Each of a quick run is worth more than the last. */
export const smash = system('smash', {
  stage: 'physics',
  query: [Ball],
  writes: [Score],
  tunables: { comboTime: { value: 1.2, min: 0, max: 5, unit: 'seconds' } },
  run({ world, entities, columns, resource, tunables, dt }) {
    const score = resource(Score);
    score.sinceSmash += dt;
    if (score.sinceSmash > tunables.comboTime) score.combo = 0;
    for (const ball of entities) {
      if (!columns(Ball).deadly[ball]) continue;
      for (const drone of world.query(Drone).entities) {
        if (!world.isAlive(drone) || !touching(world, ball, drone)) continue;
        const { x, y } = world.get(drone, Transform);
        world.emit(Burst, { x, y, color: world.get(drone, Sprite).tint, size: 16 });
        world.destroy(drone);
        score.combo++;
        score.points += 10 * score.combo;
        score.sinceSmash = 0;
      }
    }
  },
});
