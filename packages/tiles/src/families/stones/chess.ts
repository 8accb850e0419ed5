import { EAST, isLevel, NORTH, SOUTH, toDirection, WEST } from '../../board/directions.ts';
import type { Direction } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Handler } from '../../board/family.ts';
import { toNumber } from '../../board/kind.ts';
import type { Piece } from '../../board/piece.ts';
import { moveTo } from '../../board/pushing.ts';
import { NOWHERE } from '../../board/state.ts';
import { asVariant, isYes } from '../attributes.ts';
import { isFlame } from '../fire.ts';

const SECONDS = 0.3;
/** How fast a marble must move along the stone's side to choose the short leg. */
const GLANCING_SPEED = 3;

/** Starts a leap of two cells one way and one across. Its goal is kept in `memory`. */
function leap(stone: Piece, long: Direction, short: Direction): boolean {
  const { board } = stone;
  const first = board.step(stone.cell, long);
  const second = board.step(first, short);
  const goal = board.step(second, long);
  if (stone.state !== 'idle' || goal === NOWHERE || isLevel(long) === isLevel(short)) return false;
  if ([first, second, goal].some((cell) => isFlame(board.itemAt(cell)))) return false;
  if (board.stoneAt(goal)?.send('capture', stone.variant, stone) === false) return false;
  stone.memory = goal;
  stone.enter('leaving', SECONDS);
  return true;
}

function sinkIn(stone: Piece): void {
  const depth = stone.board.floorAt(stone.cell)?.family.depth;
  if (stone.state === 'idle' && (depth === 'abyss' || depth === 'swamp'))
    stone.enter('falling', SECONDS);
}

const moves: Record<string, Handler> = {};
for (const name of ['nne', 'een', 'ees', 'sse', 'ssw', 'wws', 'wwn', 'nnw']) {
  const [long, , short] = [...name].map((letter) => toDirection('wsen'.indexOf(letter)));
  moves[`move_${name}`] = (stone) => leap(stone, long, short);
}

/** Its `variant` is 0 for black and 1 for white. It is `leaving` and then `appearing` as it leaps. */
export const chess = stoneFamily('chess', {
  doc: 'A glancing hit by a marble of its colour makes it leap as a knight does. It captures thieves, and knights of the other colour.',
  attributes: { color: { type: 'u8', max: 1, doc: '0 is black and 1 is white.' } },
  stored: { color: asVariant(0, 1) },
  fixed: (stone) => stone.state !== 'idle',
  hit(stone, { actor, push }) {
    if (actor.wields('it-magicwand')) return void stone.send('flip');
    if (push === undefined || actor.color !== (stone.variant === 0 ? 'black' : 'white')) return;
    const along = isLevel(push) ? actor.vy : actor.vx;
    const [less, more] = isLevel(push) ? ([NORTH, SOUTH] as const) : ([WEST, EAST] as const);
    if (Math.abs(along) > GLANCING_SPEED) leap(stone, push, along < 0 ? less : more);
  },
  alarm(stone) {
    if (stone.state === 'falling') return stone.remove();
    if (stone.state === 'leaving') {
      stone.enter('appearing', SECONDS);
      if (moveTo(stone, stone.memory)) stone.board.floorAt(stone.cell)?.send('capture');
      return;
    }
    stone.enter('idle');
    sinkIn(stone);
  },
  cellChanged: sinkIn,
  messages: {
    ...moves,
    move: (stone) =>
      leap(stone, toDirection(stone.number('direction1')), toDirection(stone.number('direction2'))),
    flip: (stone) => void (stone.variant = 1 - stone.variant),
    signal: (stone, value) => void (stone.variant = Number(isYes(value))),
    capture(stone, color) {
      if (stone.state !== 'idle' || (color !== undefined && toNumber(color) === stone.variant))
        return false;
      stone.announce('break');
      stone.remove();
      return true;
    },
  },
});
