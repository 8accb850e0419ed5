import { defaultOf, math, rangeOf, UsageError } from 'tickwork';
import type { Attachment, Entity, NumberField, World } from 'tickwork';
import { heldFunction, holdFunction } from '../functions.ts';
import type { Callback } from '../functions.ts';
import { Handle, requireSystem } from '../handle.ts';
import { runPass } from './stepping.ts';
import type { Family } from './stepping.ts';

/** What every slider, timer and animator can be given. */
export interface SteppingOptions {
  /** Runs at each completion. */
  readonly callback?: Callback | undefined;
  /** Leaves the stepping to you. */
  readonly manual?: boolean;
  /** Whether it emits `SliderCompleted`. Waves and Perlin sliders do not unless asked. */
  readonly events?: boolean;
}

export interface PeriodOptions extends SteppingOptions {
  /** In seconds. The default is 1. */
  readonly period?: number;
  readonly timescale?: number;
}

export interface SwingOptions extends PeriodOptions {
  /** Half of the full height. The default is 1. */
  readonly amplitude?: number;
  /** The value that it swings about. */
  readonly yOffset?: number;
}

/** At once even inside a system, so that the handle works straight away. */
export function spawnStepped(world: World, part: Attachment, callback?: Callback): Entity {
  if (!part.values.manual) requireSystem(world, 'stepWaves');
  if (callback !== undefined && typeof callback !== 'function') {
    throw new UsageError(`The callback of a ${part.component.name} must be a function.`);
  }
  const entity = world.spawnNow({ ...part, values: { ...part.values, calls: Boolean(callback) } });
  holdFunction(world, entity, 'callback', callback);
  return entity;
}

/** Something that moves on in time and may call back. */
export abstract class SteppedHandle<Field extends string> extends Handle<Field | 'calls'> {
  protected abstract readonly family: Family;

  /** Anything but a function removes the callback. */
  setFunction(callback?: Callback): void {
    this.write({ calls: typeof callback === 'function' } as Record<Field | 'calls', unknown>);
    holdFunction(this.world, this.entity, 'callback', callback);
  }

  getFunction(): Callback | undefined {
    return this.read('calls') ? heldFunction(this.world, this.entity, 'callback') : undefined;
  }

  /** Moves on, calls back with `extra` if that is due, and updates the value. */
  step(seconds: number, ...extra: readonly unknown[]): void {
    this.#move(seconds, true, extra);
  }

  /** As `step`, but the value stays as it is. */
  advance(seconds: number, ...extra: readonly unknown[]): void {
    this.#move(seconds, false, extra);
  }

  /** Scripts clear a setting by passing nothing, so what is not a number restores the default. */
  protected setNumber(name: Field, value: number | undefined): void {
    const field = this.component.fields[name] as NumberField;
    const { min, max } = rangeOf(typeof field === 'string' ? { type: field } : field);
    const fitted = isNumber(value) ? math.clamp(value, min, max) : defaultOf(field);
    this.write({ [name]: fitted } as Record<Field | 'calls', unknown>);
  }

  #move(seconds: number, updates: boolean, extra: readonly unknown[]): void {
    if (!isNumber(seconds)) {
      throw new UsageError(`Step a ${this.component.name} by a number of seconds, not ${seconds}.`);
    }
    const { world, family } = this;
    const first = this.row();
    const pass = { world, first, end: first + 1, seconds, byHand: true, updates, notices: [] };
    runPass(family, pass, extra);
  }
}

export function isNumber(value: unknown): value is number {
  return Number.isFinite(value);
}

export abstract class PeriodHandle<Field extends string> extends SteppedHandle<
  Field | 'period' | 'timescale'
> {
  /** In seconds. One that is not above 0 restores the default. */
  setPeriod(seconds?: number): void {
    this.setNumber('period', isNumber(seconds) && seconds > 0 ? seconds : undefined);
  }

  getPeriod(): number {
    return this.read('period');
  }

  /** Only waves can run backwards; for the rest, a negative timescale is 0. */
  setTimescale(timescale?: number): void {
    this.setNumber('timescale', timescale);
  }

  getTimescale(): number {
    return this.read('timescale');
  }
}

export abstract class SwingHandle<Field extends string> extends PeriodHandle<
  Field | 'value' | 'amplitude' | 'yOffset'
> {
  /** Lasts until the next step. */
  setValue(value?: number): void {
    this.setNumber('value', value);
  }

  getValue(): number {
    return this.read('value');
  }

  setAmplitude(amplitude?: number): void {
    this.setNumber('amplitude', amplitude);
  }

  getAmplitude(): number {
    return this.read('amplitude');
  }

  setYOffset(offset?: number): void {
    this.setNumber('yOffset', offset);
  }

  getYOffset(): number {
    return this.read('yOffset');
  }
}
