import { Not, query as match } from 'bitecs';
import { BitSet } from './bit-set.ts';
import type { AnyComponent } from './component.ts';
import type { EntityId } from './entity.ts';
import type { Membership } from './membership.ts';
import type { Store } from './store.ts';
import type { SwitchBoard, Switches } from './switches.ts';

interface QuerySource {
  readonly membership: Membership;
  readonly board: SwitchBoard;
  /** Of whole entities. */
  readonly switches: Switches;
}

interface Exclusion {
  readonly kind: 'exclusion';
  readonly component: AnyComponent;
}

/** A component that entities must have, or `not(component)` for one they must lack. */
export type QueryTerm = AnyComponent | Exclusion;

/** In a query, leaves out the entities that have this component, enabled or not. */
export function not(component: AnyComponent): Exclusion {
  return { kind: 'exclusion', component };
}

/** The ids from `start` up to, but not including, `end`. */
export interface Span {
  readonly start: EntityId;
  readonly end: EntityId;
}

/** The entities that match some terms, kept up to date. */
export interface Query {
  /** In ascending order, whatever the world's history. Changes never alter a list you hold. */
  readonly entities: readonly EntityId[];
  /** The same ids as unbroken stretches, for the hottest loops: counting beats looking up. */
  readonly spans: readonly Span[];
}

/** bitecs says which entities match. This leaves out those switched off, and sorts the rest. */
export class CachedQuery implements Query {
  stale = true;
  #entities: readonly EntityId[] = [];
  #spans: readonly Span[] = [];
  #spanned = this.#entities;
  #seenRevision = 0;
  readonly #matching = new BitSet();
  readonly #listed = new BitSet();
  readonly #membership: Membership;
  readonly #board: SwitchBoard;
  readonly #required: readonly Store[];
  readonly #switchedOff: readonly BitSet[];
  readonly #terms: unknown[];

  constructor(source: QuerySource, required: readonly Store[], excluded: readonly Store[]) {
    this.#membership = source.membership;
    this.#board = source.board;
    this.#required = required;
    this.#switchedOff = [source, ...required].map(({ switches }) => switches.off);
    this.#terms = [...required.map(({ key }) => key), ...excluded.map(({ key }) => Not(key))];
    for (const store of [...required, ...excluded]) store.watchers.push(this);
  }

  get entities(): readonly EntityId[] {
    if (this.stale || this.#seenRevision !== this.#board.revision) this.#refresh();
    return this.#entities;
  }

  /** Whether nothing has one of the components that it needs. */
  get barren(): boolean {
    return this.#required.some((store) => store.count === 0);
  }

  get spans(): readonly Span[] {
    return this.spansOf(this.entities);
  }

  /** Takes the list, since a running system's may be older than the query's. */
  spansOf(entities: readonly EntityId[]): readonly Span[] {
    if (entities === this.#spanned) return this.#spans;
    const spans: Span[] = [];
    for (let first = 0, i = 1; i <= entities.length; i++) {
      if (i < entities.length && entities[i] === entities[i - 1] + 1) continue;
      spans.push({ start: entities[first], end: entities[i - 1] + 1 });
      first = i;
    }
    this.#spanned = entities;
    this.#spans = spans;
    return spans;
  }

  #refresh(): void {
    if (this.stale) this.#match();
    const changed = this.#sift(this.stale ? this.#matching : this.#board.touched);
    if (changed || this.stale) this.#entities = this.#listed.toArray();
    this.stale = false;
    this.#seenRevision = this.#board.revision;
  }

  #match(): void {
    const matching = this.#matching;
    matching.clear();
    this.#listed.clear();
    // bitecs scans every entity on first seeing a query, which an unused one need never pay for.
    if (this.barren) return;
    const ids = match(this.#membership.world, this.#terms);
    for (let i = 0; i < ids.length; i++) matching.add(ids[i]);
    if (ids.length === 0) return;
    this.#listed.cover(matching.firstWord);
    this.#listed.cover(matching.endWord - 1);
  }

  /** Brings the list's bits up to date within a stretch. Returns whether any changed. */
  #sift(stretch: BitSet): boolean {
    const matching = this.#matching;
    const listed = this.#listed.words;
    const end = Math.min(stretch.endWord, matching.endWord);
    let changed = false;
    for (let word = Math.max(stretch.firstWord, matching.firstWord); word < end; word++) {
      let bits = matching.words[word];
      if (bits === 0) continue;
      for (const off of this.#switchedOff) bits &= ~off.wordAt(word);
      changed ||= bits !== listed[word];
      listed[word] = bits;
    }
    return changed;
  }
}
