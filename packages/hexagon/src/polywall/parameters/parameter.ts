import { service } from 'tickwork';
import type { World } from 'tickwork';
import { bind, functionsByPlace, placeOfFunction } from 'tickwork/motion';
import type { BindingHandle, BindingOptions, BindingSource } from 'tickwork/motion';
import { createRow, FIRST_LIMIT, paint, readOwn, resolve, writeOwn } from '../inheritance.ts';
import type { Aspect, Cell } from '../inheritance.ts';
import { Part } from '../part.ts';
import type { Owner } from '../part.ts';

/** Gives a parameter's value. It receives the parameter that was asked, then `get`'s arguments. */
export type Definition<T, Asked> = (asked: Asked, ...extra: never[]) => T;

/** Long enough for any aspect. Whoever fills it has finished with it before calling a definition. */
const Scratch = service('PolyWall row', () => createRow(paint));

/** Something that is inherited, and that a function can define. */
export abstract class Inherited<Value, Own = Value> extends Part {
  protected abstract readonly aspect: Aspect;
  /** Where a node keeps its own definition. No two parameters share one. */
  abstract readonly definition: Cell;

  /** Its value by a row that has no definition for it. */
  protected abstract valueIn(row: Float64Array): Value;
  /** Takes a whole value as its own, or with `undefined` gives its own up. */
  protected abstract keep(value: Value | undefined): void;
  /** Its own value, whatever is inherited or defined. */
  abstract rawget(): Own;

  /** The nearest definition's result, or else the nearest value, or else the default. */
  get(...extra: readonly unknown[]): Value {
    const row = this.world.service(Scratch);
    resolve(this.world, this.id, this.aspect, row);
    return this.from(row, extra);
  }

  /** As `get`, by a row that is resolved already. */
  from(row: Float64Array, extra: readonly unknown[] = []): Value {
    const definition = functionsByPlace(this.world)[row[this.definition.at]];
    if (!definition) return this.valueIn(row);
    return (definition as (...values: readonly unknown[]) => Value)(this, ...extra);
  }

  /** Has a function answer here and below, even where a value is set. `define()` undoes this. */
  define(definition?: Definition<Value, this>): void {
    writeOwn(this.world, this.id, this.definition, placeOf(this.world, definition));
  }

  /** Takes what it would inherit now as its own value. */
  freeze(): void {
    this.keep(undefined);
    this.softFreeze();
  }

  /** As `freeze`, but a value that it has already stays. */
  softFreeze(): void {
    this.keep(this.get());
  }
}

export function placeOf(world: World, held: unknown): number | undefined {
  return typeof held === 'function' ? placeOfFunction(world, held as () => unknown) : undefined;
}

export function numberOrNothing(value: unknown): number | undefined {
  return typeof value === 'number' && !Number.isNaN(value) ? value : undefined;
}

/** Gives a cell a value of its own to start from, and has a slider write it in every tick. */
export function followWith(
  { world, entity }: Owner,
  cell: Cell,
  start: number,
  slider: BindingSource,
  options?: BindingOptions,
): BindingHandle {
  writeOwn(world, world.idOf(entity), cell, start);
  return bind(slider, { entity, component: cell.component, field: cell.field }, options);
}

/** A number that is inherited until it is set: a thickness, an angle, a limit. */
export class NumberParameter extends Inherited<number, number | undefined> {
  protected readonly aspect: Aspect;
  readonly definition: Cell;
  protected readonly cell: Cell;

  constructor(owner: Owner, aspect: Aspect, index: number) {
    super(owner);
    this.aspect = aspect;
    this.cell = aspect.values[index];
    this.definition = aspect.functions[index];
  }

  /** Anything but a number clears it, so that it inherits again. */
  set(value?: number): void {
    writeOwn(this.world, this.id, this.cell, numberOrNothing(value));
  }

  rawget(): number | undefined {
    return readOwn(this.world, this.id, this.cell);
  }

  /** Has a slider or animator drive its own value, for as long as that is set. */
  follow(slider: BindingSource, options?: BindingOptions): BindingHandle {
    return followWith(this, this.cell, this.get(), slider, options);
  }

  protected keep(value: number | undefined): void {
    this.set(value);
  }

  protected valueIn(row: Float64Array): number {
    const value = row[this.cell.at];
    // Only a position can be missing.
    if (!Number.isNaN(value) || this.cell.field !== 'position') return value;
    return new NumberParameter(this, this.aspect, FIRST_LIMIT).from(row);
  }
}
