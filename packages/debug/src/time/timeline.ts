import { Keyframes, math } from 'tickwork';
import type { KeyframeLimits, Replay, Snapshot, World } from 'tickwork';
import type { Run } from '../compare/runner.ts';
import { retuned, scriptOf } from './script.ts';

/** With edits in more ticks than this, the timeline starts afresh, which bounds its memory. */
const MOST_EDITED_TICKS = 10_000;

/**
 * Lets a world go to any tick of its run, by restoring a snapshot and replaying from there. Going
 * back keeps the future: the world plays it as a replay, and then takes live input again.
 *
 * It starts afresh when other code restores or reloads the world.
 */
export class Timeline {
  /** Rises whenever the world jumps or is changed from outside. */
  revision = 0;
  /** Rises whenever the timeline starts afresh. */
  era = 0;
  readonly dispose: () => void;
  readonly #world: World;
  readonly #limits: KeyframeLimits;
  /** By tick, and then by what they set. */
  readonly #edits = new Map<number, Map<string, () => void>>();
  #keyframes: Keyframes;
  /** How many of the recording's changes of tuning the first snapshot already holds. */
  #settled: number;
  /** The replay that stands in for live input. One that the game itself plays never ends. */
  #standIn: Replay | undefined;
  #state: 'following' | 'seeking' | 'aside' = 'following';

  constructor(world: World, limits: KeyframeLimits = {}) {
    this.#world = world;
    this.#limits = limits;
    this.#keyframes = new Keyframes(world, limits);
    this.#settled = world.recording().tuning.length;
    const stopWatching = world.watch({
      afterTick: () => this.#afterTick(),
      afterTune: (name) => this.#afterTune(name),
      afterReload: () => this.#startAfresh(),
    });
    const stopListening = world.onRestore(
      () => this.isAside || world.rebuilding || this.#startAfresh(),
    );
    this.dispose = () => {
      stopWatching();
      stopListening();
      this.#endStandIn();
    };
  }

  /** The earliest tick that it can go to. */
  get start(): number {
    return this.#keyframes.first.tick;
  }

  /** The latest tick for which there are inputs. */
  get end(): number {
    return Math.max(this.#world.tick, this.#world.replay?.ticks ?? 0);
  }

  /** Whether the inputs come from a replay that the game chose to play. */
  get isWatching(): boolean {
    return this.#world.playing && this.#world.replay !== this.#standIn;
  }

  /** Whether the ticks now running are its own doing rather than the game's. */
  get busy(): boolean {
    return this.#state !== 'following';
  }

  /** Whether the ticks now running will be undone. */
  get isAside(): boolean {
    return this.#state === 'aside';
  }

  get memory(): { readonly snapshots: number; readonly bytes: number } {
    return { snapshots: this.#keyframes.count, bytes: this.#keyframes.bytes };
  }

  get editedTicks(): readonly number[] {
    return [...this.#edits.keys()];
  }

  /** The whole run with its edits, for `findDivergence` or `rehearse`. */
  get run(): Required<Run> {
    return {
      world: this.#world,
      start: this.#keyframes.first,
      replay: scriptOf(this.#world, this.#settled),
      betweenTicks: () => this.#applyEdits(),
    };
  }

  /** Puts the world as it was when it left a tick, or at the nearer end of the timeline. */
  seek(tick: number): void {
    const world = this.#world;
    const target = math.clamp(Math.round(tick), this.start, this.end);
    if (target === world.tick) return;
    this.#during('seeking', () => {
      const keyframe = this.#keyframeFor(target);
      this.#play(scriptOf(world, this.#settled));
      if (target < world.tick || keyframe.tick > world.tick) this.#restore(keyframe);
      this.#applyEdits();
      const ticks = target - world.tick;
      world.step(ticks);
      // Restoring drops the events on the way, which the next frame would show all at once.
      if (ticks > 1) this.#restore(world.snapshot());
      this.#arrive();
    });
    this.revision++;
  }

  /** Forgets the future, and takes live input from here. */
  takeOver(): void {
    this.#forgetFutureStates();
    this.#world.stopPlaying();
  }

  /**
   * Changes the world now, and again whenever the timeline passes this tick. A replay does not hold
   * it. Of the edits in one tick with the same `target`, the last is kept.
   */
  edit(target: string, change: () => void): void {
    const { tick } = this.#world;
    change();
    this.#forgetFutureStates();
    this.#edits.set(tick, (this.#edits.get(tick) ?? new Map()).set(target, change));
    if (this.#edits.size > MOST_EDITED_TICKS) this.#startAfresh();
  }

  /** Does a job that may step, tune and restore the world, and then puts everything back. */
  aside<T>(job: () => T): T {
    const world = this.#world;
    const { replay } = world;
    const present = world.snapshot();
    const retraced = this.#mustRetrace && scriptOf(world, this.#settled);
    return this.#during('aside', () => {
      try {
        return job();
      } finally {
        if (retraced) this.#walk(retraced, present.tick, present.tick, () => {});
        world.restore(present);
        if (replay) world.play(replay);
        else world.stopPlaying();
      }
    });
  }

  /** Visits each tick of a stretch under a replay that agrees with the run before it. */
  rehearse(replay: Replay, from: number, to: number, visit: () => void): void {
    this.aside(() => this.#walk(replay, from, to, visit));
  }

  /** A world's own replay would leave the edits out, and its scripts would not see them. */
  get #mustRetrace(): boolean {
    return this.#world.rewindsByReplay && this.#edits.size > 0;
  }

  #keyframeFor(tick: number): Snapshot {
    return this.#mustRetrace ? this.#keyframes.first : this.#keyframes.upTo(tick);
  }

