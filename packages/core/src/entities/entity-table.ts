import { addEntity, removeEntity } from 'bitecs';
import { UsageError } from '../errors.ts';
import type { Hasher } from '../hasher.ts';
import { ID_LIMIT } from './entity.ts';
import type { Entity, EntityId } from './entity.ts';
import type { Membership } from './membership.ts';

/** Keeps handles within the integers that a double holds exactly. */
const GENERATION_MASK = 0x1fff_ffff;

export interface SavedEntities {
  /** From the first id that is not frozen. */
  readonly generations: Uint32Array;
  /** In the order in which they will be reused. */
  readonly free: readonly EntityId[];
}

/** Which ids are alive, and which incarnation of each. An odd generation is a living one. */
export class EntityTable {
  /** Ids below this belong to the frozen level. Id 0 is never used. */
  firstLoose = 1;
  #generations = new Uint32Array(256);
  readonly #membership: Membership;

  constructor(membership: Membership) {
    this.#membership = membership;
  }

  get count(): number {
    return this.#membership.index.aliveCount;
  }

  /** One past the highest id handed out. */
  get end(): number {
    return this.#membership.index.maxId + 1;
  }

  create(): EntityId {
    if (this.end === ID_LIMIT && this.count === this.#membership.index.dense.length) {
      throw new UsageError(`A world holds at most ${ID_LIMIT - 1} entities. Destroy unused ones.`);
    }
    const id = addEntity(this.#membership.world);
    if (id >= this.#generations.length) {
      const grown = new Uint32Array(this.#generations.length * 2);
      grown.set(this.#generations);
      this.#generations = grown;
    }
    this.#generations[id]++;
    return id;
  }

  /** Makes handles to the entity stale. Its id is not reused until `release`. */
  retire(id: EntityId): void {
    this.#generations[id] = (this.#generations[id] + 1) & GENERATION_MASK;
  }

  /** Makes handles to the entity stale while it lives on, as a pooled one does. */
  renew(id: EntityId): void {
    this.#generations[id] = (this.#generations[id] + 2) & GENERATION_MASK;
  }

  release(id: EntityId): void {
    removeEntity(this.#membership.world, id);
  }

  isAlive(target: Entity | EntityId): boolean {
    const value = target as number;
    if (value < ID_LIMIT) return (this.#generations[value] & 1) === 1;
    return this.#generations[value % ID_LIMIT] === Math.floor(value / ID_LIMIT);
  }

  /** Whether a stale handle names the id's most recent holder. */
  wasLast(entity: Entity): boolean {
    const value = entity as unknown as number;
    const next = (Math.floor(value / ID_LIMIT) + 1) & GENERATION_MASK;
    return this.#generations[value % ID_LIMIT] === next;
  }

  handleOf(id: EntityId): Entity {
    return (this.#generations[id] * ID_LIMIT + id) as unknown as Entity;
  }

  /** Ids that are free now stay unused, so that everything below `firstLoose` is settled. */
  freeze(): void {
    this.firstLoose = this.end;
    this.#setFreeIds([]);
  }

  save(): SavedEntities {
    const { dense, aliveCount } = this.#membership.index;
    return {
      generations: this.#generations.slice(this.firstLoose, this.end),
      free: dense.slice(aliveCount),
    };
  }

  load({ generations, free }: SavedEntities): void {
    const { world, index } = this.#membership;
    const savedEnd = this.firstLoose + generations.length;
    const end = Math.max(this.end, savedEnd);
    const revived: EntityId[] = [];
    for (let id = this.firstLoose; id < end; id++) {
      const generation = id < savedEnd ? generations[id - this.firstLoose] : 0;
      const wasAlive = (generation & 1) === 1;
      if (wasAlive && !this.isAlive(id)) revived.push(id);
      if (!wasAlive && this.isAlive(id)) removeEntity(world, id);
      this.#generations[id] = generation;
    }
    // bitecs cannot be asked for a certain id, but it takes free ones in order.
    this.#setFreeIds([...revived, ...free]);
    for (let i = 0; i < revived.length; i++) addEntity(world);
    index.maxId = savedEnd - 1;
  }

  hash(hasher: Hasher): void {
    const { generations, free } = this.save();
    hasher.word(this.firstLoose).word(generations.length);
    for (const generation of generations) hasher.word(generation);
    for (const id of free) hasher.word(id);
  }

  #setFreeIds(ids: readonly EntityId[]): void {
    const { dense, sparse, aliveCount } = this.#membership.index;
    dense.length = aliveCount;
    for (const id of ids) sparse[id] = dense.push(id) - 1;
  }
}
