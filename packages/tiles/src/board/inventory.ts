// An inventory, a bag and a thief's loot are all lists of items, threaded through `Tile.next`.
import type { Actor } from './actor.ts';
import type { Board } from './board.ts';
import type { Piece } from './piece.ts';
import { NOWHERE } from './state.ts';

/** How many items an inventory holds. */
export const INVENTORY_SIZE = 12;
const BAG_SIZE = 13;

/** What a piece holds, first to last. */
export function contentsOf({ board, id }: Piece): Piece[] {
  const items: Piece[] = [];
  for (let at = board.tiles.contents[id]; at !== 0; at = board.tiles.next[at]) {
    items.push(board.pieceOf(at) as Piece);
  }
  return items;
}

/** Makes these the whole of what a piece holds. */
export function setContents({ board, id }: Piece, items: readonly Piece[]): void {
  board.tiles.contents[id] = items[0]?.id ?? 0;
  items.forEach((item, index) => (board.tiles.next[item.id] = items[index + 1]?.id ?? 0));
}

/** What a player carries. The first is the one in hand. */
export function inventoryOf(board: Board, player: number): Piece[] {
  const pack = board.packOf(player);
  return pack ? contentsOf(pack) : [];
}

/** How many more times a player can come back. */
export function livesOf(board: Board, player: number): number {
  return inventoryOf(board, player).filter(({ kind }) => kind.name === 'it-extralife').length;
}

/** Takes an item from wherever it lies, and puts it first in a holder. */
export function stow(holder: Piece, item: Piece): void {
  holder.board.lift(item);
  setContents(holder, [item, ...contentsOf(holder)]);
}

/** Takes an item out of an actor's inventory. It is nowhere afterwards. */
export function takeFrom({ board, player }: Actor, item: Piece): Piece {
  const pack = board.packOf(player);
  if (pack)
    setContents(
      pack,
      contentsOf(pack).filter(({ id }) => id !== item.id),
    );
  return item;
}

/** Uses up the item in hand. */
export function spendWielded(actor: Actor): void {
  const item = actor.wielded;
  if (item) takeFrom(actor, item).remove();
}

/** The bag in hand, if there is one with room: it takes in what is picked up. */
export function openBagOf({ wielded }: Actor): Piece | undefined {
  return wielded?.kind.name === 'it-bag' && contentsOf(wielded).length < BAG_SIZE
    ? wielded
    : undefined;
}

/** Whether an actor can take one more item. */
export function hasRoom(actor: Actor): boolean {
  const { board, player } = actor;
  return player >= 0 && (inventoryOf(board, player).length < INVENTORY_SIZE || !!openBagOf(actor));
}

/** Hands an item to an actor that `hasRoom`. */
export function give(actor: Actor, item: Piece): void {
  const holder = openBagOf(actor) ?? actor.board.packOf(actor.player);
  if (holder) stow(holder, item);
  actor.announce('pickUp');
  item.family.taken?.(item, actor);
}

/** Whether an item can be put down in a cell. A laser beam takes the place of one. */
export function canDropIn(board: Board, cell: number): boolean {
  return cell !== NOWHERE && board.cells.item[cell] === 0 && board.cells.beam[cell] === 0;
}

/** Puts the item in hand down in a cell, if there is room. */
export function dropWielded(actor: Actor, cell: number): void {
  const item = actor.wielded;
  if (!item || !canDropIn(actor.board, cell)) return;
  actor.board.put(takeFrom(actor, item), cell);
  item.announce('drop');
  item.family.dropped?.(item, actor);
}
