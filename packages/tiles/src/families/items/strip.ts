import { isLevel } from '../../board/directions.ts';
import { itemFamily } from '../../board/family.ts';
import { asDirection } from '../attributes.ts';

/** It runs in its `direction`. */
export const strip = itemFamily('strip', {
  doc: 'A narrow plank, which carries a marble over an abyss or water.',
  stored: { direction: asDirection },
  fixed: true,
  carries: (item, actor) =>
    isLevel(item.direction)
      ? Math.abs(actor.y - item.y) <= 6 / 32
      : Math.abs(actor.x - item.x) <= 5 / 32,
});
