import { quote, UsageError } from '../errors.ts';
import type { Fields, PartialValues } from '../fields/field.ts';
import type { Hasher } from '../hasher.ts';
import type { AnyComponent } from './component.ts';
import { EntityTable } from './entity-table.ts';
import type { SavedEntities } from './entity-table.ts';
import type { EntityId } from './entity.ts';
import { Frozen } from './frozen.ts';
import { createMembership } from './membership.ts';
import { CachedQuery } from './query.ts';
import type { QueryTerm } from './query.ts';
import { Store } from './store.ts';
import type { SavedStore } from './store.ts';
import { SwitchBoard, Switches } from './switches.ts';

export interface SavedStorage {
  readonly entities: SavedEntities;
  readonly off: readonly EntityId[];
  /** In the order of `Storage.stores`, which only ever gets longer. */
  readonly stores: readonly SavedStore[];
}

type Change =
  | { readonly op: 'add'; id: EntityId; store: Store; values: PartialValues<Fields> | undefined }
  | { readonly op: 'remove'; id: EntityId; store: Store }
  | { readonly op: 'destroy'; id: EntityId };

/** A world's entities and component data, and the changes to them that are waiting. */
export class Storage {
  readonly membership = createMembership();
  readonly board = new SwitchBoard();
  /** Of whole entities. */
  readonly switches = new Switches(this.board);
  readonly entities = new EntityTable(this.membership);
  readonly stores: Store[] = [];
  /** While set, changes wait for `flush`, so columns and query results hold still. */
  deferring = false;
  #frozen = false;
  readonly #bySlot: (Store | undefined)[] = [];
  readonly #holderQueries: (CachedQuery | undefined)[] = [];
  readonly #queries = new Map<string, CachedQuery>();
  readonly #waiting: Change[] = [];

  get frozen(): boolean {
    return this.#frozen;
  }

  storeOf(component: AnyComponent): Store {
    return this.#bySlot[component.slot] ?? this.#register(component);
  }

  query(terms: readonly QueryTerm[]): CachedQuery {
    if (terms.length !== 1 || terms[0].kind !== 'component') return this.#findQuery(terms);
    // Systems ask for the holders of one component in every tick.
    return (this.#holderQueries[terms[0].slot] ??= this.#findQuery(terms));
  }

  #findQuery(terms: readonly QueryTerm[]): CachedQuery {
    const required: Store[] = [];
    const excluded: Store[] = [];
    for (const term of terms) {
      if (term.kind === 'exclusion') excluded.push(this.storeOf(term.component));
      else required.push(this.storeOf(term));
    }
    if (required.length === 0) {
      throw new UsageError('A query needs at least one component that entities must have.');
    }
    const key = [required, excluded]
      .map((stores) => stores.map(({ component }) => component.slot).toSorted((a, b) => a - b))
      .join('-');
    let query = this.#queries.get(key);
    if (!query) {
      query = new CachedQuery(this, required, excluded);
      this.#queries.set(key, query);
    }
    return query;
  }

  add(id: EntityId, store: Store, values: PartialValues<Fields> | undefined): void {
    // The caller may reuse its values object before the change is applied.
    if (this.deferring)
      this.#waiting.push({ op: 'add', id, store, values: values && { ...values } });
    else store.add(id, values);
  }

  remove(id: EntityId, store: Store): void {
    if (this.deferring) this.#waiting.push({ op: 'remove', id, store });
    else store.remove(id);
  }

  destroy(id: EntityId): void {
    this.entities.retire(id);
    if (this.deferring) this.#waiting.push({ op: 'destroy', id });
    else this.#release(id);
  }

  /** Whether the running system has destroyed the entity, which is then still in its query. */
  isDoomed(id: EntityId): boolean {
    const { aliveCount, sparse } = this.membership.index;
    return this.deferring && sparse[id] < aliveCount && !this.entities.isAlive(id);
  }

  isWaitingFor(id: EntityId, store: Store): boolean {
    return this.#waiting.some(
      (change) => change.op === 'add' && change.id === id && change.store === store,
    );
  }

  /** Lets some changes jump the queue. */
  atOnce<T>(change: () => T): T {
    const { deferring } = this;
    this.deferring = false;
    try {
      return change();
    } finally {
      this.deferring = deferring;
    }
  }

  flush(): void {
    if (this.#waiting.length === 0) return;
    for (const change of this.#waiting) {
      if (change.op === 'add') change.store.add(change.id, change.values);
      else if (change.op === 'remove') change.store.remove(change.id);
      else this.#release(change.id);
    }
    this.#waiting.length = 0;
  }

  freeze(): void {
    const tags = this.storeOf(Frozen);
    for (let id = 1; id < this.entities.end; id++) {
      if (this.entities.isAlive(id)) tags.add(id, undefined);
    }
    this.#frozen = true;
    this.entities.freeze();
    for (const store of this.stores) {
      if (store.component.freezes) store.freeze(this.entities.firstLoose);
    }
  }

  save(): SavedStorage {
    const stores = this.stores.map((store) => store.save());
    return { entities: this.entities.save(), off: this.switches.save(), stores };
  }

  load(saved: SavedStorage): void {
    this.stores.forEach((store, index) => store.dropNewHolders(saved.stores[index]));
    this.entities.load(saved.entities);
    this.switches.load(saved.off);
    saved.stores.forEach((store, index) => this.stores[index].load(store));
  }

  /** Stores appear when first touched, so neither their order nor the empty ones may count. */
  hash(hasher: Hasher): void {
    this.entities.hash(hasher);
    this.switches.hash(hasher);
    const hashed = this.stores.filter((store) => store.count > 0 && !store.component.cosmetic);
    hashed.sort((a, b) => (a.component.name < b.component.name ? -1 : 1));
    for (const store of hashed) store.hash(hasher);
  }

  #release(id: EntityId): void {
    for (const store of this.stores) if (store.count > 0) store.remove(id);
    this.switches.set(id, true);
    this.entities.release(id);
  }

  #register(component: AnyComponent): Store {
    if (component.kind !== 'component') {
      const what = quote(component.name ?? component);
      throw new UsageError(`${what} is not a component. Make one with component(name, fields).`);
    }
    if (this.stores.some((store) => store.component.name === component.name)) {
      throw new UsageError(
        `Two different components are named ${component.name}. Rename one, or share one definition.`,
      );
    }
    const store = new Store(component, this.membership, this.board);
    this.stores.push(store);
    while (this.#bySlot.length < component.slot) this.#bySlot.push(undefined);
    this.#bySlot[component.slot] = store;
    return store;
  }
}
