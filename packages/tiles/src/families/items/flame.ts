import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { each } from '../attributes.ts';
import { AROUND, BESIDE, cellsNear } from '../blasts.ts';
import { burn } from '../fire.ts';

const ROUND_SECONDS = 0.8;

function extinguish(item: Piece): void {
  item.become('it-burnable_fireproof');
}

/** Oil, and an unseen kind. */
export const fuel = itemFamily('fuel', {
  doc: 'Makes any floor burn. An explosion or a trigger lights it.',
  fixed: true,
  messages: {
    extinguish,
    ...each('trigger ignite expl', ({ board, cell }) => void board.floorAt(cell)?.send('ignite')),
  },
});

/** Fire. */
export const flame = itemFamily('flame', {
  doc: 'Shatters marbles, burns wood, melts ice and spreads over floors that burn.',
  fixed: true,
  fireproof: true,
  placed: (item) => item.enter('burning', ROUND_SECONDS),
  alarm: burn,
  under: (_, actor) => void actor.send('shatter'),
  messages: { extinguish },
});

const FAR = [...AROUND, [0, -2], [2, 0], [0, 2], [-2, 0]] as const;
const LOADS = ['it-extinguisher_empty', 'it-extinguisher_medium', 'it-extinguisher'];

/** Its attribute `load` is 2, 1 or 0. */
export const extinguisher = itemFamily('extinguisher', {
  doc: 'Puts out fire nearby, and makes the floor there fireproof. It works twice.',
  fireproof: true,
  use(item, actor) {
    const { board } = item;
    const load = Math.min(2, Math.floor(item.number('load')));
    if (load <= 0) return 'drop';
    for (const cell of [actor.cell, ...cellsNear(board, actor.cell, load === 2 ? FAR : BESIDE)]) {
      const lying = board.itemAt(cell);
      if (lying) lying.send('extinguish');
      else board.add('it-burnable_fireproof', cell);
    }
    actor.announce('splash');
    item.set({ load: undefined });
    board.catalogue.assign(item.id, board.catalogue.named(LOADS[load - 1]));
    return 'keep';
  },
});
