import { createClock, Pace, UsageError } from 'tickwork';
import type { Clock, World } from 'tickwork';
import type { Controls } from './controls/controls.ts';

/** What wakes a loop. `window` is one; a test can supply its own. */
export interface FrameSource {
  requestAnimationFrame(callback: (time: number) => void): number;
  cancelAnimationFrame(handle: number): void;
}

/** How a loop is set up. */
export interface LoopOptions {
  readonly controls?: Controls;
  readonly paused?: boolean;
  /** Seconds made up for after a stall. The default is 0.25. */
  readonly maxCatchUp?: number;
  readonly frames?: FrameSource;
  /** After each tick. Pausing or stopping here drops the rest of the frame's ticks. */
  onTick?(loop: Loop): void;
  /** After each drawn frame, paused or not, with the real seconds since the last. */
  onFrame?(loop: Loop, dt: number): void;
  /** A system or hook threw, and the loop has stopped. Without this, the error is thrown on. */
  onError?(error: unknown): void;
}

/** Steps a world in real time and draws it on every frame. */
export interface Loop {
  readonly paused: boolean;
  readonly stopped: boolean;
  /** Game seconds per real second, on top of the world's own `Pace`. */
  speed: number;
  /** Stops the ticks. Frames are still drawn. */
  pause(): void;
  resume(): void;
  /** Runs ticks now, with whatever is held, even while paused. */
  step(ticks?: number): void;
  /** Ends the loop for good. */
  stop(): void;
}

class FrameLoop implements Loop {
  paused: boolean;
  stopped = false;
  readonly #world: World;
  readonly #options: LoopOptions;
  readonly #frames: FrameSource;
  readonly #clock: Clock;
  #speed = 1;
  #request: number;
  #lastTime: number | undefined;
  /** Whether the last frame's ticks all ran. If not, the time since then is not owed. */
  #flowing = false;

  constructor(world: World, options: LoopOptions) {
    this.paused = options.paused ?? false;
    this.#world = world;
    this.#options = options;
    this.#frames = options.frames ?? window;
    this.#clock = createClock({ tickRate: world.tickRate, maxCatchUp: options.maxCatchUp });
    this.#request = this.#frames.requestAnimationFrame(this.#wake);
    options.controls?.skip();
  }

  get speed(): number {
    return this.#speed;
  }

  set speed(speed: number) {
    if (!(speed > 0 && speed < Infinity)) {
      throw new UsageError(
        `A loop's speed must be above zero, not ${speed}. To halt it, pause it.`,
      );
    }
    this.#speed = speed;
  }

  pause(): void {
    this.paused = true;
    this.#flowing = false;
  }

  resume(): void {
    if (this.paused) this.#options.controls?.skip();
    this.paused = false;
  }

  step(ticks = 1): void {
    for (let i = 0; i < ticks && !this.stopped; i++) this.#tick(Infinity);
  }

  stop(): void {
    this.stopped = true;
    this.#frames.cancelAnimationFrame(this.#request);
  }

  readonly #wake = (time: number): void => {
    this.#request = this.#frames.requestAnimationFrame(this.#wake);
    try {
      this.#frame(time);
    } catch (error) {
      this.stop();
      if (!this.#options.onError) throw error;
      this.#options.onError(error);
    }
  };

  #frame(time: number): void {
    const { controls, onFrame, maxCatchUp = 0.25 } = this.#options;
    const dt = Math.max(0, time - (this.#lastTime ?? time)) / 1000;
    this.#lastTime = time;
    controls?.poll(time);
    if (this.paused) controls?.skip();
    else this.#catchUp(time, dt);
    if (this.stopped) return;
    this.#world.frame(this.paused ? 1 : this.#clock.alpha, Math.min(dt, maxCatchUp));
    onFrame?.(this, dt);
  }

  #catchUp(time: number, dt: number): void {
    const clock = this.#clock;
    // A pace below 1 shortens the ticks instead.
    clock.speed = this.#speed * Math.max(1, this.#world.resource(Pace).scale);
    const due = clock.advance(this.#flowing ? dt : 0);
    const tickLength = 1000 / (this.#world.tickRate * clock.speed);
    this.#flowing = true;
    for (let later = due - 1; later >= 0 && this.#flowing && !this.stopped; later--) {
      this.#tick(time - (later + clock.alpha) * tickLength);
    }
  }

  #tick(endTime: number): void {
    this.#options.controls?.feed(this.#world, endTime);
    this.#world.step();
    this.#options.onTick?.(this);
  }
}

/** Starts running a world, from the next animation frame. */
export function startLoop(world: World, options: LoopOptions = {}): Loop {
  return new FrameLoop(world, options);
}
