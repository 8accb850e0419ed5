import type { Profile } from './profile.ts';

/** One drawn frame, in milliseconds. */
export interface FrameSample {
  ticks: number;
  drawing: number;
  /** Since the frame before. */
  interval: number;
}

const LENGTH = 180;

/** What each of the latest frames took. */
export class FrameLog {
  readonly #profile: Profile;
  readonly #ring: FrameSample[] = [];
  readonly #before = { ticks: 0, frames: 0, time: Number.NaN };
  #added = 0;

  constructor(profile: Profile) {
    this.#profile = profile;
  }

  get capacity(): number {
    return LENGTH;
  }

  /** Oldest first. */
  get samples(): readonly Readonly<FrameSample>[] {
    const oldest = this.#added < LENGTH ? 0 : this.#added % LENGTH;
    return [...this.#ring.slice(oldest), ...this.#ring.slice(0, oldest)];
  }

  /** Call it after each frame. */
  note(time: number): void {
    const { spent } = this.#profile;
    const before = this.#before;
    const sample = (this.#ring[this.#added++ % LENGTH] ??= { ticks: 0, drawing: 0, interval: 0 });
    sample.ticks = spent.ticks - before.ticks;
    sample.drawing = spent.frames - before.frames;
    sample.interval = time - before.time || 0;
    this.skip();
    before.time = time;
  }

  /** Call it instead after a frame that is not to count, so that a pause keeps the graph. */
  skip(): void {
    const { ticks, frames } = this.#profile.spent;
    this.#before.ticks = ticks;
    this.#before.frames = frames;
    this.#before.time = Number.NaN;
  }
}
