import { Keyframes } from 'tickwork';
import type { World } from 'tickwork';
import { Attempt } from 'tickwork/level';
import type { KitRules } from 'tickwork/level';

/** Ticks between two looks at whether a seek's time is up. */
const BATCH = 16;

/** In a game with lives, a replay goes on through the deaths that its run outlived. */
export function isOver(world: World, kit: KitRules): boolean {
  const { outcome } = world.resource(Attempt);
  const outlived = kit.isGameOver !== undefined && world.tick < (world.replay?.ticks ?? 0);
  return outcome === 'finished' || (outcome === 'died' && !outlived);
}

/**
 * Takes a world to any tick of its run, by restoring the nearest snapshot and replaying from there.
 * Its snapshots thin out with age, so its memory is bounded however long the run is.
 */
export class Rewinder {
  readonly #world: World;
  readonly #kit: KitRules;
  readonly #keyframes: Keyframes;
  /** How many of the recording's changes to resources the first snapshot already holds. */
  readonly #settled: number;
  /** How much further back than it was asked to `slideBack` has gone. */
  #overshoot = 0;

  constructor(world: World, kit: KitRules) {
    this.#world = world;
    this.#kit = kit;
    this.#keyframes = new Keyframes(world);
    this.#settled = world.recording().resources?.length ?? 0;
  }

  /** The earliest tick that it can go to. */
  get start(): number {
    return this.#keyframes.first.tick;
  }

  afterTick(): void {
    this.#keyframes.takeIfDue();
  }

  /** Call it when something else has taken the world back. */
  forgetFuture(): void {
    this.#keyframes.dropAfter(this.#world.tick);
  }

  /** Takes a live run back. What came after is gone, from its recording too. */
  rewindTo(tick: number): void {
    const world = this.#world;
    const target = Math.max(tick, this.start);
    const recording = world.recording();
    this.#keyframes.dropAfter(target);
    world.play({ ...recording, resources: recording.resources?.slice(this.#settled) });
    this.seek(target);
    world.stopPlaying();
  }

  /**
   * Takes a live run back a little, as one of many such moves. Where each would mean a replay from
   * the start, it shows snapshots instead, until `settle`.
   */
  slideBack(ticks: number): void {
    const world = this.#world;
    const target = Math.max(world.tick + this.#overshoot - ticks, this.start);
    if (!world.rewindsByReplay) return this.rewindTo(target);
    if (target < world.tick) world.preview(this.#keyframes.upTo(target));
    this.#overshoot = target - world.tick;
    this.forgetFuture();
  }

  /** Makes the world ready to go on from where it has slid to. */
  settle(): void {
    this.#overshoot = 0;
    if (this.#world.rewindsByReplay) this.#world.restore(this.#world.snapshot());
  }

  /**
   * Moves a playing replay towards a tick for as long as `hasTime` allows. Returns whether it has
   * arrived, there or at the end of the run.
   */
  seek(tick: number, hasTime = (): boolean => true): boolean {
    const world = this.#world;
    const nearest = this.#keyframes.upTo(tick);
    if (tick < world.tick || nearest.tick > world.tick) world.restore(nearest);
    const arrived = (): boolean => world.tick >= tick || isOver(world, this.#kit);
    for (let steps = 1; !arrived(); steps++) {
      world.step();
      this.#keyframes.takeIfDue();
      if (steps % BATCH === 0 && !hasTime()) break;
    }
    // Restoring drops the events on the way, which the next frame would show all at once.
    world.restore(world.snapshot());
    return arrived();
  }
}