  #walk(replay: Replay, from: number, to: number, visit: () => void): void {
    const world = this.#world;
    world.restore(this.#keyframeFor(from));
    world.play(replay);
    // Under other tuning the game may restart itself, which ends the stretch.
    for (let { tick } = world; tick === world.tick; tick++) {
      this.#applyEdits();
      if (tick >= from) visit();
      if (tick >= to) return;
      world.step();
    }
  }

  #during<T>(state: 'seeking' | 'aside', job: () => T): T {
    const before = this.#state;
    this.#state = state;
    try {
      return job();
    } finally {
      this.#state = before;
    }
  }

  #restore(snapshot: Snapshot): void {
    this.#during('aside', () => this.#world.restore(snapshot));
  }

  #afterTick(): void {
    if (this.isAside) return;
    this.#keyframes.takeIfDue();
    this.#applyEdits();
    const ended = !this.busy && this.#world.tick === this.#world.replay?.ticks;
    if (ended) this.#during('seeking', () => this.#arrive());
  }

  /** A replay's tuning waits for the next tick to begin, but it belongs to this one. */
  #arrive(): void {
    const world = this.#world;
    for (const [tick, name, value] of world.replay?.tuning ?? []) {
      if (tick === world.tick) world.tune(name, value);
    }
    if (world.tick === this.end) this.#endStandIn();
  }

  #afterTune(name: string): void {
    const world = this.#world;
    if (this.busy) return;
    this.#forgetFutureStates();
    const tunable = world.playing && world.tunables.find((each) => each.name === name);
    if (!tunable) return;
    const held = new Map([[name, tunable.value]]);
    this.#play(retuned(scriptOf(world, this.#settled), world.tick, held));
  }

  #play(replay: Replay): void {
    const live = !this.isWatching;
    this.#world.play(replay);
    this.#standIn = live ? replay : undefined;
  }

  #endStandIn(): void {
    if (this.#world.replay === this.#standIn) this.#world.stopPlaying();
    this.#standIn = undefined;
  }

  #applyEdits(): void {
    this.#edits.get(this.#world.tick)?.forEach((change) => change());
  }

  /** Later edits go too: the entities that they set may now never exist. */
  #forgetFutureStates(): void {
    const now = this.#world.tick;
    this.#keyframes.dropAfter(now);
    for (const tick of this.#edits.keys()) if (tick > now) this.#edits.delete(tick);
    this.revision++;
  }

  #startAfresh(): void {
    this.#endStandIn();
    this.#edits.clear();
    this.#keyframes = new Keyframes(this.#world, this.#limits);
    this.#settled = this.#world.recording().tuning.length;
    this.revision++;
    this.era++;
  }
}
