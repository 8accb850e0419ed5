import type { CachedQuery } from '../entities/query.ts';
import type { SwitchBoard } from '../entities/switches.ts';

/** Turns in order. Most systems wait for a component that nothing has, and it steps over those. */
export class Rota<Turn extends { readonly query: CachedQuery | undefined }> {
  readonly turns: readonly Turn[];
  readonly #board: SwitchBoard;
  /** For each place, the first at or after it whose turn may have work. */
  readonly #next: Int32Array;
  #seenOccupancy = -1;

  constructor(turns: readonly Turn[], board: SwitchBoard) {
    this.turns = turns;
    this.#board = board;
    this.#next = new Int32Array(turns.length + 1).fill(turns.length);
  }

  /** The number of turns if none is left. */
  nextFrom(place: number): number {
    if (this.#seenOccupancy !== this.#board.occupancy) this.#survey();
    return this.#next[place];
  }

  #survey(): void {
    this.#seenOccupancy = this.#board.occupancy;
    for (let place = this.turns.length - 1; place >= 0; place--) {
      this.#next[place] = this.turns[place].query?.barren ? this.#next[place + 1] : place;
    }
  }
}
