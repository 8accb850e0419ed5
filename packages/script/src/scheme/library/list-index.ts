import type { Machine } from '../machine.ts';
import { Pair } from '../values.ts';
import type { SchemeValue } from '../values.ts';

/** Nearer the head than this, walking is as quick. */
const SHORTEST = 16;
const MOST_LISTS = 4;
/** A circular list has no end, so an index must have. */
const LONGEST = 1 << 20;

/** Remembers the pairs of the long lists that were indexed last. Levels use lists as arrays. */
export class ListIndex {
  readonly #machine: Machine;
  #known: Pair[][] = [];

  constructor(machine: Machine) {
    this.#machine = machine;
  }

  /** Call it when a `cdr` changes. */
  forget(): void {
    if (this.#known.length > 0) this.#known = [];
  }

  /** The pair that holds an item, if the list is that long. */
  pairAt(list: SchemeValue, index: number): Pair | undefined {
    if (!(list instanceof Pair)) return undefined;
    const pairs = index < SHORTEST || index > LONGEST ? undefined : this.#pairsOf(list);
    const start = pairs ? Math.min(index, pairs.length - 1) : 0;
    let pair = pairs ? pairs[start] : list;
    for (let at = start; at < index; at++) {
      if (!(pair.cdr instanceof Pair)) return undefined;
      this.#machine.charge(1);
      pair = pair.cdr;
      pairs?.push(pair);
    }
    return pair;
  }

  #pairsOf(list: Pair): Pair[] {
    for (const pairs of this.#known) if (pairs[0] === list) return pairs;
    this.#known = [[list], ...this.#known.slice(0, MOST_LISTS - 1)];
    return this.#known[0];
  }
}
