import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { asVariant } from '../attributes.ts';
import { BESIDE, cellsNear } from '../blasts.ts';

const DEEPEST = 3;
const COLLAPSE_SECONDS = 0.6;
const DEBRIS_SECONDS = 0.4;

function givesWay(item: Piece): boolean {
  return (
    !item.is('fixed') &&
    item.board.world.random.chance(item.number('brittleness', item.board.laws.brittleness))
  );
}

function deepen(item: Piece): void {
  if (item.state !== 'idle' || item.is('fixed') || (item.variant === 0 && !givesWay(item))) return;
  item.announce('crack');
  if (item.variant < DEEPEST) item.variant++;
  else item.enter('breaking', COLLAPSE_SECONDS);
}

function collapse(item: Piece): void {
  item.board.add('fl-abyss', item.cell);
  item.remove();
}

/** Its `variant` is its depth, from 0, which is not seen, to 3. Then it is `breaking`. */
export const crack = itemFamily('crack', {
  doc: 'Deepens and spreads whenever an actor rolls onto it, until the floor gives way.',
  attributes: {
    fixed: { type: 'bool', doc: 'It never grows.' },
    brittleness: {
      type: 'f64',
      default: 0.5,
      min: 0,
      max: 1,
      doc: "The chance that it spreads. Unless it is set, the level's.",
    },
  },
  stored: { type: asVariant(0, DEEPEST) },
  fixed: true,
  sturdy: true,
  fireproof: true,
  entered(item, actor) {
    const { board } = item;
    if (!actor.isRolling) return;
    deepen(item);
    for (const cell of item.state === 'idle' ? cellsNear(board, item.cell, BESIDE) : []) {
      const lying = board.itemAt(cell);
      if (board.floorAt(cell)?.family.depth) continue;
      if (lying) lying.send('crack');
      else if (givesWay(item)) board.add('it-crack0', cell);
    }
  },
  alarm: collapse,
  messages: { crack: deepen, heat: (item) => !!item.become('it-debris') },
});

/** A floor that is falling in. */
export const debris = itemFamily('debris', {
  doc: 'The floor is falling in here.',
  fixed: true,
  sturdy: true,
  fireproof: true,
  placed: (item) => item.enter('breaking', DEBRIS_SECONDS),
  under: (_, actor) => void actor.send('fall'),
  alarm: collapse,
});
