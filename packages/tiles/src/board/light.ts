import { component } from 'tickwork';
import type { Board } from './board.ts';
import { bit, DIRECTIONS } from './directions.ts';
import type { Direction } from './directions.ts';
import type { Piece } from './piece.ts';
import { Lit, NOWHERE } from './state.ts';

/** Marks the stones that shine in their `direction` while they are `on`. */
export const Shining = component('Shining', {}, { sparse: true, doc: 'A stone that shines.' });

/** Traces laser beams, whenever something in their way has changed. */
export class Light {
  readonly #board: Board;

  constructor(board: Board) {
    this.#board = board;
  }

  /** Notes a change in a cell. */
  disturb(cell: number): void {
    if (cell === NOWHERE) return;
    const { cells, grid } = this.#board;
    if (cells.rays[cell] !== 0 || this.#board.stoneAt(cell)?.family.tag === Shining) {
      grid.lightIsStale = true;
    }
  }

  update(): void {
    const board = this.#board;
    if (!board.grid.lightIsStale) return;
    board.grid.lightIsStale = false;
    board.cells.rays.fill(0);
    board.cells.beam.fill(0);
    const reached = new Map<Piece, number>();
    for (const piece of board.tagged(Lit)) reached.set(piece, 0);
    for (const laser of board.tagged(Shining)) {
      if (laser.state === 'on') this.#shine(laser.cell, laser.direction, reached);
    }
    for (const [piece, light] of reached) if (piece.exists) this.#tell(piece, light);
  }

  #shine(source: number, heading: Direction, reached: Map<Piece, number>): void {
    const board = this.#board;
    const { rays, beam } = board.cells;
    const pending: [number, Direction][] = [[source, heading]];
    for (const [from, direction] of pending) {
      const ray = bit(direction);
      const strike = (piece: Piece): void =>
        void reached.set(piece, (reached.get(piece) ?? 0) | ray);
      for (
        let cell = board.step(from, direction);
        cell !== NOWHERE;
        cell = board.step(cell, direction)
      ) {
        if (rays[cell] & ray) break;
        rays[cell] |= ray;
        const stone = board.stoneAt(cell);
        if (stone) {
          strike(stone);
          const { deflect, clear = false } = stone.family;
          const onward = deflect?.(stone, direction) ?? 0;
          for (const way of DIRECTIONS) if (onward & bit(way)) pending.push([cell, way]);
          if (!(typeof clear === 'function' ? clear(stone, direction) : clear)) break;
        }
        const item = board.itemAt(cell);
        if (item) {
          strike(item);
          break;
        }
        beam[cell] |= ray;
      }
    }
  }

  #tell(piece: Piece, light: number): void {
    const { world, tiles } = this.#board;
    const before = piece.light;
    if (light === before) return;
    tiles.light[piece.id] = light;
    if (!world.has(piece.entity, Lit)) world.addNow(piece.entity, Lit);
    if (light === 0) piece.family.dimmed?.(piece);
    for (const direction of DIRECTIONS) {
      if (light & ~before & bit(direction) && piece.exists) piece.family.lit?.(piece, direction);
    }
  }
}
