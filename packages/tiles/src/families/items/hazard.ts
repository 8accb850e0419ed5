import { itemFamily } from '../../board/family.ts';

/** Its attribute `sends` is what it does to a marble. Those that are `sweepable` yield to a brush. */
export const hazard = itemFamily('hazard', {
  doc: 'Destroys the marbles that come into its cell.',
  fixed: true,
  sturdy: true,
  fireproof: true,
  under(item, actor) {
    if (actor.isRolling || (actor.isAirborne && !item.is('sweepable')))
      actor.send(item.text('sends'));
  },
  messages: { brush: (item) => void (item.is('sweepable') && item.remove()) },
});

const BOARD_REACH = 0.3;
const BOUNCE_SECONDS = 0.2;

/** It is `active` for a moment as it throws. */
export const springboard = itemFamily('springboard', {
  doc: 'Makes marbles jump.',
  fixed: true,
  under(item, actor) {
    if (!actor.isRolling || actor.distanceTo(item) >= BOARD_REACH) return;
    actor.send('jump');
    item.enter('active', BOUNCE_SECONDS);
  },
  alarm: (item) => item.enter('idle'),
});
