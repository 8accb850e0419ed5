import { quote, UsageError } from '../errors.ts';
import { valueProblem } from '../fields/check.ts';
import type { Hasher } from '../hasher.ts';

/** A number or switch that can be changed while the game runs. */
export interface TunableSpec {
  readonly value: number | boolean;
  readonly min?: number;
  readonly max?: number;
  readonly step?: number;
  readonly unit?: string;
  readonly doc?: string;
}

export type TunableSpecs = { readonly [name: string]: TunableSpec };

export type TunableValues<T extends TunableSpecs> = {
  readonly [K in keyof T]: T[K]['value'] extends number
    ? number
    : T[K]['value'] extends boolean
      ? boolean
      : number | boolean;
};

/** One tunable of one world. */
export interface Tunable {
  /** `system.key`, as `world.tune` takes it. Every system has `system.enabled`. */
  readonly name: string;
  /** Its description, whose `value` is the default. */
  readonly spec: TunableSpec;
  readonly value: number | boolean;
  /** Belongs to a frame system, so it is not recorded, rewound or hashed. */
  readonly cosmetic: boolean;
}

export type LiveValues = Record<string, number | boolean>;

export type SavedTunables = ReadonlyMap<string, number | boolean>;

function specProblem(spec: TunableSpec, value: unknown): string | undefined {
  const { min, max } = spec;
  return valueProblem(typeof spec.value === 'boolean' ? 'bool' : { type: 'f64', min, max }, value);
}

export function checkTunables(systemName: string, specs: TunableSpecs): void {
  for (const [key, spec] of Object.entries(specs)) {
    const problem =
      key === 'enabled'
        ? ' is the switch that every system has. Choose another name'
        : specProblem(spec, spec.value);
    if (problem) throw new UsageError(`Tunable ${systemName}.${key}${problem}.`);
  }
}

class Entry implements Tunable {
  readonly name: string;
  spec: TunableSpec;
  cosmetic: boolean;
  readonly #values: LiveValues;
  readonly #key: string;

  constructor(
    owner: string,
    key: string,
    spec: TunableSpec,
    values: LiveValues,
    cosmetic: boolean,
  ) {
    this.name = `${owner}.${key}`;
    this.spec = spec;
    this.cosmetic = cosmetic;
    this.#values = values;
    this.#key = key;
    values[key] = spec.value;
  }

  get value(): number | boolean {
    return this.#values[this.#key];
  }

  set value(value: number | boolean) {
    this.#values[this.#key] = value;
  }

  /** A tuned value stays, unless the edit gave a new default or a range that leaves it out. */
  redescribe(spec: TunableSpec, cosmetic: boolean): void {
    if (spec.value !== this.spec.value || specProblem(spec, this.value)) this.value = spec.value;
    this.spec = spec;
    this.cosmetic = cosmetic;
  }
}

/** Every tunable of a world. */
export class Tunables {
  #entries = new Map<string, Entry>();
  #earlier = new Map<string, Entry>();
  readonly #values = new Map<string, LiveValues>();

  /** Drops every tunable. Those that are then registered again carry on as they were. */
  startOver(): void {
    this.#earlier = new Map([...this.#earlier, ...this.#entries]);
    this.#entries = new Map();
  }

  /** Returns the object from which the system reads its values. */
  register(owner: string, specs: TunableSpecs, cosmetic: boolean): LiveValues {
    const values = this.#values.get(owner) ?? {};
    this.#values.set(owner, values);
    for (const [key, spec] of Object.entries({ enabled: { value: true }, ...specs })) {
      const earlier = this.#earlier.get(`${owner}.${key}`);
      earlier?.redescribe(spec, cosmetic);
      const entry = earlier ?? new Entry(owner, key, spec, values, cosmetic);
      this.#entries.set(entry.name, entry);
    }
    return values;
  }

  list(): Tunable[] {
    return [...this.#entries.values()];
  }

  find(name: string): Tunable | undefined {
    return this.#entries.get(name);
  }

  problemWith(name: string, value: unknown): string | undefined {
    const entry = this.#entries.get(name);
    if (!entry) {
      return `There is no tunable ${quote(name)}. Use "system.key", as world.tunables lists them.`;
    }
    const problem = specProblem(entry.spec, value);
    return problem && `Tunable ${name}${problem}.`;
  }

  /** Returns whether that changed anything. */
  set(name: string, value: number | boolean): boolean {
    const problem = this.problemWith(name, value);
    if (problem) throw new UsageError(problem);
    const entry = this.#entries.get(name) as Entry;
    if (entry.value === value) return false;
    entry.value = value === 0 ? 0 : value;
    return true;
  }

  /** Only those that differ from their defaults. */
  save(): SavedTunables {
    const changed = new Map<string, number | boolean>();
    for (const { name, spec, value, cosmetic } of this.#entries.values()) {
      if (!cosmetic && value !== spec.value) changed.set(name, value);
    }
    return changed;
  }

  load(saved: SavedTunables): void {
    for (const entry of this.#entries.values()) {
      if (!entry.cosmetic) entry.value = saved.get(entry.name) ?? entry.spec.value;
    }
  }

  hash(hasher: Hasher): void {
    for (const [name, value] of this.save()) hasher.text(name).number(Number(value));
  }
}
