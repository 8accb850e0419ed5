import { component, UsageError } from 'tickwork';
import type { Entity, World } from 'tickwork';
import { bind } from './bindings/bind.ts';
import type { BindingHandle, BindingOptions, BindingSource } from './bindings/bind.ts';
import { heldFunction, holdFunction } from './functions.ts';
import type { Callback } from './functions.ts';
import { Handle } from './handle.ts';

const types = ['number', 'boolean', 'function'] as const;

/** Guards against parents that were edited into a circle. */
const DEEPEST = 10_000;

/** A value that is inherited from a parent until it is set. */
export const Cascade = component(
  'Cascade',
  {
    type: { type: 'enum', options: types },
    parent: 'entity',
    isSet: { type: 'bool', doc: 'Whether it has a value of its own.' },
    value: { type: 'f64', doc: 'Its own value. True is 1.' },
    defined: { type: 'bool', doc: 'Whether a function gives its value.' },
    fallback: { type: 'f64', doc: 'The value when none is set here or above.' },
  },
  { sparse: true, doc: 'A value that is inherited from a parent until it is set.' },
);

/** What a cascade can hold. */
export type CascadeValue = number | boolean | Callback;

/** The methods of a cascading value. */
export class CascadeHandle<T extends CascadeValue = number> extends Handle<
  keyof typeof Cascade.fields
> {
  readonly component = Cascade;

  /** Spawns a cascade that inherits from this one. */
  child(): CascadeHandle<T> {
    const values = { type: this.#type(), parent: this.entity, fallback: this.read('fallback') };
    const child = this.world.spawnNow(Cascade(values));
    // A child has the fallback too, in case it outlives its ancestors.
    holdFunction(this.world, child, 'fallback', heldFunction(this.world, this.entity, 'fallback'));
    return new CascadeHandle(this.world, child);
  }

  /** Nothing, or a value of the wrong type, clears it so that it inherits again. */
  set(value?: T): void {
    const type = this.#type();
    const isSet = type === 'number' ? Number.isFinite(value) : typeof value === type;
    this.write({ isSet, value: isSet && type !== 'function' ? Number(value) : 0 });
    if (type === 'function') holdFunction(this.world, this.entity, 'value', value);
  }

  /** The nearest definition's result, or else the nearest value, or else the fallback. */
  get(...extra: readonly unknown[]): T {
    const { world } = this;
    const { parent, isSet, defined } = world.columns(Cascade);
    let row = this.row();
    let nearestSet = -1;
    for (let depth = 0; depth < DEEPEST; depth++) {
      if (defined[row]) return this.#functionAt(row, 'definition')?.(this, ...extra) as T;
      if (nearestSet < 0 && isSet[row]) nearestSet = row;
      if (!world.has(parent[row], Cascade)) {
        return nearestSet < 0 ? this.#fallbackAt(row) : this.#valueAt(nearestSet);
      }
      row = world.rowOf(world.idOf(parent[row]), Cascade);
    }
    throw new UsageError(`A Cascade has over ${DEEPEST} ancestors. Is it its own parent?`);
  }

  /** Its own value, whatever is inherited or defined. */
  rawget(): T | undefined {
    return this.read('isSet') ? this.#valueAt(this.row()) : undefined;
  }

  /**
   * Has a function answer every `get` here and below, even where a value is set. It receives the
   * cascade that was asked, and then the arguments of `get`. Anything but a function undoes this.
   */
  define(definition?: (asked: CascadeHandle<T>, ...extra: never[]) => T): void {
    this.write({ defined: typeof definition === 'function' });
    holdFunction(this.world, this.entity, 'definition', definition);
  }

  /** Takes what it would inherit now as its own value. */
  freeze(): void {
    this.set(undefined);
    this.set(this.get());
  }

  /** Has a slider or animator drive its own value, for as long as that is set. */
  follow(
    this: CascadeHandle<number>,
    slider: BindingSource,
    options?: BindingOptions,
  ): BindingHandle {
    if (this.#type() !== 'number') {
      throw new UsageError(`A slider cannot drive a Cascade of ${this.#type()}s, only of numbers.`);
    }
    this.set(this.rawget() ?? this.get());
    return bind(slider, { entity: this.entity, component: Cascade, field: 'value' }, options);
  }

  #type(): (typeof types)[number] {
    return types[this.read('type')];
  }

  #functionAt(
    row: number,
    slot: 'definition' | 'value' | 'fallback',
  ): ((...values: unknown[]) => unknown) | undefined {
    return heldFunction(this.world, this.world.holderOf(row, Cascade), slot);
  }

  #decode(cell: number): T {
    return (this.#type() === 'boolean' ? cell !== 0 : cell) as T;
  }

  #valueAt(row: number): T {
    if (this.#type() === 'function') return this.#functionAt(row, 'value') as Callback as T;
    return this.#decode(this.world.columns(Cascade).value[row]);
  }

  #fallbackAt(row: number): T {
    const held = this.#functionAt(row, 'fallback');
    if (this.#type() === 'function') return held as Callback as T;
    return held ? (held() as T) : this.#decode(this.world.columns(Cascade).fallback[row]);
  }
}

function spawnRoot(world: World, type: (typeof types)[number], fallback: CascadeValue): Entity {
  const cell = typeof fallback === 'function' ? 0 : Number(fallback);
  const entity = world.spawnNow(Cascade({ type, fallback: cell }));
  holdFunction(world, entity, 'fallback', fallback);
  return entity;
}

/** Spawns the root of a tree of numbers. A function as its fallback is asked on every use. */
export function numberCascade(
  world: World,
  fallback: number | (() => number) = 0,
): CascadeHandle<number> {
  return new CascadeHandle(world, spawnRoot(world, 'number', fallback));
}

/** Spawns the root of a tree of booleans. A function as its fallback is asked on every use. */
export function booleanCascade(
  world: World,
  fallback: boolean | (() => boolean) = false,
): CascadeHandle<boolean> {
  return new CascadeHandle(world, spawnRoot(world, 'boolean', fallback));
}

/** Spawns the root of a tree whose values are functions. */
export function functionCascade<T extends Callback>(world: World, fallback: T): CascadeHandle<T> {
  return new CascadeHandle(world, spawnRoot(world, 'function', fallback));
}
