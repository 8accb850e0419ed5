import { signal } from '@preact/signals';
import type { World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import type { KitRules } from 'tickwork/level';
import type { Point } from 'tickwork/scene';

/** Seconds between automatic checkpoints. */
const GAP = 2;
/** An automatic one counts only once the player has outlived it by this long, so it is no trap. */
const PROBATION = 1.25;
/** Beyond this many the oldest are dropped. */
export const MOST_CHECKPOINTS = 200;

/** A moment of the run. It holds no snapshot: going back to it is a rewind. */
export interface Checkpoint {
  readonly tick: number;
  readonly progress: number;
  /** Where the first player was. */
  readonly place: Point | undefined;
}

/** The checkpoints of a practice run, oldest first. */
export class Checkpoints {
  readonly list = signal<readonly Checkpoint[]>([]);
  readonly #world: World;
  readonly #kit: KitRules;
  #candidate: Checkpoint | undefined;
  /** The tick from which the gap to the next automatic one is counted. */
  #since = 0;

  constructor(world: World, kit: KitRules) {
    this.#world = world;
    this.#kit = kit;
  }

  get last(): Checkpoint | undefined {
    return this.list.value.at(-1);
  }

  place(): void {
    if (this.last?.tick !== this.#world.tick) this.#add(this.#here());
  }

  /** Call it after each tick that the player survives. */
  placeIfDue(): void {
    const { tick, tickRate } = this.#world;
    if (tick - this.#since >= GAP * tickRate) this.#candidate ??= this.#here();
    if (this.#candidate && tick - this.#candidate.tick >= PROBATION * tickRate) {
      this.#add(this.#candidate);
    }
  }

  removeLast(): void {
    this.#keep(this.list.value.slice(0, -1));
  }

  /** Call it when the world has gone back. */
  forgetFuture(): void {
    this.#keep(this.list.value.filter(({ tick }) => tick <= this.#world.tick));
  }

  clear(): void {
    this.#keep([]);
  }

  #here(): Checkpoint {
    const world = this.#world;
    const { progress } = world.resource(Attempt);
    // An endless game goes nowhere, so its markers would only pile up on the player.
    const place = this.#kit.survived ? undefined : this.#kit.players(world).at(0);
    return { tick: world.tick, progress, place };
  }

  #add(checkpoint: Checkpoint): void {
    this.#keep([...this.list.value, checkpoint].slice(-MOST_CHECKPOINTS), checkpoint.tick);
  }

  #keep(list: readonly Checkpoint[], since = this.#world.tick): void {
    this.list.value = list;
    this.#candidate = undefined;
    this.#since = since;
  }
}
