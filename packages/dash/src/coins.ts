import type { Coins } from 'tickwork/level';
import { Hidden } from 'tickwork/scene';
import { kindByName } from './catalogue/catalogue.ts';
import { Coin } from './gadgets/coins.ts';

/** A level's coins, in the order of its objects. One that is collected is hidden. */
export const coins: Coins = {
  countIn: ({ objects }) =>
    objects.filter(({ type }) => kindByName(type)?.category === 'coin').length,
  collectedIn: (world) =>
    world.query(Coin).entities.flatMap((id, place) => (world.rowOf(id, Hidden) < 0 ? [] : [place])),
};
