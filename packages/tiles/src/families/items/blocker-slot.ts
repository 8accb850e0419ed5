import { itemFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { each, isYes } from '../attributes.ts';

/** How long it waits for the bolder that opened it. */
const GRACE_SECONDS = 0.5;

function close(item: Piece): void {
  if (item.board.isVacant(item.cell)) item.become('st-blocker-growing');
  else item.enter('closing');
}

function open(item: Piece): void {
  if (item.state === 'closing') item.enter('open');
}

/**
 * A blocker that has sunk. It is `waiting` for the bolder that opened it, `open` under a stone that
 * it lets by, and `closing` under one after which it will rise.
 */
export const blockerSlot = itemFamily('blockerSlot', {
  doc: 'Rises as a blocker when a bolder has rolled over it, or when it is closed.',
  fixed: true,
  placed: (item) => void (item.is('fresh') && item.enter('waiting', GRACE_SECONDS)),
  alarm: (item) => item.enter('idle'),
  cellChanged(item) {
    const { state } = item;
    const stone = item.board.stoneAt(item.cell);
    if (!stone && state === 'closing') close(item);
    else if (!stone && state === 'open') item.enter('idle');
    else if (stone && stone.family.name !== 'bolder')
      item.enter(state === 'closing' ? state : 'open');
    else if (stone && (state === 'idle' || state === 'waiting'))
      item.enter(state === 'idle' ? 'closing' : 'open');
  },
  messages: {
    open,
    close,
    signal: (item, value) => (isYes(value) ? open(item) : close(item)),
    ...each('trigger openclose', (item) => (item.state === 'closing' ? open(item) : close(item))),
  },
});
