// Stand-ins from the game's own importer of Oxyd's data files. Nothing says what they should do.
import { itemFamily, stoneFamily } from '../board/family.ts';
import type { Family } from '../board/family.ts';
import { ground } from './floors/ground.ts';

const doc = 'Has no behaviour here, and is listed as unsupported.';

/** Actors roll over it. */
export const missingFloor = ground('missingFloor', { doc });
/** Actors roll over it. */
export const missingItem = itemFamily('missingItem', { doc, fixed: true });
/** Actors roll through it: it is not made a wall. */
export const missingStone = stoneFamily('missingStone', {
  doc,
  floats: true,
  clear: true,
  blocks: () => false,
});

/** Whether a family only holds the place of a behaviour. */
export function isMissing(family: Family): boolean {
  return family === missingFloor || family === missingItem || family === missingStone;
}
