import { stoneFamily } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { STEP } from '../../physics/motion.ts';
import { distort } from '../../physics/stones.ts';
import { isMortal } from '../actors/marble.ts';

const PULSE_SECONDS = 0.18;
/** A stone's force acts for six steps of the physics, all at once. */
const KICK = 6;

/** A bumper with wires switches on one of them at a time, and a signal moves it on. */
function moveOn(stone: Piece): void {
  const { signals } = stone.board;
  const count = signals.wiresOf(stone).length;
  if (count === 0) return;
  signals.perform(stone, 0, stone.variant);
  stone.variant = (stone.variant + 1) % count;
  signals.perform(stone, 1, stone.variant);
}

/** It is `active` for a moment after each kick. */
export const bumper = stoneFamily('bumper', {
  doc: 'Kicks back whatever hits it. A brush shows an invisible one.',
  attributes: {
    force: { type: 'f64', default: 200, doc: "Unless it is set, the level's bumperForce." },
  },
  placed(stone) {
    if (stone.board.signals.wiresOf(stone).length > 0) stone.board.signals.perform(stone, 1, 0);
  },
  hit(stone, { actor }) {
    if (stone.state !== 'idle') return;
    const force = stone.number('force', stone.board.laws.bumperForce);
    const distance = actor.distanceTo(stone);
    const [x, y] = distort(
      stone,
      (actor.x - stone.x) / distance,
      (actor.y - stone.y) / distance,
      force,
    );
    actor.pull(KICK * x, KICK * y);
    stone.announce('bumper');
    stone.enter('active', PULSE_SECONDS);
    if (stone.is('invisible') && actor.wields('it-brush')) stone.become('st-actorimpulse');
  },
  alarm: (stone) => stone.enter('idle'),
  messages: { signal: moveOn },
});

const FLASH_FACTOR = 20;

/** Hands a hit on to the other marble. */
export const flash = stoneFamily('flash', {
  doc: 'Passes the blow of one marble on to the marble of the other colour.',
  hit(stone, { actor }) {
    const other = stone.board.actors.find(
      (each) => each.family === actor.family && each.color !== actor.color,
    );
    if (!other || !isMortal(actor)) return;
    const [x, y] = distort(stone, actor.vx, actor.vy, FLASH_FACTOR);
    other.setVelocity(
      other.vx + (KICK * STEP * x) / other.mass,
      other.vy + (KICK * STEP * y) / other.mass,
    );
    stone.announce('bumper');
  },
});
