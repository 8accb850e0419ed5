import { math } from 'tickwork';
import { stoneFamily } from '../../board/family.ts';

const SPARK_SECONDS = 0.3;

/** It is `active` for a moment after a hit. */
export const charge = stoneFamily('charge', {
  doc: 'Gives its charge to whatever hits it. Like charges repel, and unlike ones attract.',
  attributes: { charge: { type: 'f64', min: -1, max: 1 } },
  hit(stone, { actor }) {
    actor.bodies.charge[actor.row] = math.clamp(stone.number('charge'), -1, 1);
    stone.enter('active', SPARK_SECONDS);
  },
  alarm: (stone) => stone.enter('idle'),
});
