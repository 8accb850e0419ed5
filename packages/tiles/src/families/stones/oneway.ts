import { bit, opposite } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { asDirection, directionField, each, readDirection } from '../attributes.ts';

function flip(stone: Piece): void {
  stone.direction = opposite(stone.direction);
  stone.announce('turn');
}

/** Its arrow points in its `direction`. With the attribute `only`, just one colour gets in. */
export const oneway = stoneFamily('oneway', {
  doc: 'Cannot be entered against its arrow. A magic wand turns it round.',
  attributes: { orientation: { ...directionField, default: 'south' } },
  stored: { orientation: asDirection },
  floats: true,
  blocks(stone, actor, sides) {
    const only = stone.text('only');
    return (
      actor.isAirborne ||
      (only !== '' && only !== actor.color) ||
      (sides & bit(stone.direction)) !== 0
    );
  },
  hit(stone, { actor, sides }) {
    const yields = stone.text('only') === '' && sides & bit(stone.direction);
    if (yields && actor.wields('it-magicwand')) flip(stone);
  },
  messages: {
    ...each('signal flip', flip),
    direction: (stone, value) => void (stone.direction = readDirection(value)),
  },
});
