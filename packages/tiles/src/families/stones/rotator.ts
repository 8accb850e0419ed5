import { DIRECTIONS, turned } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { push } from '../../board/pushing.ts';

const TURN_SECONDS = 0.56;

function reverse(stone: Piece): void {
  stone.set({ clockwise: !stone.is('clockwise') });
  stone.announce('turn');
}

/** Its attribute `clockwise` says which way it turns. */
export const rotator = stoneFamily('rotator', {
  doc: 'Pushes the stones beside it along, as a wheel would. A wrench or a laser reverses it.',
  attributes: { clockwise: 'bool', movable: 'bool' },
  placed: (stone) => stone.wait(TURN_SECONDS),
  alarm(stone) {
    stone.wait(TURN_SECONDS);
    const neighbours = DIRECTIONS.map((side) => stone.stoneTo(side));
    for (const side of DIRECTIONS)
      push(neighbours[side], turned(side, stone.is('clockwise')), stone);
  },
  lit: reverse,
  hit(stone, { actor }) {
    if (actor.wields('it-wrench')) reverse(stone);
  },
});
