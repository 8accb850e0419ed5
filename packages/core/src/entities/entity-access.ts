import { quote, UsageError } from '../errors.ts';
import { checkValues } from '../fields/check.ts';
import type { Columns } from '../fields/column.ts';
import type { Fields, PartialValues, Values } from '../fields/field.ts';
import type { Entities } from '../world.ts';
import type { AnyComponent, Attachment, Component } from './component.ts';
import { createCursor } from './cursor.ts';
import type { Cursor } from './cursor.ts';
import { ID_LIMIT } from './entity.ts';
import type { Entity, EntityId } from './entity.ts';
import { EntityPool } from './pool.ts';
import type { Pool, PoolDescription } from './pool.ts';
import type { Query, QueryTerm } from './query.ts';
import { NO_ROW } from './rows.ts';
import { Storage } from './storage.ts';
import type { Store } from './store.ts';

type Part = AnyComponent | Attachment;

function bareId(entity: Entity | EntityId): EntityId {
  return (entity as number) & (ID_LIMIT - 1);
}

/** The entity half of a world: checks each call, then hands it to the storage. */
export abstract class EntityAccess implements Entities {
  protected readonly storage = new Storage();
  readonly #pools = new Map<PoolDescription, Pool>();

  /** An error that also names the running system, if there is one. */
  protected abstract misuse(message: string): UsageError;
  /** Throws when a frame system is running. */
  protected abstract refuseInFrame(verb: string): void;

  get entityCount(): number {
    return this.storage.entities.count;
  }

  get components(): readonly AnyComponent[] {
    return this.storage.stores.map((store) => store.component);
  }

  get firstLooseId(): EntityId {
    return this.storage.entities.firstLoose;
  }

  spawn(...parts: readonly Part[]): Entity {
    this.refuseInFrame('spawn an entity');
    // A bad part must fail before there is an entity to leave half made.
    for (const part of parts) this.#storeOfPart(part);
    const id = this.storage.entities.create();
    for (const part of parts) this.#attach(id, part);
    return this.storage.entities.handleOf(id);
  }

  spawnNow(...parts: readonly Part[]): Entity {
    return this.storage.atOnce(() => this.spawn(...parts));
  }

