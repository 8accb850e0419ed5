// Grey stones that all look alike, and turn into one another.
import { stoneFamily } from '../../board/family.ts';
import type { Hit } from '../../board/family.ts';
import { spendWielded } from '../../board/inventory.ts';
import type { Piece } from '../../board/piece.ts';
import { each, transform } from '../attributes.ts';
import { blastable, crumble, vanish } from './breakable.ts';
import { sinkIn } from './block.ts';

function pencil(stone: Piece, { actor }: Hit): boolean {
  if (!actor.wields('it-pencil')) return true;
  spendWielded(actor);
  transform(stone, stone.isMovable ? 'st-firebreak_move' : 'st-firebreak');
  return false;
}

/** The solid one. */
export const plain = stoneFamily('plain', {
  doc: 'A signal makes it hollow, a laser cracks it, and a pencil makes it burn.',
  messages: each('trigger signal', (stone) => void stone.become('st-plain_hole')),
  lit: (stone) => void stone.become('st-plain_cracked'),
  hit: pencil,
});

/** The hollow one. */
export const plainHollow = stoneFamily('plainHollow', {
  doc: 'Actors pass through it, until a signal makes it solid.',
  floats: true,
  blocks: () => false,
  messages: each('trigger signal', (stone) => void stone.become('st-plain')),
});

/** The cracked one. */
export const plainCracked = stoneFamily('plainCracked', {
  doc: 'A hammer or an explosion breaks it.',
  messages: blastable,
  alarm: vanish,
  hit(stone, { actor }) {
    if (actor.wields('it-hammer')) crumble(stone);
  },
});

/** The movable one. */
export const plainMovable = stoneFamily('plainMovable', {
  doc: 'Can be pushed, and is lost in an abyss or in water. An explosion breaks it.',
  movable: true,
  messages: blastable,
  alarm: vanish,
  moved: sinkIn,
  hit: pencil,
});

function char(stone: Piece): boolean {
  crumble(stone);
  return true;
}

/** The ones that fire breaks. */
export const fireBreakable = stoneFamily('fireBreakable', {
  doc: 'Fire breaks it. A brush makes it plain again.',
  messages: { fire: char, heat: (stone) => !stone.isMovable && char(stone) },
  alarm: vanish,
  moved: sinkIn,
  hit(stone, { actor }) {
    if (actor.wields('it-brush')) transform(stone, stone.isMovable ? 'st-plain_move' : 'st-plain');
  },
});
