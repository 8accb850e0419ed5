import { UsageError } from 'tickwork';
import type { Entity, World } from 'tickwork';
import { isNumber, spawnStepped, SwingHandle } from './handles.ts';
import type { SwingOptions } from './handles.ts';
import { waves, WaveSlider } from './wave.ts';
import type { waveShapes } from './wave.ts';

/** How a wave starts out. */
export interface WaveOptions extends SwingOptions {
  /** How far it lags, in seconds. */
  readonly xOffset?: number;
}

/** The methods of every wave slider. Its phase has three units, and survives a new period. */
export class WaveHandle extends SwingHandle<'phase' | 'balance'> {
  readonly component = WaveSlider;
  protected readonly family = waves;

  setXOffset(seconds?: number): void {
    this.setRawOffset(isNumber(seconds) ? seconds / this.getPeriod() : undefined);
  }

  getXOffset(): number {
    return this.getRawOffset() * this.getPeriod();
  }

  setPhase(degrees?: number): void {
    this.setRawOffset(isNumber(degrees) ? degrees / 360 : undefined);
  }

  getPhase(): number {
    return this.getRawOffset() * 360;
  }

  setRawOffset(periods?: number): void {
    this.setNumber('phase', periods);
  }

  getRawOffset(): number {
    return this.read('phase');
  }
}

/** The methods of a square slider. */
export class SquareHandle extends WaveHandle {
  /** How much of each period is spent at the top, from 0 to 1. */
  setDutyCycle(fraction?: number): void {
    this.setNumber('balance', fraction);
  }

  getDutyCycle(): number {
    return this.read('balance');
  }
}

/** The methods of a triangle slider. */
export class TriangleHandle extends WaveHandle {
  /** How much of each period is spent rising: 1 is a sawtooth, and 0 a reversed one. */
  setAsymmetry(fraction?: number): void {
    this.setNumber('balance', fraction);
  }

  getAsymmetry(): number {
    return this.read('balance');
  }
}

function spawnWave(
  world: World,
  shape: (typeof waveShapes)[number],
  { callback, xOffset = 0, ...values }: WaveOptions,
  balance?: number,
): Entity {
  if (!isNumber(xOffset)) {
    throw new UsageError(`WaveSlider.xOffset must be a finite number, not ${xOffset}.`);
  }
  const phase = xOffset / (values.period ?? 1);
  return spawnStepped(world, WaveSlider({ ...values, shape, phase, balance }), callback);
}

/** Spawns a sine wave. */
export function sineSlider(world: World, options: WaveOptions = {}): WaveHandle {
  return new WaveHandle(world, spawnWave(world, 'sine', options));
}

/** Spawns a wave that rises steadily, and drops halfway through its period. */
export function sawtoothSlider(world: World, options: WaveOptions = {}): WaveHandle {
  return new WaveHandle(world, spawnWave(world, 'sawtooth', options));
}

/** Spawns a wave that is at its top for `dutyCycle` of its period, and then at its bottom. */
export function squareSlider(
  world: World,
  { dutyCycle, ...options }: WaveOptions & { readonly dutyCycle?: number } = {},
): SquareHandle {
  return new SquareHandle(world, spawnWave(world, 'square', options, dutyCycle));
}

/** Spawns a wave that rises for `asymmetry` of its period, and falls for the rest. */
export function triangleSlider(
  world: World,
  { asymmetry, ...options }: WaveOptions & { readonly asymmetry?: number } = {},
): TriangleHandle {
  return new TriangleHandle(world, spawnWave(world, 'triangle', options, asymmetry));
}
