import { component, math, UsageError } from 'tickwork';
import type { World } from 'tickwork';
import { isNumber, PeriodHandle, spawnStepped, SteppedHandle } from './handles.ts';
import type { PeriodOptions, SteppingOptions } from './handles.ts';
import { complete, periodFields, steppingFields } from './stepping.ts';
import type { Family, Pass } from './stepping.ts';

const kinds = ['periodic', 'rate', 'delay'] as const;
const RATE = kinds.indexOf('rate');
const DELAY = kinds.indexOf('delay');

/** Calls back after a delay, once each period, or at a steady rate. */
export const SliderTimer = component(
  'SliderTimer',
  {
    kind: { type: 'enum', options: kinds },
    ...periodFields,
    period: { ...periodFields.period, min: 0 },
    running: { type: 'bool', default: true },
    ...steppingFields,
  },
  { sparse: true, doc: 'Calls back after a delay, once each period, or at a steady rate.' },
);

/** Ticks that make up a period exactly may add up to a hair under 1, and must not fire late. */
const ROUNDING = 1e-9;
const DEFAULT_RATE = 240;
/** In one step of one rate timer. Any more are dropped, so that a huge rate cannot hang a game. */
const MOST_CALLS = 1000;

function run(pass: Pass): void {
  const { world, first, end, seconds, byHand, notices } = pass;
  const { kind, period, timescale, progress, running } = world.columns(SliderTimer);
  const { manual, calls, events } = world.columns(SliderTimer);
  for (let row = first; row < end; row++) {
    if (running[row] === 0 || (manual[row] !== 0 && !byHand)) continue;
    const gained = period[row] === 0 ? 1 : (seconds * timescale[row]) / period[row];
    progress[row] += math.clamp(gained, 0, kind[row] === RATE ? MOST_CALLS : 1);
    if (progress[row] < 1 - ROUNDING) continue;

    if (kind[row] === RATE) {
      const notice = { row, calls: calls[row] > 0, emits: events[row] > 0, argument: period[row] };
      const due = Math.floor(progress[row] + ROUNDING);
      for (let i = Math.min(due, MOST_CALLS); i > 0; i--) notices.push(notice);
      progress[row] -= due;
    } else {
      progress[row] -= 1;
      if (kind[row] === DELAY) running[row] = 0;
      complete(pass, row, calls[row], events[row]);
    }
  }
}

export const timers: Family = { component: SliderTimer, updatesLate: false, run };

/** The methods of a periodic timer. */
export class PeriodicTimerHandle extends PeriodHandle<'progress'> {
  readonly component = SliderTimer;
  protected readonly family = timers;

  /** Starts the period again. If `immediate`, the next step calls back too. */
  reset(immediate = false): void {
    this.write({ progress: immediate ? 1 : 0 });
  }
}

/** The methods of a delay timer. */
export class DelayTimerHandle extends PeriodHandle<'progress' | 'running'> {
  readonly component = SliderTimer;
  protected readonly family = timers;

  /** A delay may be 0, which is also its default: the next step then calls back. */
  override setPeriod(seconds?: number): void {
    this.setNumber('period', isNumber(seconds) ? seconds : 0);
  }

  /** Starts waiting afresh. */
  newDelay(seconds?: number): void {
    this.setPeriod(seconds);
    this.write({ progress: 0, running: true });
  }

  stop(): void {
    this.write({ progress: 0, running: false });
  }

  isRunning(): boolean {
    return this.read('running') !== 0;
  }
}

/** The methods of a rate timer. */
export class RateTimerHandle extends SteppedHandle<'period'> {
  readonly component = SliderTimer;
  protected readonly family = timers;

  /** In calls a second. One that is not above 0 restores the default, 240. */
  setRate(rate?: number): void {
    this.setNumber('period', 1 / (isNumber(rate) && rate > 0 ? rate : DEFAULT_RATE));
  }

  getRate(): number {
    return 1 / this.read('period');
  }
}

/** Spawns a timer that calls back each `period`, once a step at most. `immediate` adds the start. */
export function periodicTimer(
  world: World,
  { callback, immediate, ...values }: PeriodOptions & { readonly immediate?: boolean } = {},
): PeriodicTimerHandle {
  const part = SliderTimer({ ...values, kind: 'periodic', progress: immediate ? 1 : 0 });
  return new PeriodicTimerHandle(world, spawnStepped(world, part, callback));
}

/** Spawns a timer that calls back once after `period`, and then waits for `newDelay`. */
export function delayTimer(
  world: World,
  { callback, period = 0, ...values }: PeriodOptions & { readonly running?: boolean } = {},
): DelayTimerHandle {
  const part = SliderTimer({ ...values, kind: 'delay', period });
  return new DelayTimerHandle(world, spawnStepped(world, part, callback));
}

/** Spawns a timer that calls back `rate` times a second, with the seconds that each call covers. */
export function rateTimer(
  world: World,
  { callback, rate = DEFAULT_RATE, ...values }: SteppingOptions & { readonly rate?: number } = {},
): RateTimerHandle {
  if (!isNumber(rate) || rate <= 0) {
    throw new UsageError(`The rate of a timer must be a number above 0, not ${rate}.`);
  }
  const part = SliderTimer({ ...values, kind: 'rate', period: 1 / rate });
  return new RateTimerHandle(world, spawnStepped(world, part, callback));
}
