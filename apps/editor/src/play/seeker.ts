import { Keyframes, Pace } from 'tickwork';
import type { World } from 'tickwork';
import { Attempt } from 'tickwork/level';

/** Takes a world to any moment of its run, a slice at a time so that the page stays alive. */
export class Seeker {
  readonly #world: World;
  readonly #keyframes: Keyframes;
  /** The real seconds at each tick that has been reached. A time warp makes them differ from the world's. */
  readonly #times = [0];

  constructor(world: World) {
    this.#world = world;
    this.#keyframes = new Keyframes(world);
  }

  /** The real seconds since the start. */
  get time(): number {
    return this.#times[this.#world.tick];
  }

  /** Works towards a moment for so many milliseconds. Returns whether it is there, or the run has ended. */
  approach(seconds: number, milliseconds: number): boolean {
    const world = this.#world;
    const times = this.#times;
    const attempt = world.resource(Attempt);
    const reached = times.findIndex((time) => time >= seconds);
    const tick = reached < 0 ? times.length - 1 : reached;
    const keyframe = this.#keyframes.upTo(tick);
    if (tick < world.tick || keyframe.tick > world.tick) world.restore(keyframe);

    const [first, deadline] = [world.tick, performance.now() + milliseconds];
    const isThere = (): boolean => this.time >= seconds || attempt.outcome !== 'running';
    while (!isThere() && performance.now() < deadline) {
      const time = this.time + 1 / world.tickRate / Math.max(1, world.resource(Pace).scale);
      world.step();
      times[world.tick] ??= time;
      this.#keyframes.takeIfDue();
    }
    // Restoring drops the events on the way, which the next frame would show all at once.
    if (isThere() && world.tick - first > 1 && !world.rewindsByReplay)
      world.restore(world.snapshot());
    return isThere();
  }
}
