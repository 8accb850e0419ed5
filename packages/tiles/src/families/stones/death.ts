import { stoneFamily } from '../../board/family.ts';

const GRIN_SECONDS = 0.5;
const KNIGHT_BLOWS = 4;

/** It is `active` just after a touch. An invisible one shows then, and through glasses. */
export const deathStone = stoneFamily('deathStone', {
  doc: 'Shatters any marble that touches it.',
  sensitive: true,
  hit(stone, { actor }) {
    actor.send('shatter');
    if (stone.state === 'idle') stone.enter('active', GRIN_SECONDS);
  },
  alarm: (stone) => stone.enter('idle'),
});

/** Its `variant` counts the blows that it has taken. After four it is `dead`. */
export const knight = stoneFamily('knight', {
  doc: 'Shatters marbles that come without a sword. After four blows it lets them pass.',
  floats: (stone) => stone.state === 'dead',
  blocks: (stone) => stone.state !== 'dead',
  hit(stone, { actor }) {
    if (!actor.wields('it-sword')) return void actor.send('shatter');
    stone.announce('snip');
    if (++stone.variant < KNIGHT_BLOWS) return;
    stone.enter('dead');
    stone.board.say('The knight yields.');
  },
});
