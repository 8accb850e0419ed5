import type { Columns, Component, Fields, Values, World } from 'tickwork';
import { discard } from '../handle.ts';
import { refuseFrozen } from './bind.ts';
import { componentNamed, FieldBinding, liveRow, valuesOf } from './components.ts';
import { bindableRange, fit } from './range.ts';
import type { Range } from './range.ts';

type Route = Values<typeof FieldBinding.fields>['route'];
type Cells = Columns<Fields>[string];

/** The bindings that share a route, with their rows looked up once instead of in every tick. */
export class Batch {
  readonly #world: World;
  readonly #route: Route;
  readonly #from: Component;
  readonly #to: Component;
  readonly #range: Range;
  /** Three rows for each binding: its own, its source's and its target's. */
  readonly #rows: Int32Array;
  readonly #bindings: readonly number[];
  #rowsEnd = 0;
  #revision = -1;

  constructor(world: World, route: Route, bindings: readonly number[]) {
    this.#world = world;
    this.#route = route;
    this.#from = componentNamed(world, route.from);
    this.#to = componentNamed(world, route.to);
    this.#range = bindableRange(this.#to, route.field);
    this.#bindings = bindings;
    this.#rows = new Int32Array(3 * bindings.length);
  }

  write(): void {
    const world = this.#world;
    const revision = world.revisionOf(this.#from) + world.revisionOf(this.#to);
    if (revision !== this.#revision) this.#findRows();
    this.#revision = revision;

    const values = valuesOf(world, this.#from);
    const cells = world.columns(this.#to)[this.#route.field];
    if (this.#route.adds) this.#add(values, cells);
    else this.#set(values, cells);
  }

  #set(values: Float64Array, cells: Cells): void {
    const { scale, offset } = this.#world.columns(FieldBinding);
    const { min, max, whole } = this.#range;
    const rows = this.#rows;
    for (let i = 0, end = this.#rowsEnd; i < end; i += 3) {
      const binding = rows[i];
      const value = values[rows[i + 1]] * scale[binding] + offset[binding];
      if (!Number.isNaN(value)) cells[rows[i + 2]] = fit(value, min, max, whole);
    }
  }

  #add(values: Float64Array, cells: Cells): void {
    const { scale, offset, applied } = this.#world.columns(FieldBinding);
    const { min, max, whole } = this.#range;
    const rows = this.#rows;
    for (let i = 0, end = this.#rowsEnd; i < end; i += 3) {
      const binding = rows[i];
      const target = rows[i + 2];
      const base = cells[target] - applied[binding];
      const value = base + (values[rows[i + 1]] * scale[binding] + offset[binding]);
      if (Number.isNaN(value)) continue;
      cells[target] = fit(value, min, max, whole);
      // What the field took, so that clamping and rounding leave no drift behind.
      applied[binding] = cells[target] - base;
    }
  }

  #findRows(): void {
    const world = this.#world;
    const { source, target } = world.columns(FieldBinding);
    let end = 0;
    for (const binding of this.#bindings) {
      const sourceRow = liveRow(world, source[binding], this.#from);
      const targetRow = liveRow(world, target[binding], this.#to);
      if (sourceRow < 0 || targetRow < 0) {
        discard(world, world.holderOf(binding, FieldBinding), FieldBinding);
        continue;
      }
      refuseFrozen(world, target[binding], this.#to);
      this.#rows[end++] = binding;
      this.#rows[end++] = sourceRow;
      this.#rows[end++] = targetRow;
    }
    this.#rowsEnd = end;
  }
}

export function makeBatches(world: World, bindingCount: number): Batch[] {
  const { route } = world.columns(FieldBinding);
  const rowsByRoute = new Map<number, number[]>();
  for (let row = 0; row < bindingCount; row++) {
    const rows = rowsByRoute.get(route[row]);
    if (rows) rows.push(row);
    else rowsByRoute.set(route[row], [row]);
  }
  const routes = world.pool(FieldBinding, 'route');
  return [...rowsByRoute].map(([cell, rows]) => new Batch(world, routes[cell], rows));
}
