import { DIRECTIONS } from '../../board/directions.ts';
import { stoneFamily } from '../../board/family.ts';
import type { Behaviour } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { push, slide } from '../../board/pushing.ts';
import { Actor } from '../../board/actor.ts';
import { isYes } from '../attributes.ts';

const GROWING_SECONDS = 0.22;
/** A little longer, so that the pulse of the next in a row does not come back. */
const SHRINKING_SECONDS = 0.24;

function pulse(stone: Piece): void {
  if (stone.state !== 'idle') return;
  stone.announce('impulse');
  stone.enter('growing', GROWING_SECONDS);
}

const pulsing: Omit<Behaviour, 'doc'> = {
  alarm(stone) {
    if (stone.state === 'growing') {
      stone.enter('shrinking', SHRINKING_SECONDS);
      const neighbours = DIRECTIONS.map((direction) => stone.stoneTo(direction));
      for (const direction of DIRECTIONS) push(neighbours[direction], direction, stone);
      return;
    }
    stone.enter('idle');
    // One that was moved too late to push its new neighbours goes again.
    if (stone.memory === 1) pulse(stone);
    stone.memory = 0;
  },
  pushed: pulse,
  messages: { trigger: pulse, signal: (stone, value) => void (isYes(value) && pulse(stone)) },
};

/** It is `growing`, then pushes, and is then `shrinking`. */
export const impulse = stoneFamily('impulse', {
  doc: 'When it is hit, pushed or lit, it pushes the four stones beside it.',
  ...pulsing,
  hit: pulse,
  lit: pulse,
});

/** Marbles pass while it rests. */
export const hollowImpulse = stoneFamily('hollowImpulse', {
  doc: 'Passes a pulse on. Marbles can roll through it, but a pulse shatters them.',
  ...pulsing,
  floats: true,
  blocks: (stone) => stone.state !== 'idle',
  under(stone, actor) {
    if (stone.state !== 'idle') actor.send('shatter');
  },
});

/** It slides as well. */
export const movableImpulse = stoneFamily('movableImpulse', {
  doc: 'Slides when it is pushed, and pulses unless a magic wand pushed it.',
  ...pulsing,
  movable: true,
  lit: pulse,
  hit: (stone, hit) => void (hit.push === undefined && pulse(stone)),
  pushed(stone, direction, by) {
    const moved = slide(stone, direction);
    if (moved && by instanceof Actor && by.wields('it-magicwand')) return;
    stone.memory = Number(moved && stone.state === 'shrinking');
    pulse(stone);
  },
});
