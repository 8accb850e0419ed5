import { component, math, UsageError } from 'tickwork';
import type { World } from 'tickwork';
import { ease, easingFields, easingNames } from '../easing.ts';
import type { Easing } from '../easing.ts';
import { heldFunction, holdFunction } from '../functions.ts';
import { isNumber, PeriodHandle, spawnStepped } from './handles.ts';
import type { PeriodOptions } from './handles.ts';
import { complete, periodFields, steppingFields } from './stepping.ts';
import type { Family, Pass } from './stepping.ts';

/** Once it has `arrived`, its completion is reported but its value has yet to be updated. */
const states = ['resting', 'moving', 'arrived'] as const;

// Cells as literals, which bundlers fold into the loop.
const RESTING = 0;
const MOVING = 1;
const ARRIVED = 2;
const LINEAR = 0;

/** A value that holds still until it is given a target to move to. */
export const TargetSlider = component(
  'TargetSlider',
  {
    value: 'f64',
    start: 'f64',
    target: 'f64',
    state: { type: 'enum', options: states },
    ...periodFields,
    ...easingFields,
    customEasing: { type: 'bool', doc: 'Whether a function takes the place of its easing.' },
    ...steppingFields,
  },
  { sparse: true, doc: 'A value that holds still until it is given a target to move to.' },
);

/** Turns the fraction of the time that has passed into the fraction of the way. */
export type EaseFunction = (progress: number) => number;

function customWeight(world: World, row: number, progress: number): number {
  const weight = heldFunction(world, world.holderOf(row, TargetSlider), 'curve')?.(progress);
  if (isNumber(weight)) return weight;
  throw new UsageError(
    `A TargetSlider's easing function gave ${weight} for ${progress}. Return a finite number.`,
  );
}

function run(pass: Pass): void {
  const { world, first, end, seconds, byHand, updates } = pass;
  const { value, start, target, state, period, timescale, progress } = world.columns(TargetSlider);
  const { easing, easingRate, customEasing, manual, calls, events } = world.columns(TargetSlider);
  for (let row = first; row < end; row++) {
    if (state[row] === RESTING || (manual[row] !== 0 && !byHand)) continue;
    const gained = math.clamp((seconds / period[row]) * timescale[row], 0, 1);
    const reached = Math.min(progress[row] + gained, 1);
    progress[row] = reached;
    if (reached === 1 && state[row] === MOVING) {
      state[row] = ARRIVED;
      if (complete(pass, row, calls[row], events[row])) continue;
    }
    if (!updates) continue;

    let weight = reached;
    if (customEasing[row] !== 0) weight = customWeight(world, row, reached);
    else if (easing[row] !== LINEAR) weight = ease(easing[row], reached, easingRate[row]);
    value[row] = (1 - weight) * start[row] + weight * target[row];
    if (state[row] === ARRIVED) state[row] = RESTING;
  }
}

export const targets: Family = { component: TargetSlider, updatesLate: true, run };

/** The methods of a target slider. */
export class TargetHandle extends PeriodHandle<keyof typeof TargetSlider.fields> {
  readonly component = TargetSlider;
  protected readonly family = targets;

  /** Sets off from the present value. Repeating the last target does nothing, even after `stop`. */
  newTarget(target: number): void {
    if (target === this.read('target')) return;
    const start = this.getValue();
    this.write({ start, target, progress: 0, state: target === start ? 'resting' : 'moving' });
  }

  /** The value stays where it is. */
  stop(): void {
    this.write({ state: 'resting' });
  }

  isMoving(): boolean {
    return this.read('state') === MOVING;
  }

  /** Also stops it. */
  setValue(value?: number): void {
    this.setNumber('value', value);
    this.write({ target: this.getValue(), state: 'resting' });
  }

  getValue(): number {
    return this.read('value');
  }

  /** A function, or the name of a built-in curve and its rate. Anything else means linear. */
  setEaseFunction(easing?: Easing | EaseFunction, rate?: number): void {
    this.write({
      easing: easingNames.find((name) => name === easing) ?? 'linear',
      customEasing: typeof easing === 'function',
    });
    this.setNumber('easingRate', rate);
    holdFunction(this.world, this.entity, 'curve', easing);
  }

  getEaseFunction(): EaseFunction {
    const [easing, rate] = [this.read('easing'), this.read('easingRate')];
    const custom = heldFunction<EaseFunction>(this.world, this.entity, 'curve');
    return custom ?? ((progress) => ease(easing, progress, rate));
  }
}

/** How a target slider starts out. */
export interface TargetOptions extends PeriodOptions {
  readonly value?: number;
  /** Where it sets off to at once. */
  readonly target?: number;
  readonly easing?: Easing | EaseFunction;
  readonly easingRate?: number;
}

/** Spawns a value that takes `period` seconds to reach each target that it is given. */
export function targetSlider(world: World, options: TargetOptions = {}): TargetHandle {
  const { callback, easing, value = 0, target = value, ...values } = options;
  const customEasing = typeof easing === 'function';
  const part = TargetSlider({
    ...values,
    value,
    start: value,
    target,
    state: target === value ? 'resting' : 'moving',
    easing: customEasing ? undefined : easing,
    customEasing,
  });
  const entity = spawnStepped(world, part, callback);
  holdFunction(world, entity, 'curve', easing);
  return new TargetHandle(world, entity);
}
