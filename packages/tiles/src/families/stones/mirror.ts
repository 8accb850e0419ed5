import {
  bit,
  EAST,
  isLevel,
  NORTH,
  opposite,
  SOUTH,
  turned,
  WEST,
} from '../../board/directions.ts';
import type { Direction } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Behaviour } from '../../board/family.ts';
import { toNumber } from '../../board/kind.ts';
import type { Piece } from '../../board/piece.ts';
import { each, isYes } from '../attributes.ts';

/** The `direction` for each `orientation` from 1 to 4. */
const FACINGS: readonly Direction[] = [SOUTH, WEST, NORTH, EAST];

function turn(stone: Piece): void {
  stone.direction = turned(stone.direction);
  stone.announce('turn');
}

function face(direction: Direction): (stone: Piece) => void {
  return (stone) => void (stone.direction = direction);
}

function mirror(
  shapes: string,
  reflect: (stone: Piece, ray: Direction) => number,
): Omit<Behaviour, 'doc'> {
  return {
    attributes: {
      orientation: { type: 'u8', default: 1, min: 1, max: 4, doc: `From 1 to 4: ${shapes}` },
      transparent: { type: 'bool', doc: 'Light also goes straight on.' },
      movable: 'bool',
    },
    stored: {
      orientation: {
        get: (stone) => FACINGS.indexOf(stone.direction) + 1,
        set: (stone, value) => void (stone.direction = FACINGS[(toNumber(value) - 1) & 3]),
      },
    },
    deflect(stone, ray) {
      const back = reflect(stone, ray);
      const goesOn = stone.is('transparent') && (back !== 0 || stone.board.laws.engine === 'oxyd1');
      return back | (goesOn ? bit(ray) : 0);
    },
    hit: turn,
    messages: {
      ...each('trigger turn', turn),
      signal: (stone, value) => void (isYes(value) && turn(stone)),
      'mirror-north': face(NORTH),
      'mirror-east': face(EAST),
      'mirror-south': face(SOUTH),
      'mirror-west': face(WEST),
    },
  };
}

/** By its `direction`, from west round to north, it looks like `\`, `-`, `/` and `|`. */
export const planeMirror = stoneFamily('planeMirror', {
  doc: 'A flat mirror. Each hit turns it by an eighth.',
  ...mirror('- \\ | /', ({ direction }, ray) => {
    if (isLevel(direction)) return bit(turned(ray, isLevel(ray) === (direction === WEST)));
    return isLevel(ray) === (direction === NORTH) ? bit(opposite(ray)) : 0;
  }),
});

/** Its tip points in its `direction`. */
export const prism = stoneFamily('prism', {
  doc: 'A three-sided mirror, which splits a beam that meets its tip. Each hit turns it by a quarter.',
  ...mirror('v < ^ >', ({ direction: tip }, ray) => {
    if (ray === opposite(tip)) return bit(turned(ray)) | bit(turned(ray, false));
    return bit(ray === tip ? opposite(ray) : tip);
  }),
});
