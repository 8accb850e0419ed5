import { addComponent, removeComponent } from 'bitecs';
import { Column } from '../fields/column.ts';
import type { Cells } from '../fields/column.ts';
import type { Fields, PartialValues } from '../fields/field.ts';
import { Hasher } from '../hasher.ts';
import type { AnyComponent } from './component.ts';
import type { EntityId } from './entity.ts';
import type { Membership } from './membership.ts';
import { DenseRows, NO_ROW, SparseRows } from './rows.ts';
import type { Rows } from './rows.ts';
import { Switches } from './switches.ts';
import type { SwitchBoard } from './switches.ts';

export interface SavedStore {
  readonly start: number;
  readonly holders: Uint32Array;
  readonly cells: readonly Cells[];
  readonly off: readonly EntityId[];
}

/** One component's data in one world. */
export class Store {
  readonly component: AnyComponent;
  readonly rows: Rows;
  readonly switches: Switches;
  /** The object that systems receive. It stays the same when the arrays in it are replaced. */
  readonly arrays: Record<string, Cells>;
  readonly columns: readonly Column[];
  /** Queries that must be refreshed when an entity gains or loses the component. */
  readonly watchers: { stale: boolean }[] = [];
  /** What bitecs knows the component by. */
  readonly key = {};
  count = 0;
  /** Rises whenever a row may have been claimed, moved, vacated or frozen. */
  revision = 0;
  readonly #membership: Membership;
  readonly #board: SwitchBoard;
  #capacity = 0;
  #frozenEnd = 0;
  #frozenHash: string | undefined;

  constructor(component: AnyComponent, membership: Membership, board: SwitchBoard) {
    this.switches = new Switches(board);
    this.#board = board;
    this.component = component;
    this.#membership = membership;
    this.rows = component.sparse ? new SparseRows() : new DenseRows();
    this.columns = Object.entries(component.fields).map(([name, spec]) => new Column(name, spec));
    // Given many keys one at a time, an object becomes a hash table, which is slower to read.
    this.arrays = Object.fromEntries(this.columns.map(({ name, cells }) => [name, cells]));
  }

  has(id: EntityId): boolean {
    return this.rows.rowOf(id) !== NO_ROW;
  }

  /** Gives an entity the component with its defaults, then `values`. A holder keeps what it has. */
  add(id: EntityId, values: PartialValues<Fields> | undefined): void {
    let row = this.rows.rowOf(id);
    if (row === NO_ROW) {
      this.#reserve(this.component.sparse ? this.rows.end + 1 : id + 1);
      row = this.rows.claim(id);
      for (const column of this.columns) column.cells[row] = column.defaultCell;
      this.#join(id);
    }
    if (values) this.write(row, values);
  }

  remove(id: EntityId): void {
    const row = this.rows.rowOf(id);
    if (row === NO_ROW) return;
    const moved = this.rows.vacate(id);
    if (moved !== NO_ROW) for (const { cells } of this.columns) cells[row] = cells[moved];
    this.switches.set(id, true);
    this.#leave(id);
  }

  read(row: number): Record<string, unknown> {
    const values: Record<string, unknown> = {};
    for (const column of this.columns) values[column.name] = column.read(row);
    return values;
  }

  write(row: number, values: PartialValues<Fields>): void {
    for (const column of this.columns) {
      const value = values[column.name];
      if (value !== undefined) column.cells[row] = column.encode(value);
    }
  }

  freeze(firstLoose: EntityId): void {
    this.#frozenEnd = this.rows.end;
    this.rows.freeze(firstLoose);
    this.revision++;
  }

  save(): SavedStore {
    const { start, end } = this.rows;
    const cells = this.columns.map((column) => column.cells.slice(start, end));
    return { start, holders: this.rows.save(), cells, off: this.switches.save() };
  }

  /** Restoring, first half: while their entities still exist, drops holders that were not ones. */
  dropNewHolders(saved: SavedStore | undefined): void {
    const current = this.rows.save();
    this.switches.load(saved?.off ?? []);
    this.revision++;
    this.rows.load(saved?.start ?? 0, saved?.holders ?? new Uint32Array(0));
    for (const id of current) if (id !== 0 && !this.has(id)) this.#leave(id);
  }

  /** Restoring, second half: once their entities exist again, brings back holders and values. */
  load({ start, holders, cells }: SavedStore): void {
    for (const id of holders) if (id !== 0) this.#join(id);
    if (holders.length === 0) return;
    this.columns.forEach((column, index) => column.cells.set(cells[index], start));
  }

  hash(hasher: Hasher): void {
    this.switches.hash(hasher.text(this.component.name));
    this.#frozenHash ??= this.#frozenEnd > 0 ? this.#hashRows(0, this.#frozenEnd) : undefined;
    hasher.text(this.#frozenHash ?? '').text(this.#hashRows(this.rows.start, this.rows.end));
  }

  #hashRows(start: number, end: number): string {
    const hasher = new Hasher();
    for (let row = start; row < end; row++) {
      const id = this.rows.holderOf(row);
      if (id === 0) continue;
      hasher.word(id);
      for (const column of this.columns) column.hash(hasher, row);
    }
    return hasher.digest();
  }

  #join(id: EntityId): void {
    if (!addComponent(this.#membership.world, id, this.key)) return;
    if (this.count++ === 0) this.#board.occupancy++;
    this.revision++;
    for (const watcher of this.watchers) watcher.stale = true;
  }

  #leave(id: EntityId): void {
    removeComponent(this.#membership.world, id, this.key);
    if (--this.count === 0) this.#board.occupancy++;
    this.revision++;
    for (const watcher of this.watchers) watcher.stale = true;
  }

  #reserve(rows: number): void {
    if (rows <= this.#capacity) return;
    const from = this.#frozenEnd > 0 ? 0 : this.rows.start;
    const to = Math.min(this.rows.end, this.#capacity);
    this.#capacity = Math.max(16, rows + (rows >> 1));
    for (const column of this.columns) {
      column.grow(this.#capacity, from, to);
      this.arrays[column.name] = column.cells;
    }
  }
}
