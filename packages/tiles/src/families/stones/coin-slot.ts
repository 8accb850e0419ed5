import { stoneFamily } from '../../board/family.ts';
import { spendWielded } from '../../board/inventory.ts';
import { actionFields, turnAndTell } from '../attributes.ts';

const SWALLOWING_SECONDS = 0.36;

/** It is `active` while the first coin goes in, and then `on`. */
export const coinSlot = stoneFamily('coinSlot', {
  doc: 'Takes the coin in hand, and is on for as many seconds as that is worth.',
  attributes: actionFields,
  hit(stone, { actor }) {
    const coin = actor.wielded;
    if (coin?.family.name !== 'coin') return;
    const seconds = coin.number('value');
    spendWielded(actor);
    stone.announce('coin');
    if (stone.state === 'on') return stone.wait(stone.timeLeft + seconds);
    stone.memory += seconds;
    stone.enter('active', SWALLOWING_SECONDS);
  },
  alarm(stone) {
    const isPaid = stone.state === 'active';
    if (isPaid) stone.wait(stone.memory);
    stone.memory = 0;
    turnAndTell(stone, isPaid);
  },
});
