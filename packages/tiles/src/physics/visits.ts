import type { Actor } from '../board/actor.ts';
import { isLevel, DIRECTIONS, bit } from '../board/directions.ts';
import { give, hasRoom } from '../board/inventory.ts';
import type { Piece } from '../board/piece.ts';
import { NOWHERE } from '../board/state.ts';

const DEFAULT_REACH = 0.3;
/** How far a marble may overlap a beam and live. */
const BEAM_GRACE = 0.1;

/** Whether an actor is near enough to an item, and able, to pick it up. */
export function canPickUp(actor: Actor, item: Piece): boolean {
  const { board, bodies, row } = actor;
  if (actor.distanceTo(item) >= (item.family.reach ?? DEFAULT_REACH)) {
    bodies.dropCell[row] = NOWHERE;
    return false;
  }
  const declines = board.players.declines && actor.player === board.players.current;
  return actor.isRolling && !declines && bodies.dropCell[row] !== item.cell && hasRoom(actor);
}

/** Tells the floor and the item of an actor's cell that it has come. */
export function enterCell(actor: Actor): void {
  const { board, cell } = actor;
  const floor = board.floorAt(cell);
  floor?.family.entered?.(floor, actor);
  const item = board.itemAt(cell);
  item?.family.entered?.(item, actor);
}

function crossBeam(actor: Actor, beam: number): void {
  const clearance = actor.radius - BEAM_GRACE;
  for (const direction of DIRECTIONS) {
    const across = isLevel(direction) ? actor.y : actor.x;
    if (beam & bit(direction) && Math.abs((across % 1) - 0.5) < clearance) actor.send('laserhit');
  }
}

/** Lets the cell that an actor is in act on it. */
export function visit(actor: Actor, row: number): void {
  const { board, cell: before } = actor;
  const cell = board.cellAt(board.bodies.x[row], board.bodies.y[row]);
  if (cell !== before) {
    board.tiles.cell[actor.id] = cell;
    board.bodies.dropCell[row] = NOWHERE;
    enterCell(actor);
    const behind = board.itemAt(before);
    behind?.family.left?.(behind, actor);
  }

  const item = board.itemAt(cell);
  if (item) {
    item.family.under?.(item, actor);
    if (item.isPlaced && !item.isFixed && canPickUp(actor, item)) give(actor, item);
  } else if (board.cells.beam[cell] !== 0) crossBeam(actor, board.cells.beam[cell]);

  if (!actor.isPlaced || board.cellAt(actor.x, actor.y) !== cell) return;
  const stone = board.stoneAt(cell);
  stone?.family.under?.(stone, actor);

  const floor = board.floorAt(cell) as Piece;
  const { under, depth } = floor.family;
  const isCarried = item?.family.carries?.(item, actor) ?? false;
  if (!depth || isCarried) board.bodies.depth[row] = 0;
  if (under && !isCarried && actor.isRolling) under(floor, actor);
}
