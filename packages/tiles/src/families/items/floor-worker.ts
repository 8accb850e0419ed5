// Unseen items with which the Oxyd games changed floors.
import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { isYes } from '../attributes.ts';

function work({ board, cell }: Piece, closed: boolean): void {
  board.floorAt(cell)?.send(closed ? 'close' : 'open');
}

/** It is never drawn. */
export const bridgeWorker = itemFamily('bridgeWorker', {
  doc: 'Unseen, it closes the bridge under it on a signal of 1, and opens it on 0.',
  fixed: true,
  sturdy: true,
  fireproof: true,
  placed: (item) => void (item.is('closed') && work(item, true)),
  messages: { signal: (item, value) => work(item, isYes(value)) },
});

/** It is never drawn. */
export const floorChanger = itemFamily('floorChanger', {
  doc: 'Unseen, it hands the floor under it to the other player whenever an actor leaves.',
  fixed: true,
  left({ board, cell }) {
    const floor = board.floorAt(cell);
    if (floor?.family.name !== 'playerFloor' || !board.laws.twoPlayerGame) return;
    floor.become(floor.number('player') === 0 ? 'fl-acwhite' : 'fl-acblack');
  },
});
