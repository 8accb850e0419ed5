import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { actionFields, asVariant, turnAndTell } from '../attributes.ts';

function check(item: Piece): void {
  const stone = item.board.stoneAt(item.cell);
  const wanted = (1 << item.variant) - 1;
  const fits = stone?.family.name === 'shogun' && stone.variant === wanted;
  if (fits !== (item.state === 'on')) turnAndTell(item, fits);
}

/** Its `variant` is the number of rings that it wants. It is `on` while it has them. */
export const shogunDot = itemFamily('shogunDot', {
  doc: 'Tells its target when a full stack of shogun rings of its size stands on it.',
  attributes: actionFields,
  stored: { size: asVariant(0, 3) },
  fixed: true,
  placed: check,
  cellChanged: check,
});
