import { BitSet } from './bit-set.ts';
import type { EntityId } from './entity.ts';

export const NO_ROW = -1;

/** Where in a component's columns each holder's values are. */
export interface Rows {
  /** Every row in use is below this. */
  readonly end: number;
  /** Every row in use that is not frozen is at or above this. */
  readonly start: number;
  rowOf(id: EntityId): number;
  /** The entity in a row, or 0 when the row is empty. */
  holderOf(row: number): EntityId;
  claim(id: EntityId): number;
  /** Frees a holder's row. Returns the row whose values must move into it, or `NO_ROW`. */
  vacate(id: EntityId): number;
  /** Puts the rows of all ids below `firstLoose` out of the range from `start` to `end`. */
  freeze(firstLoose: EntityId): void;
  /** The holder of each row from `start` to `end`. */
  save(): Uint32Array;
  load(start: number, holders: Uint32Array): void;
}

function grown(array: Uint32Array, length: number): Uint32Array<ArrayBuffer> {
  const larger = new Uint32Array(Math.max(length, array.length * 2, 16));
  larger.set(array);
  return larger;
}

/** An entity's row is its id. */
export class DenseRows implements Rows {
  start = 0;
  end = 0;
  readonly #held = new BitSet();

  rowOf(id: EntityId): number {
    return this.#held.has(id) ? id : NO_ROW;
  }

  holderOf(row: number): EntityId {
    return this.rowOf(row) === NO_ROW ? 0 : row;
  }

  claim(id: EntityId): number {
    this.#held.add(id);
    if (id < this.start || this.start === this.end) this.start = id;
    if (id >= this.end) this.end = id + 1;
    return id;
  }

  vacate(id: EntityId): number {
    this.#held.delete(id);
    return NO_ROW;
  }

  freeze(firstLoose: EntityId): void {
    this.start = this.end = firstLoose;
  }

  save(): Uint32Array {
    const holders = new Uint32Array(this.end - this.start);
    for (let i = 0; i < holders.length; i++) holders[i] = this.holderOf(this.start + i);
    return holders;
  }

  load(start: number, holders: Uint32Array): void {
    for (let id = this.start; id < this.end; id++) this.vacate(id);
    for (const id of holders) if (id !== 0) this.claim(id);
    this.start = start;
    this.end = start + holders.length;
  }
}

const PAGE_BITS = 5;
const PAGE_SIZE = 1 << PAGE_BITS;

/** Holders are packed from row 0, and found through small pages made only where there is one. */
export class SparseRows implements Rows {
  start = 0;
  end = 0;
  #holders = new Uint32Array(0);
  /** Where each page begins in `#pages`. Those not made yet share the empty page at 0. */
  #offsets = new Uint32Array(0);
  /** Rows plus one, so that zero means none. */
  #pages = new Uint32Array(PAGE_SIZE);
  #pagesEnd = PAGE_SIZE;

  rowOf(id: EntityId): number {
    const page = id >>> PAGE_BITS;
    if (page >= this.#offsets.length) return NO_ROW;
    return this.#pages[this.#offsets[page] + (id & (PAGE_SIZE - 1))] - 1;
  }

  holderOf(row: number): EntityId {
    return this.#holders[row];
  }

  claim(id: EntityId): number {
    const row = this.end++;
    if (row >= this.#holders.length) this.#holders = grown(this.#holders, row + 1);
    this.#holders[row] = id;
    this.#point(id, row);
    return row;
  }

  vacate(id: EntityId): number {
    const row = this.rowOf(id);
    const last = --this.end;
    this.#holders[row] = this.#holders[last];
    this.#point(this.#holders[last], row);
    this.#point(id, NO_ROW);
    return row === last ? NO_ROW : last;
  }

  freeze(): void {
    this.start = this.end;
  }

  save(): Uint32Array {
    return this.#holders.slice(this.start, this.end);
  }

  load(start: number, holders: Uint32Array): void {
    while (this.end > start) this.#point(this.#holders[--this.end], NO_ROW);
    for (const id of holders) this.claim(id);
  }

  #point(id: EntityId, row: number): void {
    const page = id >>> PAGE_BITS;
    if (page >= this.#offsets.length) this.#offsets = grown(this.#offsets, page + 1);
    if (this.#offsets[page] === 0) {
      this.#offsets[page] = this.#pagesEnd;
      this.#pagesEnd += PAGE_SIZE;
      if (this.#pagesEnd > this.#pages.length) this.#pages = grown(this.#pages, this.#pagesEnd);
    }
    this.#pages[this.#offsets[page] + (id & (PAGE_SIZE - 1))] = row + 1;
  }
}
