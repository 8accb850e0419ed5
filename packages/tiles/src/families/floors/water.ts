import type { Actor } from '../../board/actor.ts';
import { STEP } from '../../physics/motion.ts';
import { ground } from './ground.ts';

/** The sinking speeds count in parts of this depth, and of less for a small ball. */
const DROWNING_DEPTH = 7;
const SMALL_DROWNING_DEPTH = 4;
/** Faster than this, a marble works its way up out of a swamp. */
const RISING_SPEED = 6;

function sink(actor: Actor, speed: number): void {
  const { bodies, row } = actor;
  const deepest = actor.family.name === 'smallBall' ? SMALL_DROWNING_DEPTH : DROWNING_DEPTH;
  const depth = bodies.depth[row] + (speed * STEP) / deepest;
  bodies.depth[row] = actor.isShielded || !actor.family.messages?.drown ? 0 : Math.max(0, depth);
  if (bodies.depth[row] >= 1) actor.send('drown');
}

/** Marbles drown in it at once. */
export const water = ground('water', {
  doc: 'Marbles drown in it.',
  depth: 'water',
  under: ({ board }, actor) => sink(actor, board.laws.waterSinkSpeed),
});

/** Marbles sink in it slowly. */
export const swamp = ground('swamp', {
  doc: 'Marbles sink into it, unless they keep moving fast.',
  depth: 'swamp',
  under: ({ board }, actor) =>
    sink(actor, board.laws.swampSinkSpeed * (1 - actor.speed / RISING_SPEED)),
});