  destroy(entity: Entity | EntityId): void {
    this.refuseInFrame('destroy an entity');
    if (this.#isDoomed(entity)) return;
    const id = this.#living(entity, 'destroy');
    if (id < this.firstLooseId) {
      throw this.misuse(
        `Entity ${id} is part of the frozen level, so it cannot be destroyed. ` +
          'Switch it off with a field, or spawn it after world.freeze().',
      );
    }
    this.storage.destroy(id);
  }

  isAlive(entity: Entity | EntityId): boolean {
    return this.storage.entities.isAlive(entity);
  }

  add(entity: Entity | EntityId, ...parts: readonly Part[]): void {
    this.refuseInFrame('add a component');
    if (this.#isDoomed(entity)) return;
    for (const part of parts) {
      const { component } = this.#storeOfPart(part);
      this.#refuseFrozen(this.#living(entity, 'add', component), component);
    }
    for (const part of parts) this.#attach(bareId(entity), part);
  }

  addNow(entity: Entity | EntityId, ...parts: readonly Part[]): void {
    if (!this.#isDoomed(entity)) this.storage.atOnce(() => this.add(entity, ...parts));
  }

  remove(entity: Entity | EntityId, ...components: readonly AnyComponent[]): void {
    this.refuseInFrame('remove a component');
    if (this.#isDoomed(entity)) return;
    for (const component of components) {
      const id = this.#living(entity, 'remove', component);
      this.#refuseFrozen(id, component);
      this.storage.remove(id, this.storage.storeOf(component));
    }
  }

  has(entity: Entity | EntityId, component: AnyComponent): boolean {
    return this.isAlive(entity) && this.storage.storeOf(component).has(bareId(entity));
  }

  setEnabled(entity: Entity | EntityId, enabled: boolean, component?: AnyComponent): void {
    this.refuseInFrame('switch anything on or off');
    const store = component && this.storage.storeOf(component);
    const id = bareId(entity);
    if (store) this.#heldRow(entity, store, 'switch');
    else this.idOf(entity);
    if (component) this.#refuseFrozen(id, component);
    else if (id < this.firstLooseId) {
      throw this.misuse(
        `Entity ${id} is part of the frozen level. Switch a group of it off instead.`,
      );
    }
    (store ?? this.storage).switches.set(id, enabled);
  }

  isEnabled(entity: Entity | EntityId, component?: AnyComponent): boolean {
    if (!(component ? this.has(entity, component) : this.isAlive(entity))) return false;
    const { switches } = component ? this.storage.storeOf(component) : this.storage;
    return !switches.off.has(bareId(entity));
  }

  poolOf(description: PoolDescription): Pool {
    let pool = this.#pools.get(description);
    if (!pool) {
      pool = new EntityPool(description, this, this.storage, {
        misuse: (message) => this.misuse(message),
        refuseInFrame: (verb) => this.refuseInFrame(verb),
      });
      this.#pools.set(description, pool);
    }
    return pool;
  }

  countOf(component: AnyComponent): number {
    return this.storage.storeOf(component).count;
  }

  get<F extends Fields>(entity: Entity | EntityId, component: Component<F>): Values<F> {
    const store = this.storage.storeOf(component);
    return store.read(this.#heldRow(entity, store, 'get')) as Values<F>;
  }

  set<F extends Fields>(
    entity: Entity | EntityId,
    component: Component<F>,
    values: PartialValues<F>,
  ): void {
    if (!component.cosmetic) this.refuseInFrame(`set ${component.name}`);
    const store = this.storage.storeOf(component);
    const row = this.#heldRow(entity, store, 'set');
    this.#refuseFrozen(bareId(entity), component);
    checkValues(component.name, component.fields, values);
    store.write(row, values);
  }

  flush(): void {
    this.storage.flush();
  }

  idOf(entity: Entity | EntityId): EntityId {
    return this.#isDoomed(entity) ? bareId(entity) : this.#living(entity, 'look up');
  }

  entityOf(id: EntityId): Entity {
    return this.storage.entities.handleOf(this.#living(id, 'refer to'));
  }

  rowOf(id: EntityId, component: AnyComponent): number {
    return this.storage.storeOf(component).rows.rowOf(id);
  }

  holderOf(row: number, component: AnyComponent): EntityId {
    return this.storage.storeOf(component).rows.holderOf(row);
  }

  revisionOf(component: AnyComponent): number {
    return this.storage.storeOf(component).revision;
  }

  columns<F extends Fields>(component: Component<F>): Columns<F> {
    return this.storage.storeOf(component).arrays as Columns<F>;
  }

  cursor<F extends Fields>(component: Component<F>): Cursor<F> {
    return createCursor(this.storage.storeOf(component), (id) =>
      this.misuse(`Entity ${id} has no ${component.name} for a cursor to show. Check world.has.`),
    );
  }

  pool<F extends Fields, K extends keyof F & string>(
    component: Component<F>,
    field: K,
  ): readonly Values<F>[K][] {
    for (const { name, pool } of this.storage.storeOf(component).columns) {
      if (name === field && pool) return pool.values as Values<F>[K][];
    }
    throw this.misuse(
      `${component.name}.${field} is not a text, list or record field. Read its column instead.`,
    );
  }

  query(...terms: readonly QueryTerm[]): Query {
    return this.storage.query(terms);
  }

  freeze(): void {
    if (this.storage.frozen || this.storage.deferring) {
      throw this.misuse('Call world.freeze() once, outside any system, after loading the level.');
    }
    this.storage.freeze();
  }

  #storeOfPart(part: Part): Store {
    if (typeof part === 'function') return this.storage.storeOf(part);
    if (typeof part === 'object' && part !== null && 'component' in part) {
      return this.storage.storeOf(part.component);
    }
    throw this.misuse(
      `Expected a component, such as Position or Position({ x: 1 }), not ${quote(part)}.`,
    );
  }

  #attach(id: EntityId, part: Part): void {
    const values = typeof part === 'function' ? undefined : (part as Attachment).values;
    this.storage.add(id, this.#storeOfPart(part), values);
  }

  /** Destroyed by the running system, which may well meet it again further down its list. */
  #isDoomed(entity: Entity | EntityId): boolean {
    if (!this.storage.isDoomed(bareId(entity))) return false;
    return (entity as number) < ID_LIMIT || this.storage.entities.wasLast(entity as Entity);
  }

  #living(entity: Entity | EntityId, verb: string, component?: AnyComponent): EntityId {
    if (this.isAlive(entity)) return bareId(entity);
    const action = component ? `${verb} ${component.name} on` : verb;
    const state =
      (entity as number) >= ID_LIMIT
        ? `entity ${bareId(entity)}: it was destroyed, so this reference is stale`
        : `entity ${quote(entity)}: there is none`;
    throw this.misuse(`Cannot ${action} ${state}. Check world.isAlive(entity) first.`);
  }

  #heldRow(entity: Entity | EntityId, store: Store, verb: string): number {
    const readable = this.isAlive(entity) || this.#isDoomed(entity);
    const id = readable ? bareId(entity) : this.#living(entity, verb, store.component);
    const row = store.rows.rowOf(id);
    if (row !== NO_ROW) return row;
    const remedy = this.storage.isWaitingFor(id, store)
      ? 'It arrives when the system returns: give the values with the component, or call world.flush()'
      : 'Add it first, or check world.has';
    throw this.misuse(`Entity ${id} has no ${store.component.name} to ${verb}. ${remedy}.`);
  }

  #refuseFrozen(id: EntityId, { name, freezes }: AnyComponent): void {
    if (!freezes || id >= this.firstLooseId) return;
    throw this.misuse(
      `Entity ${id} is part of the frozen level, so its ${name} cannot change. ` +
        'Spawn what moves after world.freeze().',
    );
  }
}
