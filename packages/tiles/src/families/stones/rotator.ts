import { bit, DIRECTIONS, turned } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { push } from '../../board/pushing.ts';

const TURN_SECONDS = 0.56;
/** It pushes only on the sides that had a stone a moment before, so that a row moves one by a single step. */
const GRIP_SECONDS = 0.1;

function grip(stone: Piece): void {
  stone.variant = DIRECTIONS.reduce<number>(
    (sides, side) => sides | (stone.stoneTo(side) ? bit(side) : 0),
    0,
  );
  stone.enter('active', GRIP_SECONDS);
}

function turn(stone: Piece): void {
  const held = DIRECTIONS.map((side) =>
    stone.variant & bit(side) ? stone.stoneTo(side) : undefined,
  );
  stone.enter('idle', TURN_SECONDS - GRIP_SECONDS);
  for (const side of DIRECTIONS) push(held[side], turned(side, stone.is('clockwise')), stone);
}

function reverse(stone: Piece): void {
  stone.set({ clockwise: !stone.is('clockwise') });
  stone.announce('turn');
}

/** Its attribute `clockwise` says which way it turns. */
export const rotator = stoneFamily('rotator', {
  doc: 'Pushes the stones beside it along, as a wheel would. A wrench or a laser reverses it.',
  attributes: { clockwise: 'bool', movable: 'bool' },
  placed: (stone) => stone.wait(TURN_SECONDS - GRIP_SECONDS),
  alarm: (stone) => (stone.state === 'idle' ? grip(stone) : turn(stone)),
  lit: reverse,
  hit(stone, { actor }) {
    if (actor.wields('it-wrench')) reverse(stone);
  },
});
