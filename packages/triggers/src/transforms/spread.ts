import { createRandom, service } from 'tickwork';
import type { EntityId, NumberField } from 'tickwork';
import { amount } from './fields.ts';

const spread = {
  ...amount,
  doc: 'Each object has its own share of this, from -1 to 1, added.',
} as const;

type Varied<Name extends string, F> = Record<Name, F> & Record<`${Name}Spread`, typeof spread>;

/** A field, and a second one for how much it differs from object to object. */
export function varied<const Name extends string, const F extends NumberField>(
  name: Name,
  field: F,
): Varied<Name, F> {
  return { [name]: field, [`${name}Spread`]: spread } as Varied<Name, F>;
}

const TABLE_BITS = 12;
const MOST_SLOTS = 32;
/** Scatters neighbouring ids over the table. */
const SCATTER = 0x9e3779b1;

/** Gives each object numbers of its own, which depend only on the world's seed. */
export class Shares {
  readonly #table: Float64Array;

  constructor(seed: number) {
    const random = createRandom(seed);
    const length = (1 << TABLE_BITS) + MOST_SLOTS;
    this.#table = Float64Array.from({ length }, () => random.range(-1, 1));
  }

  /** From -1 to 1. Settings that should vary apart from one another take different slots. */
  of(id: EntityId, slot: number): number {
    return this.#table[(Math.imul(id, SCATTER) >>> (32 - TABLE_BITS)) + slot];
  }
}

export const ObjectShares = service('ObjectShares', (world) => new Shares(world.seed));
