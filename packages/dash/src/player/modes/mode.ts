import type { Body } from '../body.ts';

/** A way of moving. `frames` is time in the game's unit, sixtieths of a second. */
export interface Mode {
  /** A flying mode slides along ceilings, and loses half its velocity on being entered or left. */
  readonly flies: boolean;
  /** The height between the floor and ceiling that its portal sets, or 0 for none. */
  readonly corridor: number;
  /** The button has just gone down. */
  press?(body: Body): void;
  accelerate(body: Body, frames: number): void;
  turn(body: Body, frames: number): void;
}

/** Vertical motion runs at nine tenths of the game's clock. */
export const VERTICAL_RATE = Math.fround(0.9);
