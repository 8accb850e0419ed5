import { stoneFamily } from '../../board/family.ts';
import type { Behaviour, Family } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { each } from '../attributes.ts';

const SECONDS = 0.5;

/** Starts a stone `breaking`. Its family's alarm must be `vanish`. */
export function crumble(stone: Piece): void {
  if (stone.state === 'breaking') return;
  stone.announce('break');
  stone.enter('breaking', SECONDS);
}

/** Takes a piece away. */
export function vanish(piece: Piece): void {
  piece.remove();
}

/** The messages of a stone that explosions break. */
export const blastable = each('ignite expl bombstone', crumble);

function breakableBy(name: string, behaviour: Behaviour): Family {
  return stoneFamily(name, {
    alarm: vanish,
    lit: crumble,
    messages: blastable,
    hit(stone, { actor }) {
      const color = stone.text('only');
      if (actor.wields('it-hammer') && (color === '' || color === actor.color)) crumble(stone);
      return false;
    },
    ...behaviour,
  });
}

/** Those with the attribute `only` yield to the hammer of one colour of marble. */
export const breakable = breakableBy('breakable', {
  doc: 'A hammer, a laser or an explosion breaks it.',
});

/** No hammer breaks it. */
export const laserBreakable = breakableBy('laserBreakable', {
  doc: 'A laser or an explosion breaks it.',
  hit: undefined,
});

/** Explosions leave it alone. */
export const bolderBreakable = breakableBy('bolderBreakable', {
  doc: 'A bolder, a hammer or a laser breaks it.',
  messages: { trigger: crumble },
});

/** Stones push it, but marbles do not. */
export const looseBreakable = breakableBy('looseBreakable', {
  doc: 'Other stones can push it. A hammer or an explosion breaks it.',
  movable: true,
  lit: undefined,
});

/** Only the bug breaks it. */
export const bugBreakable = stoneFamily('bugBreakable', {
  doc: 'Breaks when the bug runs into it.',
  alarm: vanish,
  hit(stone, { actor }) {
    if (actor.family.name === 'bug') crumble(stone);
  },
});

/** A stone that is on its way out from the start. */
export const crumbling = stoneFamily('crumbling', {
  doc: 'Is falling to pieces.',
  placed: crumble,
  alarm: vanish,
});

/** Gives way to any hard hit by a player's marble. */
export const dongle = stoneFamily('dongle', {
  doc: "Vanishes when a player's marble hits it hard.",
  hit(stone, { actor, push }) {
    if (push === undefined || actor.player < 0) return;
    stone.announce('transform');
    stone.remove();
  },
});
