import { defaultOf, describeField } from 'tickwork';
import type { Field, Fields, FieldSpec } from 'tickwork';
import { isSame } from '../../document/values.ts';
import { labelOf } from './labels.ts';

/** Values by the names of their fields. */
export type Bag = Readonly<Record<string, unknown>>;

/** Gives a holder's new value from its present one. Undefined leaves the field out. */
export type Change<T = unknown> = (present: T) => T | undefined;

/** What the holders of a slot do not agree on. */
export const MIXED = Symbol('mixed');

/** A copy with one value changed, or left out if it is undefined. The same bag if nothing changes. */
export function withValue<B extends object>(bag: B, name: string, value: unknown): B {
  if (isSame((bag as Bag)[name], value)) return bag;
  if (value !== undefined) return { ...bag, [name]: value };
  const { [name]: _, ...rest } = bag as Bag;
  return rest as B;
}

/** Where a slot's values are kept. */
export interface Holders {
  readonly count: number;
  /** Undefined if that holder leaves the field out. */
  read(holder: number): unknown;
  /** Changes every holder, as one step that can be undone. The change is given what `read` gives. */
  write(change: (stored: unknown, holder: number) => unknown, label: string): void;
  /** For the fields of a record whose absence does not mean their default: what it does mean. */
  readonly implied?: Readonly<Record<string, (holder: number) => unknown>>;
}

/**
 * One field of any number of holders, such as the `duration` of the selected triggers. Controls know
 * nothing but slots, so that each works on objects, settings, channels and sliders alike.
 */
export class Slot<T = unknown> {
  readonly name: string;
  readonly field: Field;
  readonly #holders: Holders;
  readonly #fallback: (holder: number) => unknown;
  readonly #parts = new Map<string, Slot>();
  #changed: boolean | undefined;
  #given: ReadonlySet<string> | undefined;
  #shared: T | typeof MIXED | undefined;

  constructor(
    name: string,
    spec: FieldSpec,
    holders: Holders,
    implied?: (holder: number) => unknown,
  ) {
    this.name = name;
    this.field = describeField(spec);
    this.#holders = holders;
    const usual = defaultOf(spec);
    this.#fallback = implied ? (holder) => implied(holder) ?? usual : () => usual;
  }

  /** The value on which all holders agree. */
  get value(): T | typeof MIXED {
    return (this.#shared ??= this.#agree());
  }

  /** The value of the first holder, which stands for the rest where one has to. */
  get first(): T {
    return this.at(0);
  }

  /** What the history calls a change of it. */
  get step(): string {
    return `Change ${labelOf(this.name).replace(/^.(?=[a-z])/, (first) => first.toLowerCase())}`;
  }

  /** How many holders need to be looked at. */
  get count(): number {
    return this.#holders.count;
  }

  /** Whether any holder has another value than it would have by default. */
  get isChanged(): boolean {
    return (this.#changed ??= this.#differs());
  }

  /** The fields of a record. Anything else has none. */
  get fields(): Fields {
    return this.field.type === 'record' ? this.field.fields : {};
  }

  get parts(): Slot[] {
    return Object.keys(this.fields).map((name) => this.part(name));
  }

  at(holder: number): T {
    return (this.#holders.read(holder) ?? this.#fallback(holder)) as T;
  }

  /** A value that is the default is left out of the level. */
  update(change: Change<T>, label = this.step): void {
    this.#holders.write((stored, holder) => {
      const usual = this.#fallback(holder);
      const present = stored ?? (this.field.type === 'record' ? {} : usual);
      const next = change(present as T);
      if (next === present) return stored;
      return isSame(next, usual) || (this.field.type === 'record' && isSame(next, {}))
        ? undefined
        : next;
    }, label);
  }

  set(value: T): void {
    this.update(() => value);
  }

  reset(): void {
    this.update(() => undefined);
  }

  has(name: string): boolean {
    return Object.hasOwn(this.fields, name);
  }

  /** A field of a record. */
  part<Part = unknown>(name: string): Slot<Part> {
    const known = this.#parts.get(name);
    if (known) return known as Slot<Part>;
    const holders = this.#holders;
    const implied = holders.implied?.[name];
    const inner: Holders = {
      // Most fields of a large selection are absent from all of it, and then one stands for all.
      count: implied || this.#givenNames().has(name) ? holders.count : 1,
      read: (holder) => (holders.read(holder) as Bag | undefined)?.[name],
      write: (change, label) =>
        holders.write((stored, holder) => {
          const bag = (stored ?? {}) as Bag;
          const next = withValue(bag, name, change(bag[name], holder));
          return next === bag ? stored : isSame(next, {}) ? undefined : next;
        }, label),
    };
    const part = new Slot(name, this.fields[name], inner, implied);
    this.#parts.set(name, part);
    return part as Slot<Part>;
  }

  /** Sets several fields of a record in one step. */
  assign(values: Bag, label: string): void {
    const entries = Object.entries(values).map(([name, value]) => {
      return [name, isSame(value, defaultOf(this.fields[name])) ? undefined : value] as const;
    });
    const assigned = (bag: Bag): Bag =>
      entries.reduce((next, [name, value]) => withValue(next, name, value), bag);
    this.update((bag) => assigned(bag as Bag) as T, label);
  }

  /** An item of a list on which the holders agree. */
  item<Item = unknown>(index: number): Slot<Item> {
    const spec = this.field.type === 'list' ? this.field.of : 'text';
    const blank = describeField(spec).type === 'record' ? {} : defaultOf(spec);
    const holders = this.#holders;
    return new Slot(this.name, spec, {
      count: holders.count,
      read: (holder) => (holders.read(holder) as unknown[] | undefined)?.[index],
      write: (change, label) =>
        holders.write((stored, holder) => {
          const list = stored as unknown[] | undefined;
          if (!list || index >= list.length) return stored;
          const next = change(list[index], holder) ?? blank;
          return next === list[index] ? list : list.with(index, next);
        }, label),
    });
  }

  #givenNames(): ReadonlySet<string> {
    if (this.#given) return this.#given;
    const given = new Set<string>();
    for (let holder = 0; holder < this.count; holder++) {
      for (const name in this.#holders.read(holder) as Bag) given.add(name);
    }
    return (this.#given = given);
  }

  #differs(): boolean {
    if (this.field.type === 'record') return this.parts.some((part) => part.isChanged);
    for (let holder = 0; holder < this.count; holder++) {
      const stored = this.#holders.read(holder);
      if (stored !== undefined && !isSame(stored, this.#fallback(holder))) return true;
    }
    return false;
  }

  #agree(): T | typeof MIXED {
    const { first } = this;
    for (let holder = 1; holder < this.count; holder++) {
      if (!isSame(this.at(holder), first)) return MIXED;
    }
    return first;
  }
}
