// Doors, bridges and vortices go from `closed` through `opening` to `open`, and back.
import type { Piece } from '../board/piece.ts';

/** Whether it is open or on its way there. */
export function isOpening({ state }: Piece): boolean {
  return state === 'open' || state === 'opening';
}

/** Starts it opening or closing, from wherever it has got to. Says whether that changed anything. */
export function swing(piece: Piece, open: boolean, seconds: number): boolean {
  if (open === isOpening(piece)) return false;
  piece.turnBack(open ? 'opening' : 'closing', seconds);
  piece.announce('door');
  return true;
}

/** Ends a swing. */
export function finishSwing(piece: Piece): void {
  piece.enter(isOpening(piece) ? 'open' : 'closed');
}
