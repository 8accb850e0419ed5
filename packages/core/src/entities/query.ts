import { Not, query as match } from 'bitecs';
import type { AnyComponent } from './component.ts';
import type { EntityId } from './entity.ts';
import type { Membership } from './membership.ts';
import type { Store } from './store.ts';

interface Exclusion {
  readonly kind: 'exclusion';
  readonly component: AnyComponent;
}

/** A component that entities must have, or `not(component)` for one they must lack. */
export type QueryTerm = AnyComponent | Exclusion;

/** In a query, leaves out the entities that have this component. */
export function not(component: AnyComponent): Exclusion {
  return { kind: 'exclusion', component };
}

/** The entities that match some terms, kept up to date. */
export interface Query {
  /** In ascending order, whatever the world's history. Changes never alter a list you hold. */
  readonly entities: readonly EntityId[];
}

export class CachedQuery implements Query {
  stale = true;
  #entities: readonly EntityId[] = [];
  readonly #membership: Membership;
  readonly #required: readonly Store[];
  readonly #terms: unknown[];

  constructor(membership: Membership, required: readonly Store[], excluded: readonly Store[]) {
    this.#membership = membership;
    this.#required = required;
    this.#terms = [...required.map(({ key }) => key), ...excluded.map(({ key }) => Not(key))];
    for (const store of [...required, ...excluded]) store.watchers.push(this);
  }

  get entities(): readonly EntityId[] {
    if (this.stale) {
      // bitecs scans every entity on first seeing a query, which an unused one need never pay for.
      const empty = this.#required.some((store) => store.count === 0);
      this.#entities = empty ? [] : ascending(match(this.#membership.world, this.#terms));
      this.stale = false;
    }
    return this.#entities;
  }
}

/** Scratch space, all zero between calls. */
let marks = new Int32Array(64);

/** Sorts distinct ids in time that follows their count and spread. */
function ascending(ids: ArrayLike<EntityId>): EntityId[] {
  let firstWord = marks.length;
  let lastWord = -1;
  for (let i = 0; i < ids.length; i++) {
    const word = ids[i] >>> 5;
    if (word >= marks.length) {
      const grown = new Int32Array(word * 2);
      grown.set(marks);
      marks = grown;
    }
    marks[word] |= 1 << ids[i];
    if (word < firstWord) firstWord = word;
    if (word > lastWord) lastWord = word;
  }
  const sorted: EntityId[] = [];
  for (let word = firstWord; word <= lastWord; word++) {
    for (let bits = marks[word]; bits !== 0; bits &= bits - 1) {
      sorted.push((word << 5) + 31 - Math.clz32(bits & -bits));
    }
    marks[word] = 0;
  }
  return sorted;
}
