import { DIRECTIONS } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { isYes } from '../attributes.ts';

const SHADES = ['st-disco-light', 'st-disco-medium', 'st-disco-dark'];

/** Changes by one step every shade that can be reached through others that change. */
function dim(start: Piece, step: number): void {
  const { catalogue } = start.board;
  const found = new Set([start]);
  for (const stone of found) {
    const next = SHADES[SHADES.indexOf(stone.kind.name) + step];
    if (next === undefined) continue;
    catalogue.assign(stone.id, catalogue.named(next));
    for (const direction of DIRECTIONS) {
      const other = stone.stoneTo(direction);
      if (other?.family === start.family) found.add(other);
    }
  }
}

/** Darkness, in three kinds from light to dark. */
export const shade = stoneFamily('shade', {
  doc: 'Darkens what is under it. A signal lightens or darkens a whole area.',
  floats: true,
  blocks: () => false,
  messages: {
    lighten: (stone) => dim(stone, -1),
    darken: (stone) => dim(stone, 1),
    signal: (stone, value) => dim(stone, isYes(value) ? -1 : 1),
  },
});
