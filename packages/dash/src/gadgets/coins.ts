import { component } from 'tickwork';
import { Hidden, spawnedGroup } from 'tickwork/scene';
import { gameCause, spawnGroup } from 'tickwork/triggers';
import type { Gadget, KindEntry } from '../catalogue/kind.ts';
import { plainKeys } from '../formats/codec.ts';
import { box, family } from './gadget.ts';

const coin = family('coin', { shared: true });

export const Coin = component(
  'Coin',
  { group: { ...spawnedGroup, doc: 'Spawned when it is collected.' } },
  { sparse: true, freezes: true, doc: 'One of the coins that a level is proud of.' },
);

const options = { component: Coin, keys: plainKeys(Coin.fields, { 51: 'group' }) };

const collect: Gadget = {
  ignores: ({ world }, { id }) => world.rowOf(id, Hidden) >= 0,
  use(body, { id }) {
    const { world } = body;
    body.course.coins++;
    world.addNow(id, Hidden);
    spawnGroup(world.get(id, Coin).group, gameCause(world));
    body.report('userCoin');
  },
};

export const coins: readonly KindEntry[] = [
  coin(1329, 'coin', box(40, 40), collect, options),
  coin(142, 'secretCoin', box(40, 40), collect, options),
];
