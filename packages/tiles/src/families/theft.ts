import { Actor } from '../board/actor.ts';
import { contentsOf, inventoryOf, setContents, stow, takeFrom } from '../board/inventory.ts';
import type { Piece } from '../board/piece.ts';

const REACHING_SECONDS = 0.5;

/** Has a thief reach for an actor, unless it is busy. */
export function reachFor(thief: Piece, actor: Actor): void {
  if (thief.state !== 'idle') return;
  thief.partner = actor;
  thief.enter('appearing', REACHING_SECONDS);
}

/** A thief's alarm: it takes one item at random, and then withdraws. */
export function steal(thief: Piece): void {
  if (thief.state !== 'appearing') return thief.enter('idle');
  const { partner: victim, board } = thief;
  thief.enter('leaving', REACHING_SECONDS);
  if (!(victim instanceof Actor) || victim.isShielded) return;
  const items = inventoryOf(board, victim.player);
  if (items.length === 0) return;
  stow(thief, takeFrom(victim, board.world.random.pick(items)));
  thief.announce('steal');
}

/** Leaves what a captured thief has taken in a bag. */
export function dropLoot(thief: Piece): void {
  const { board, cell } = thief;
  const lying = board.itemAt(cell);
  if (contentsOf(thief).length === 0 || lying?.isFixed) return;
  if (lying) stow(thief, lying);
  setContents(board.add('it-bag', cell), contentsOf(thief));
  setContents(thief, []);
}
