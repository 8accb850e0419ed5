import { component } from 'tickwork';
import type { Actor } from '../../board/actor.ts';
import { itemFamily } from '../../board/family.ts';
import type { Behaviour } from '../../board/family.ts';
import type { Piece } from '../../board/piece.ts';
import { each, isYes } from '../attributes.ts';

/** Marks the items in which small balls must come to rest. */
export const Hollow = component('Hollow', {}, { sparse: true, doc: 'A hollow for a small ball.' });

const FORCE = 90;
/** The part of its radius within which a ball counts as inside. */
const INSIDE = 0.8;
/** Nothing balances on the very top of a hill. */
const OFF_CENTRE = 0.02;

function radiusOf(item: Piece): number {
  return item.is('tiny') ? 0.3 : 0.5;
}

function reshape(item: Piece, isHill: boolean, isTiny: boolean): void {
  const kind = `it-${isTiny ? 'tiny' : ''}${isHill ? 'hill' : 'hollow'}`;
  if (kind !== item.kind.name) item.become(kind, { essential: item.get('essential') });
}

function uneven(isHill: boolean): Omit<Behaviour, 'doc'> {
  const flatten = (item: Piece): void =>
    item.is('tiny') ? item.remove() : reshape(item, isHill, true);
  return {
    fixed: true,
    fireproof: true,
    force(item, actor) {
      const distance = actor.distanceTo(item);
      if (distance > radiusOf(item)) return;
      const force = (isHill ? FORCE : -FORCE) * item.board.laws.holeForce;
      const nudge = isHill && distance === 0 ? OFF_CENTRE : 0;
      actor.pull(force * (actor.x - item.x + nudge), force * (actor.y - item.y + nudge));
    },
    crushed: flatten,
    messages: {
      shovel: flatten,
      ...each('trigger flip', (item) => reshape(item, !isHill, item.is('tiny'))),
      signal: (item, value) => reshape(item, isYes(value), item.is('tiny')),
    },
  };
}

function watch(item: Piece, actor: Actor): void {
  const isInside =
    actor.isRolling && actor.cell === item.cell && actor.distanceTo(item) < radiusOf(item) * INSIDE;
  const guest = item.partner;
  if (guest === actor && !isInside) item.partner = undefined;
  if (guest || !isInside || actor.family.name !== 'smallBall') return;
  item.partner = actor;
  item.memory = item.board.world.tick;
}

/** Its `partner` is the small ball in it, and `memory` the tick at which that came. */
export const hollow = itemFamily('hollow', {
  doc: 'Draws what rolls near to its middle. Small balls must come to rest in hollows.',
  attributes: {
    essential: { type: 'bool', doc: 'It must be filled, even if there are hollows to spare.' },
  },
  ...uneven(false),
  tag: Hollow,
  under: watch,
  left: watch,
});

/** The opposite of a hollow. */
export const hill = itemFamily('hill', {
  doc: 'Pushes what rolls near away from its middle.',
  ...uneven(true),
});

/** Digs hills and hollows away. */
export const spade = itemFamily('spade', {
  doc: 'Flattens the hill or hollow that the marble is on.',
  use({ board }, actor) {
    const lying = board.itemAt(actor.cell);
    lying?.send('shovel');
    return lying ? 'keep' : 'drop';
  },
});
