import { stoneFamily } from '../../board/family.ts';
import { give, hasRoom } from '../../board/inventory.ts';
import { each } from '../attributes.ts';
import { BESIDE, cellsNear, tellAll } from '../blasts.ts';
import { crumble } from './breakable.ts';

/** A store of bombs. */
export const bombStone = stoneFamily('bombStone', {
  doc: 'Hands out a bomb at each hit. An explosion sets it off, and its neighbours with it.',
  hit(stone, { actor }) {
    if (stone.state === 'idle' && hasRoom(actor)) give(actor, stone.board.make('it-blackbomb'));
  },
  messages: each('expl bombstone', crumble),
  alarm(stone) {
    const { board, cell } = stone;
    tellAll(board, cellsNear(board, cell, BESIDE), 'bombstone');
    stone.remove();
    const item = board.itemAt(cell);
    if (item) item.send('ignite');
    else board.add('it-explosion1', cell);
  },
});
