import { component, math, UsageError } from 'tickwork';
import type { Columns, World } from 'tickwork';
import { isNumber, spawnStepped, SwingHandle } from './handles.ts';
import type { SwingOptions } from './handles.ts';
import { complete, periodFields, steppingFields, swingFields } from './stepping.ts';
import type { Family, Pass } from './stepping.ts';

/** A value that glides from one random point to the next: one octave of noise. */
export const PerlinSlider = component(
  'PerlinSlider',
  {
    ...periodFields,
    ...steppingFields,
    ...swingFields,
    from: { type: 'f64', doc: 'The point that it is leaving.' },
    to: { type: 'f64', doc: 'The point that it is nearing.' },
    generator: { type: 'u32', doc: 'The state of its own random numbers.' },
  },
  { sparse: true, doc: 'A value that glides from one random point to the next.' },
);

const STATES = 0x1_0000_0000;
const MULTIPLIER = 1_664_525;

function draw(generator: Uint32Array, row: number): number {
  generator[row] = Math.imul(MULTIPLIER, generator[row]) + 1;
  return generator[row] / STATES;
}

function nextPoint(columns: Columns<typeof PerlinSlider.fields>, row: number): void {
  const { from, to, amplitude, yOffset, generator } = columns;
  from[row] = to[row];
  to[row] = amplitude[row] * (2 * draw(generator, row) - 1) + yOffset[row];
}

function run(pass: Pass): void {
  const { world, first, end, seconds, byHand, updates } = pass;
  const columns = world.columns(PerlinSlider);
  const { value, from, to, period, timescale, progress, manual, calls, events } = columns;
  for (let row = first; row < end; row++) {
    if (manual[row] !== 0 && !byHand) continue;
    progress[row] += math.clamp((seconds / period[row]) * timescale[row], 0, 1);
    if (progress[row] >= 1) {
      progress[row] -= 1;
      nextPoint(columns, row);
      if (complete(pass, row, calls[row], events[row])) continue;
    }
    if (!updates) continue;
    value[row] = math.lerp(from[row], to[row], (1 - math.cos(Math.PI * progress[row])) / 2);
  }
}

export const perlins: Family = { component: PerlinSlider, updatesLate: true, run };

/** The methods of a Perlin slider. A new amplitude or offset applies to points not yet drawn. */
export class PerlinHandle extends SwingHandle<never> {
  readonly component = PerlinSlider;
  protected readonly family = perlins;

  /** The next number of its own generator, from 0 up to, but not including, 1. */
  randLCG(): number {
    return draw(this.world.columns(PerlinSlider).generator, this.row());
  }

  /** Draws the next point now. */
  next(): void {
    nextPoint(this.world.columns(PerlinSlider), this.row());
  }
}

/** How a Perlin slider starts out. */
export interface PerlinOptions extends SwingOptions {
  /** From 0 up to, but not including, 1. Without one, it takes one from `world.random`. */
  readonly seed?: number;
}

/** Spawns smooth noise, with a new random point every `period` seconds. */
export function perlinSlider(world: World, options: PerlinOptions = {}): PerlinHandle {
  const { callback, seed = world.random.next(), ...values } = options;
  if (!isNumber(seed) || seed < 0 || seed >= 1) {
    throw new UsageError(`PerlinSlider.seed must be at least 0 and below 1, not ${seed}.`);
  }
  const part = PerlinSlider({ ...values, generator: Math.floor(seed * STATES) });
  const slider = new PerlinHandle(world, spawnStepped(world, part, callback));
  slider.next();
  slider.next();
  return slider;
}
