import type { Actor } from '../../board/actor.ts';
import { stoneFamily } from '../../board/family.ts';
import { inventoryOf, takeFrom } from '../../board/inventory.ts';
import { distort } from '../../physics/stones.ts';

const RELOAD_SECONDS = 0.5;

/** It is `active` after a shot. */
export const spitter = stoneFamily('spitter', {
  doc: 'Takes an extra life from the marble that hits it, and shoots it on as a cannonball.',
  hit(stone, { actor }) {
    const { board } = stone;
    const life = inventoryOf(board, actor.player).find(({ kind }) => kind.name === 'it-extralife');
    if (!life || stone.state !== 'idle') return;
    takeFrom(actor, life).remove();
    const ball = board.placeActor(board.make('ac-cannonball') as Actor, stone.x, stone.y);
    ball.setVelocity(...distort(stone, actor.vx, actor.vy, 1));
    stone.announce('jump');
    stone.enter('active', RELOAD_SECONDS);
  },
  alarm: (stone) => stone.enter('idle'),
});
