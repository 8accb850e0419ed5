import { bit, EAST, isLevel, NORTH, SOUTH, WEST } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Behaviour } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { shatterIn } from '../../board/pushing.ts';
import { isYes } from '../attributes.ts';
import { finishSwing, isOpening, swing } from '../opening.ts';

function work(stone: Piece, open: boolean): void {
  if (swing(stone, open, stone.number('seconds', 0.42)) && !open)
    shatterIn(stone.board, stone.cell);
}

const opens: Omit<Behaviour, 'doc'> = {
  state: 'closed',
  messages: {
    open: (stone) => work(stone, true),
    close: (stone) => work(stone, false),
    openclose: (stone) => work(stone, !isOpening(stone)),
    signal: (stone, value) => work(stone, isYes(value)),
  },
  alarm(stone) {
    finishSwing(stone);
    if (stone.state === 'closed') shatterIn(stone.board, stone.cell);
  },
};

const openField = { type: 'bool', doc: 'It starts open.' } as const;
const asOpen = {
  get: (stone: Piece) => Number(isOpening(stone)),
  set: (stone: Piece, value: string | number) => stone.enter(isYes(value) ? 'open' : 'closed'),
};

/** Its `direction` is south if it runs from west to east, and otherwise east. */
export const door = stoneFamily('door', {
  doc: 'A thin door, which bars the way across it until it is opened.',
  ...opens,
  attributes: {
    type: {
      type: 'enum',
      options: ['h', 'v'],
      default: 'h',
      doc: 'Whether it runs across the screen or up it.',
    },
    open: openField,
  },
  stored: {
    open: asOpen,
    type: {
      get: (stone) => (isLevel(stone.direction) ? 'v' : 'h'),
      set: (stone, value) => void (stone.direction = value === 'h' ? SOUTH : EAST),
    },
  },
  floats: true,
  clear: (stone, direction) =>
    stone.state === 'open' || isLevel(direction) !== isLevel(stone.direction),
  blocks({ state, direction }, _, sides) {
    const broad = isLevel(direction) ? bit(WEST) | bit(EAST) : bit(NORTH) | bit(SOUTH);
    return state === 'closing' || (state !== 'open' && (sides & ~broad) === 0);
  },
  // A knock works whatever lies under the door.
  hit: ({ board, cell }) => board.itemAt(cell)?.signal(true),
});

/** A door that fills its cell. */
export const gate = stoneFamily('gate', {
  doc: 'A whole stone that opens and closes.',
  ...opens,
  attributes: { open: openField },
  stored: { open: asOpen },
  clear: (stone) => stone.state === 'open',
  blocks: (stone) => stone.state !== 'open',
});
