import type { Binding } from 'tickwork/level';
import type { Action } from './action.ts';

export interface BoundAction {
  readonly name: string;
  readonly binding: Binding;
  readonly action: Action;
}

/** What a device needs in order to listen. */
export interface Wiring {
  readonly actions: readonly BoundAction[];
  readonly page: Window;
  /** Ends the listening. */
  readonly signal: AbortSignal;
}

const STEPS = 64;

/** Rounds a stick's tilt to a few steps each way, so that its noise does not swell a recording. */
export function roundTilt(tilt: number): number {
  return (Math.sign(tilt) * Math.round(Math.abs(tilt) * STEPS)) / STEPS;
}
