import { ground } from './ground.ts';

/** Only one player can steer on it. */
export const playerFloor = ground('playerFloor', {
  doc: 'Whatever is on it obeys one player, and not the other.',
  attributes: { player: { type: 'u8', max: 1, doc: '0 is black and 1 is white.' } },
  steers: (floor, player) => floor.number('player') === player,
});
