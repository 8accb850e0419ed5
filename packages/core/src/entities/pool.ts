import type { UsageError } from '../errors.ts';
import type { Entities } from '../world.ts';
import { BitSet, lowestBit } from './bit-set.ts';
import { component } from './component.ts';
import type { AnyComponent, Attachment } from './component.ts';
import type { EntityId } from './entity.ts';
import type { Storage } from './storage.ts';
import type { Store } from './store.ts';

/** What the entities of a pool are made of. */
export interface PoolDescription {
  /** The component that marks its entities, under the pool's name. */
  readonly tag: AnyComponent;
  readonly parts: readonly (AnyComponent | Attachment)[];
}

/** Entities that are switched on and off instead of being made and destroyed: bullets, sparks. */
export interface Pool {
  /** Makes more entities, switched off. Call it outside systems, after any `world.freeze()`. */
  reserve(count: number): void;
  /**
   * Switches one on, with the pool's first values, and returns its id; or 0 if all are in use. It
   * acts at once and moves no column, so a system can write to the id straight away.
   */
  spawn(): EntityId;
  /** As `spawn`, but a full pool doubles, even inside a system, so its columns may move. */
  spawnNow(): EntityId;
  /** Switches it off, and makes references to it stale. Doing so twice is harmless. */
  despawn(id: EntityId): void;
}

/** Describes a pool. Each world has its own, from `world.poolOf`. */
export function entityPool(name: string, ...parts: PoolDescription['parts']): PoolDescription {
  return { tag: component(name, {}, { doc: `Belongs to the ${name} pool.` }), parts };
}

const FIRST_GROWTH = 16;

interface Guards {
  misuse(message: string): UsageError;
  refuseInFrame(verb: string): void;
}

/** It has no state of its own to save: its free entities are its members that are switched off. */
export class EntityPool implements Pool {
  readonly #description: PoolDescription;
  readonly #world: Entities;
  readonly #storage: Storage;
  readonly #guards: Guards;
  readonly #tags: Store;
  readonly #firstValues: readonly { store: Store; cells: readonly number[] }[];
  readonly #members = new BitSet();
  #listedAt = -1;
  /** No member below this word is free. */
  #searchFrom = 0;
  #searchedAt = -1;

  constructor(description: PoolDescription, world: Entities, storage: Storage, guards: Guards) {
    this.#description = description;
    this.#world = world;
    this.#storage = storage;
    this.#guards = guards;
    this.#tags = storage.storeOf(description.tag);
    this.#firstValues = description.parts.map((part) => {
      const { component, values } =
        'component' in part ? part : { component: part, values: undefined };
      const store = storage.storeOf(component);
      const cells = store.columns.map((column) => {
        const value = values?.[column.name];
        return value === undefined ? column.defaultCell : column.encode(value);
      });
      return { store, cells };
    });
  }

  reserve(count: number): void {
    const { tag, parts } = this.#description;
    if (this.#storage.deferring) {
      throw this.#guards.misuse(`Reserve room in the ${tag.name} pool outside any system.`);
    }
    for (let i = 0; i < count; i++) this.#world.setEnabled(this.#world.spawn(tag, ...parts), false);
  }

  spawn(): EntityId {
    this.#guards.refuseInFrame('spawn from a pool');
    const id = this.#lowestFree();
    if (id === 0) return 0;
    this.#checkNotFrozen(id);
    this.#storage.switches.set(id, true);
    this.#searchedAt = this.#storage.board.revision;
    for (const { store, cells } of this.#firstValues) {
      const row = store.rows.rowOf(id);
      if (row < 0) continue;
      const { columns } = store;
      for (let i = 0; i < cells.length; i++) columns[i].cells[row] = cells[i];
      store.switches.set(id, true);
    }
    return id;
  }

  spawnNow(): EntityId {
    const id = this.spawn();
    if (id !== 0) return id;
    this.#storage.atOnce(() => this.reserve(Math.max(this.#tags.count, FIRST_GROWTH)));
    return this.spawn();
  }

  despawn(id: EntityId): void {
    this.#guards.refuseInFrame('despawn into a pool');
    const { switches, entities, board } = this.#storage;
    if (!this.#tags.has(id)) {
      const { name } = this.#description.tag;
      throw this.#guards.misuse(
        `Entity ${id} is not from the ${name} pool. Give despawn an id from its spawn.`,
      );
    }
    if (switches.off.has(id)) return;
    const searchHolds = this.#searchedAt === board.revision;
    switches.set(id, false);
    entities.renew(id);
    this.#searchFrom = Math.min(this.#searchFrom, id >>> 5);
    if (searchHolds) this.#searchedAt = board.revision;
  }

  /** The lowest, so that which one comes next follows from the state and not from history. */
  #lowestFree(): EntityId {
    const members = this.#members;
    const { board, switches } = this.#storage;
    if (this.#listedAt !== this.#tags.revision) this.#listMembers();
    // Anyone else's switching may have freed an earlier one.
    if (this.#searchedAt !== board.revision) this.#searchFrom = members.firstWord;
    for (; this.#searchFrom < members.endWord; this.#searchFrom++) {
      const free = members.words[this.#searchFrom] & switches.off.wordAt(this.#searchFrom);
      if (free !== 0) return (this.#searchFrom << 5) + lowestBit(free);
    }
    return 0;
  }

  #listMembers(): void {
    this.#members.clear();
    for (const id of this.#tags.rows.save()) if (id !== 0) this.#members.add(id);
    this.#listedAt = this.#tags.revision;
    this.#searchFrom = this.#members.firstWord;
  }

  #checkNotFrozen(id: EntityId): void {
    if (id >= this.#storage.entities.firstLoose) return;
    const { name } = this.#description.tag;
    throw this.#guards.misuse(
      `The ${name} pool was frozen with the level. Reserve it after world.freeze().`,
    );
  }
}
