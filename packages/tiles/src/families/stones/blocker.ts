import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { each, isYes } from '../attributes.ts';

const SECONDS = 0.18;

function shrink(stone: Piece, down: boolean): void {
  if (down === (stone.state === 'shrinking')) return;
  stone.turnBack(down ? 'shrinking' : 'growing', SECONDS);
  stone.announce('door');
}

/** It sinks into the floor as `it-blocker`. */
export const blocker = stoneFamily('blocker', {
  doc: 'Sinks into the floor when a bolder knocks, or when it is opened.',
  placed(stone) {
    if (stone.is('growing')) stone.enter('growing', SECONDS);
  },
  alarm: (stone) =>
    stone.state === 'growing' ? stone.enter('idle') : void stone.become('it-blocker-new'),
  under(stone, actor) {
    if (stone.state === 'growing') actor.send('shatter');
  },
  messages: {
    ...each('trigger openclose', (stone) => shrink(stone, stone.state !== 'shrinking')),
    signal: (stone, value) => shrink(stone, isYes(value)),
    open: (stone) => shrink(stone, true),
    close: (stone) => shrink(stone, false),
  },
});
