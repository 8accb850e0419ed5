import { math } from 'tickwork';
import { actorFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { actorFields } from './marble.ts';

const ARRIVED = 0.2;
const STOPS = ['target1', 'target2', 'target3', 'target4'];
const stopField = { type: 'text', doc: 'A cell to go to, as "x y".' } as const;

/** Notes in `memory` the cell of the stop that `variant` counts, going round to the first. */
function headFor(piece: Piece, stop: number): void {
  piece.variant = stop < STOPS.length && piece.text(STOPS[stop]) !== '' ? stop : 0;
  const [x, y] = piece.text(STOPS[piece.variant]).match(/\d+/g) ?? [];
  piece.memory = piece.board.cellAt(Number(x), Number(y));
}

/** It is harmless, and nothing harms it. */
export const horse = actorFamily('horse', {
  doc: 'Trots round up to four places, shoving aside whatever is in its way.',
  attributes: {
    force: { type: 'f64', default: 10 },
    ...Object.fromEntries(STOPS.map((name) => [name, stopField])),
    ...actorFields,
  },
  placed: (piece) => headFor(piece, 0),
  drive(actor) {
    const { board, memory: goal } = actor;
    if (goal < 0) return;
    const dx = board.columnOf(goal) + 0.5 - actor.x;
    const dy = board.rowOf(goal) + 0.5 - actor.y;
    const distance = math.hypot(dx, dy);
    const force = 6 * actor.number('force');
    if (distance < ARRIVED) headFor(actor, actor.variant + 1);
    else actor.pull((dx * force) / distance, (dy * force) / distance);
  },
});

/** It only goes where it is pushed. */
export const bug = actorFamily('bug', {
  doc: 'A small, harmless thing to be pushed about. It breaks bug stones.',
  attributes: actorFields,
});
