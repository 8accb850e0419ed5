import { asVariant } from '../attributes.ts';
import { ground } from './ground.ts';

/** Downhill, for each `type` from 1 to 24. */
const COMPASS = 's n e w se sw ne nw se ne sw nw sw nw se ne ne nw se sw s n e w'.split(' ');

/** The way in which a gradient pushes, as a vector of length 1, by its `variant`. */
export const slopes: readonly { x: number; y: number }[] = COMPASS.map((way) => {
  const length = Math.sqrt(way.length);
  const part = (more: string, less: string): number =>
    (Number(way.includes(more)) - Number(way.includes(less))) / length;
  return { x: part('e', 'w'), y: part('s', 'n') };
});

/** Its `variant` is its `type` less 1. */
export const gradient = ground('gradient', {
  doc: 'A slope, down which things roll.',
  attributes: {
    type: {
      type: 'u8',
      default: 1,
      min: 1,
      max: 24,
      doc: '1 to 4 fall to the south, north, east and west. 5 to 20 fall diagonally. 21 to 24 look flat.',
    },
    force: { type: 'f64', default: 25, doc: "Unless it is set, the level's slopeForce." },
  },
  stored: { type: asVariant(1, 24) },
  force(floor, actor) {
    const { x, y } = slopes[floor.variant];
    const force = floor.number('force', floor.board.laws.slopeForce);
    actor.pull(x * force, y * force);
  },
});

/** Pushes north by the level's `flatForce`. */
export const forceFloor = ground('forceFloor', {
  doc: "Space, in which the level's flatForce pulls to the north.",
  force: ({ board }, actor) => actor.pull(0, -board.laws.flatForce),
});
