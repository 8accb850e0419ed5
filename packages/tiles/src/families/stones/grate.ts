import { stoneFamily } from '../../board/family.ts';

/** Looks like a stone, but everything passes. */
export const hollowStone = stoneFamily('hollowStone', {
  doc: 'Actors and light pass through it. Other stones do not.',
  floats: true,
  clear: true,
  blocks: () => false,
});

/** Looks like the floor beneath. */
export const chameleon = stoneFamily('chameleon', {
  doc: 'Looks like the floor, and hides what rolls under it.',
  floats: true,
  blocks: () => false,
});

/** Stops only what jumps. */
export const grate = stoneFamily('grate', {
  doc: 'Marbles roll under it, but cannot jump through it.',
  floats: true,
  clear: true,
  blocks: ({ board }, actor) => actor.isAirborne && board.laws.engine !== 'oxyd1',
});

const SMALL_ENOUGH = new Set(['horse', 'smallBall', 'killerBall']);

/** Stops marbles. */
export const narrowGrate = stoneFamily('narrowGrate', {
  doc: 'Only small balls and horses get through it.',
  floats: true,
  clear: true,
  blocks: (_, actor) => !SMALL_ENOUGH.has(actor.family.name),
});
