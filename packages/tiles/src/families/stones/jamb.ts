import { DIRECTIONS, isLevel } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';

/** How near to a stone a marble is that has just hit it. */
const TOUCHING = 1;

/** Its attribute `only` is the colour to which it answers. */
export const jamb = stoneFamily('jamb', {
  doc: 'When a marble of its colour knocks at a door that tells it so, it opens the doors in that line and closes the others.',
  otherMessage(stone, sender) {
    const { actors } = stone.board;
    if (!sender?.isPlaced) return;
    if (
      !actors.some(
        (actor) => actor.color === stone.text('only') && actor.distanceTo(sender) < TOUCHING,
      )
    )
      return;
    const isInRow = sender.y === stone.y;
    for (const way of DIRECTIONS)
      stone.stoneTo(way)?.send('signal', Number(isLevel(way) === isInRow), stone);
  },
});
