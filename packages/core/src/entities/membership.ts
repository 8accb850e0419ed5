import { $internal, createEntityIndex, createWorld } from 'bitecs';
import type { InternalWorld, World } from 'bitecs';

export type EntityIndex = ReturnType<typeof createEntityIndex>;

/** The bitecs side of a world: it hands out ids, and matches entities against queries. */
export interface Membership {
  readonly world: World;
  readonly index: EntityIndex;
}

class DiscardingSet extends Set<unknown> {
  override add(): this {
    return this;
  }
}

/**
 * Stands in for bitecs's map from each entity to a Set of its components, which only its relations
 * and reflection read. The real one costs 200 bytes an entity, and among 250,000 entities it slows
 * reusing an id to over 100 µs.
 */
class DiscardingMap extends Map<number, Set<unknown>> {
  readonly #nothing = new DiscardingSet();

  override get(): Set<unknown> {
    return this.#nothing;
  }

  override set(): this {
    return this;
  }
}

export function createMembership(): Membership {
  const index = createEntityIndex();
  const world = createWorld(index);
  (world as unknown as InternalWorld)[$internal].entityComponents = new DiscardingMap();
  return { world, index };
}
