import type { ModeName } from '../../settings.ts';
import type { Body } from '../body.ts';

/** A way of moving. */
export interface Mode {
  readonly name: ModeName;
  /** A flying mode takes orbs only at the moment of a press, since it holds the button to climb. */
  readonly flies: boolean;
  /** Whether it slides along the undersides of blocks. Otherwise they kill it. */
  readonly slidesUnder: boolean;
  /** The side of its box at full size. */
  readonly size: number;
  /** The height between the floor and ceiling that its portal sets, or 0 for none. */
  readonly corridor: number;
  /** What the button does on the ground. */
  jump?(body: Body): void;
  /** Changes its velocity over some frames of vertical time. */
  accelerate(body: Body, frames: number): void;
  /** For a mode that moves in straight lines: how far it goes up for each unit forward. */
  gradient?(body: Body): number;
  /** Changes its angle, when it is not on a slope. */
  turn?(body: Body): void;
}

/** Vertical motion runs at nine tenths of the game's clock. */
export const VERTICAL_RATE = 0.9;

/** The gravity of every mode but the cube and robot, at any speed. */
export const STANDARD_GRAVITY = Math.fround(0.958199);
