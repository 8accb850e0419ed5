import { stoneFamily } from '../../board/family.ts';
import { asVariant } from '../attributes.ts';

/** Stones that only stand in the way. */
export const wall = stoneFamily('wall', { doc: 'Stands in the way.' });

/** Its `variant` has a bit for each side on which it joins the next. */
export const bigWall = stoneFamily('bigWall', {
  doc: 'One part of a large block, which cannot be swapped or pulled away.',
  stored: { connections: asVariant(1, 16) },
  fixed: true,
});

/** Stones that can be pushed, and do no more. */
export const movable = stoneFamily('movable', {
  doc: 'Slides one tile when it is hit hard enough.',
  movable: true,
});
