import { define } from './edits.ts';
import { UsageError } from './errors.ts';
import { checkFields } from './fields/check.ts';
import { withDefaults } from './fields/defaults.ts';
import type { Fields, Values } from './fields/field.ts';
import { Hasher } from './hasher.ts';

export interface ResourceOptions {
  /** One sentence, for the reference pages and the inspector. */
  readonly doc?: string;
  /** Only affects what is seen or heard: left out of the hash, and frame systems may write it. */
  readonly cosmetic?: boolean;
}

/** State that a world has once, such as a score. It is rewound and hashed like components. */
export interface Resource<
  F extends Fields = Fields,
  Name extends string = string,
> extends ResourceOptions {
  readonly kind: 'resource';
  readonly name: Name;
  readonly fields: F;
  /** Its index in each world's table of resources. */
  readonly slot: number;
}

let slotsTaken = 0;

/** Reading `slot` is quick only while all resources have one shape. */
const NO_OPTIONS = { doc: undefined, cosmetic: undefined } as unknown as ResourceOptions;

/** Describes a resource. Replace its lists and records whole: snapshots share them. */
export function resource<const Name extends string, const F extends Fields>(
  name: Name,
  fields: F,
  options: ResourceOptions = {},
): Resource<F, Name> {
  checkFields(name, fields);
  const described = {
    slot: slotsTaken++,
    kind: 'resource',
    name,
    fields,
    ...NO_OPTIONS,
    ...options,
  } as const;
  return define(`resource ${name}`, [fields, options.cosmetic], () => described);
}

type State = Record<string, unknown>;

export type SavedResources = ReadonlyMap<Resource, State>;

export function hashValues(hasher: Hasher, values: State): Hasher {
  for (const value of Object.values(values)) {
    if (typeof value === 'number') hasher.number(value);
    else hasher.text(JSON.stringify(value));
  }
  return hasher;
}

export class Resources {
  readonly states = new Map<Resource, State>();
  readonly #bySlot: (State | undefined)[] = [];

  get<F extends Fields>(described: Resource<F>): Values<F> {
    return (this.#bySlot[described.slot] ?? this.#register(described)) as Values<F>;
  }

  save(): SavedResources {
    return new Map([...this.states].map(([described, state]) => [described, { ...state }]));
  }

  /** In place, so a state object that someone holds stays the live one. */
  load(saved: SavedResources): void {
    for (const [described, state] of this.states) {
      Object.assign(state, saved.get(described) ?? withDefaults(described.fields, {}));
    }
  }

  /** Resources appear when first read, so neither their order nor the untouched ones may count. */
  hash(hasher: Hasher): void {
    const changed: string[] = [];
    for (const [{ name, fields, cosmetic }, state] of this.states) {
      if (cosmetic) continue;
      const digest = hashValues(new Hasher(), state).digest();
      const untouched = hashValues(new Hasher(), withDefaults(fields, {})).digest();
      if (digest !== untouched) changed.push(name + digest);
    }
    hasher.text(changed.toSorted().join());
  }

  #register(described: Resource): State {
    if ([...this.states.keys()].some(({ name }) => name === described.name)) {
      throw new UsageError(
        `Two different resources are named ${described.name}. Rename one, or share one definition.`,
      );
    }
    // An object of many fields that is built key by key becomes a slow dictionary. This copy is not.
    const entries = Object.entries(withDefaults(described.fields, {}));
    const state = Object.seal(Object.fromEntries(entries));
    this.states.set(described, state);
    this.#bySlot[described.slot] = state;
    return state;
  }
}
