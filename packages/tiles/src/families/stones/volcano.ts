import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { BESIDE, cellsNear } from '../blasts.ts';
import { crumble } from './breakable.ts';

const ROUND_SECONDS = 0.8;
const SOWING_CHANCE = 0.3;
const DYING_CHANCE = 0.05;

function erupt(stone: Piece): void {
  if (stone.state === 'idle') stone.enter('active', ROUND_SECONDS);
}

/** It is `idle` until triggered, `active` while it spreads, and then `dead`. */
export const volcano = stoneFamily('volcano', {
  doc: 'Once it is triggered, it sows more of itself all round. A hammer breaks it while it is active.',
  placed: (stone) => void (stone.is('active') && erupt(stone)),
  messages: { trigger: erupt },
  hit(stone, { actor }) {
    if (stone.state === 'active' && actor.wields('it-hammer')) crumble(stone);
  },
  alarm(stone) {
    if (stone.state === 'breaking') return stone.remove();
    const { board } = stone;
    const { random } = board.world;
    for (const cell of cellsNear(board, stone.cell, BESIDE)) {
      const isFree = board.isVacant(cell) && board.itemAt(cell)?.state !== 'growing';
      if (random.chance(SOWING_CHANCE) && isFree) board.add('it-seed_volcano', cell).send('grow');
    }
    if (random.chance(DYING_CHANCE)) stone.enter('dead');
    else stone.wait(ROUND_SECONDS);
  },
});
