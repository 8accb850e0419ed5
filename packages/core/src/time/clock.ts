export interface ClockOptions {
  readonly tickRate: number;
  /** Seconds made up for after a stall. The rest is dropped, so a slow machine slows the game. */
  readonly maxCatchUp?: number;
}

/** Turns real time into whole ticks. */
export interface Clock {
  /** Game seconds per real second. */
  speed: number;
  /** How far real time is into the next tick, from 0 to 1. Pass it to `world.frame`. */
  readonly alpha: number;
  /** Lets real seconds pass and returns how many ticks are now due. */
  advance(seconds: number): number;
}

/** Frame times that add up to a tick on paper can fall short of it by rounding. */
const ROUNDING_SLACK = 1e-9;

/** Makes the clock of a fixed-step loop. It reads no time itself, so tests can drive it. */
export function createClock({ tickRate, maxCatchUp = 0.25 }: ClockOptions): Clock {
  let owed = 0;
  return {
    speed: 1,
    get alpha() {
      return Math.max(0, owed);
    },
    advance(seconds) {
      if (seconds > 0) owed += Math.min(seconds, maxCatchUp) * this.speed * tickRate;
      const due = Math.floor(owed + ROUNDING_SLACK);
      owed -= due;
      return due;
    },
  };
}
