import type { Snapshot, World } from '../world.ts';

/** How much `Keyframes` may keep. */
export interface KeyframeLimits {
  /** The default is 64 MB. It is exceeded only by a first snapshot that is larger by itself. */
  readonly mostBytes?: number;
  /** The default is 240. */
  readonly mostSnapshots?: number;
}

const SHORTEST_GAP_SECONDS = 0.5;
/** A large world is copied less often, so that copying stays a small share of its time. */
const BYTES_PER_SECOND = 4e6;

interface Keyframe {
  readonly snapshot: Snapshot;
  readonly bytes: number;
}

/** Snapshots along a run, within limits. The first is kept; the rest thin out with age. */
export class Keyframes {
  readonly #world: World;
  readonly #mostBytes: number;
  readonly #mostSnapshots: number;
  #list: Keyframe[] = [];
  #due = 0;

  constructor(world: World, { mostBytes = 64e6, mostSnapshots = 240 }: KeyframeLimits = {}) {
    this.#world = world;
    this.#mostBytes = mostBytes;
    this.#mostSnapshots = mostSnapshots;
    this.#take();
  }

  get first(): Snapshot {
    return this.#list[0].snapshot;
  }

  get count(): number {
    return this.#list.length;
  }

  get bytes(): number {
    return this.#list.reduce((sum, { bytes }) => sum + bytes, 0);
  }

  /** The latest that is not after a tick. */
  upTo(tick: number): Snapshot {
    return this.#list.findLast(({ snapshot }) => snapshot.tick <= tick)?.snapshot ?? this.first;
  }

  takeIfDue(): void {
    if (this.#world.tick >= this.#due) this.#take();
  }

  dropAfter(tick: number): void {
    this.#list = this.#list.filter(({ snapshot }) => snapshot.tick <= tick);
    this.#schedule(this.#list[this.#list.length - 1]);
  }

  #take(): void {
    const snapshot = this.#world.snapshot();
    const keyframe = { snapshot, bytes: snapshot.bytes };
    this.#list.push(keyframe);
    this.#schedule(keyframe);
    while (this.count > 1 && (this.count > this.#mostSnapshots || this.bytes > this.#mostBytes)) {
      this.#list.splice(this.#leastMissed(), 1);
    }
  }

  #schedule({ snapshot, bytes }: Keyframe): void {
    const seconds = Math.max(SHORTEST_GAP_SECONDS, bytes / BYTES_PER_SECOND);
    this.#due = snapshot.tick + Math.ceil(seconds * this.#world.tickRate);
  }

  /** The one whose loss leaves the smallest gap for its age. The latest goes only if it must. */
  #leastMissed(): number {
    const ticks = this.#list.map(({ snapshot }) => snapshot.tick);
    const last = ticks.length - 1;
    let choice = last;
    let least = Infinity;
    for (let index = 1; index < last; index++) {
      const loss = (ticks[index + 1] - ticks[index - 1]) / Math.sqrt(ticks[last] - ticks[index]);
      if (loss < least) [choice, least] = [index, loss];
    }
    return choice;
  }
}
