import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { each, isYes } from '../attributes.ts';
import { crumble } from './breakable.ts';
import { closeOxyds } from './oxyd.ts';

const BLINK_SECONDS = 0.4;
const QUAKE_SECONDS = 0.8;

/** It is `active` while it blinks. */
export const fakeOxyd = stoneFamily('fakeOxyd', {
  doc: 'Looks like an oxyd, but only blinks when it is hit.',
  stored: { blinking: { get: (stone) => Number(stone.state === 'active'), set() {} } },
  hit(stone) {
    if (stone.state !== 'idle') return;
    stone.announce('oxydClose');
    stone.enter('active', BLINK_SECONDS);
  },
  alarm: (stone) => stone.enter('idle'),
});

function shake(stone: Piece): void {
  if (stone.state !== 'idle') return;
  closeOxyds(stone.board);
  stone.announce('quake');
  stone.enter('active', QUAKE_SECONDS);
}

function burst(stone: Piece): void {
  shake(stone);
  crumble(stone);
}

/** It is `active` while it shakes. */
export const quake = stoneFamily('quake', {
  doc: 'Looks like an oxyd, and closes all the real ones when it is hit. A hammer or a laser breaks it.',
  hit: (stone, { actor }) => (actor.wields('it-hammer') ? burst(stone) : shake(stone)),
  lit: burst,
  alarm: (stone) => (stone.state === 'breaking' ? stone.remove() : stone.enter('idle')),
  messages: {
    trigger: shake,
    signal: (stone, value) => void (isYes(value) && shake(stone)),
    ...each('ignite expl', burst),
  },
});
