import type { Component } from './entities/component.ts';
import type { EntityId } from './entities/entity.ts';
import { quote, UsageError } from './errors.ts';
import type { Columns } from './fields/column.ts';
import type { Fields, FieldSpec } from './fields/field.ts';
import { service } from './service.ts';
import type { Service } from './service.ts';
import type { World } from './world.ts';

/** Finds things that levels refer to by number, such as groups and items: one entity for each. */
export interface Directory<F extends Fields> {
  /** Indexed by row. Take a field from it after `ensure`, which may replace the arrays. */
  readonly columns: Columns<F>;
  /** Rows run from 0 up to this, in order of creation. */
  readonly size: number;
  /** The row of a number, or -1 if nothing has needed it yet. */
  find(id: number): number;
  /** The row of a number, whose entity is spawned now if there is none. */
  ensure(id: number): number;
  entityAt(row: number): EntityId;
}

class Listing<F extends Fields> implements Directory<F> {
  readonly columns: Columns<F>;
  readonly #world: World;
  readonly #component: Component;
  readonly #entities: EntityId[] = [];
  /** Rows plus one, by number. */
  #rows = new Int32Array(64);

  constructor(world: World, component: Component) {
    this.#world = world;
    this.#component = component;
    this.columns = world.columns(component) as Columns<F>;
    this.#relist();
    world.onRestore(() => this.#relist());
  }

  get size(): number {
    return this.#entities.length;
  }

  find(id: number): number {
    return id >= 0 && id < this.#rows.length ? this.#rows[id] - 1 : -1;
  }

  ensure(id: number): number {
    const row = this.find(id);
    if (row >= 0) return row;
    return this.#list(id, this.#world.idOf(this.#world.spawnNow(this.#component({ id }))));
  }

  entityAt(row: number): EntityId {
    return this.#entities[row];
  }

  #list(id: number, entity: EntityId): number {
    if (id >= this.#rows.length) {
      const grown = new Int32Array(id * 2);
      grown.set(this.#rows);
      this.#rows = grown;
    }
    const row = this.#world.rowOf(entity, this.#component);
    this.#entities[row] = entity;
    this.#rows[id] = row + 1;
    return row;
  }

  #relist(): void {
    const { id } = this.#world.columns(this.#component);
    this.#rows.fill(0);
    this.#entities.length = 0;
    for (const entity of this.#world.query(this.#component).entities) {
      this.#list(id[this.#world.rowOf(entity, this.#component)], entity);
    }
  }
}

/**
 * Describes the directory of a sparse component whose `id` field is a small whole number. Its
 * entities come from `ensure` alone and are never destroyed, so a row holds until a restore.
 */
export function directory<F extends Fields & { readonly id: FieldSpec }>(
  component: Component<F>,
): Service<Directory<F>> {
  if (!component.sparse) {
    throw new UsageError(`A directory of ${quote(component.name)} needs { sparse: true } on it.`);
  }
  const create = (world: World): Directory<F> => new Listing(world, component as Component);
  return service(`${component.name} directory`, create);
}
