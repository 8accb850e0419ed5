import { stoneFamily } from '../../board/family.ts';
import { land, slide } from '../../board/pushing.ts';
import { asVariant } from '../attributes.ts';

function smallest(sizes: number): number {
  return sizes & -sizes;
}

/** A stack of rings. Its `variant` has 1 for the small one, 2 for the medium and 4 for the large. */
export const shogun = stoneFamily('shogun', {
  doc: 'A push moves the smallest of its rings, onto the floor or into a larger ring.',
  attributes: {
    holes: {
      type: 'u8',
      default: 1,
      min: 1,
      max: 7,
      doc: 'The sum of 1 for small, 2 for medium and 4 for large.',
    },
  },
  stored: { holes: asVariant(0, 7) },
  movable: true,
  pushed(stone, direction) {
    const { board } = stone;
    const ring = smallest(stone.variant);
    const goal = board.step(stone.cell, direction);
    if (ring === stone.variant && slide(stone, direction)) return;
    const host = board.stoneAt(goal);
    const fits = host?.family === stone.family && ring < smallest(host.variant);
    if (!fits && !board.isVacant(goal)) return;
    stone.announce('push');
    board.players.moves++;
    stone.variant -= ring;
    board.markChanged(stone.cell);
    board.markChanged(goal);
    if (!host) return land(board.add('st-shogun', goal, { holes: ring }));
    host.variant |= ring;
    if (stone.variant !== 0) return;
    host.set({ name: stone.get('name') ?? host.get('name') });
    stone.remove();
  },
});
