import { EntityAccess } from '../entities/entity-access.ts';
import { FileError, quote, UsageError } from '../errors.ts';
import type { Values } from '../fields/field.ts';
import type { Plugin } from '../schedule/plugin.ts';
import type { Schedule } from '../schedule/schedule.ts';
import type { Rebuildable, Snapshot } from '../world.ts';
import { Pace } from './pace.ts';
import { Rebuilder } from './rebuilder.ts';
import type { Outset } from './rebuilder.ts';
import type { Replay } from './replay.ts';
import { State } from './state.ts';
import type { SavedState } from './state.ts';
import { weigh } from './weigh.ts';

interface Moment {
  readonly saved: SavedState;
  readonly outset: Outset | undefined;
}

const FREEZE_FIRST =
  'Call world.freeze() before world.rebuildable(), which must undo what follows.';

/** The part of a world that moves through time: stepping, snapshots and replays. */
export abstract class TimeAccess extends EntityAccess {
  readonly tickRate: number;
  readonly seed: number;
  rebuilding = false;
  protected readonly state: State;
  protected abstract readonly schedule: Schedule;
  readonly #pace: Values<typeof Pace.fields>;
  readonly #moments = new WeakMap<Snapshot, Moment>();
  #rebuilder: Rebuilder<unknown> | undefined;

  constructor(tickRate: number, seed: number, plugins: readonly Plugin[]) {
    super();
    this.tickRate = tickRate;
    this.seed = seed;
    this.state = new State(this.storage, seed, plugins);
    this.#pace = this.state.resources.get(Pace);
  }

  get tick(): number {
    return this.state.timeline.tick;
  }

  get time(): number {
    return this.tick / this.tickRate;
  }

  get playing(): boolean {
    return this.state.timeline.playing;
  }

  get replay(): Replay | undefined {
    return this.state.timeline.replay;
  }

  get rewindsByReplay(): boolean {
    return this.#rebuilder?.dropped === false;
  }

  step(ticks = 1): void {
    this.refuseInSystem('step');
    if (!Number.isInteger(ticks) || ticks < 0) {
      throw this.misuse(`world.step takes a whole number of ticks, not ${quote(ticks)}.`);
    }
    const { timeline, events } = this.state;
    const rebuilder = this.rewindsByReplay ? this.#rebuilder : undefined;
    for (let i = 0; i < ticks; i++) {
      if (rebuilder?.leftBehind) timeline.keepingInput(() => this.restore(this.snapshot()));
      const { watchers } = this.schedule;
      rebuilder?.beginTick();
      timeline.beginTick();
      for (const watcher of watchers) watcher.beforeTick?.();
      this.schedule.runTick(Math.min(this.#pace.scale, 1) / this.tickRate);
      timeline.tick++;
      rebuilder?.endTick();
      events.endTick();
      for (const watcher of watchers) watcher.afterTick?.();
    }
  }

  snapshot(): Snapshot {
    this.refuseInSystem('snapshot');
    const saved = this.state.save();
    const snapshot = Object.freeze({
      tick: this.tick,
      get bytes() {
        return saved.kept.reduce((sum, { bytes }) => sum + bytes, weigh(saved.storage));
      },
    });
    this.#moments.set(snapshot, { saved, outset: this.#rebuilder?.outset });
    return snapshot;
  }

  restore(snapshot: Snapshot): void {
    this.refuseInSystem('restore');
    const { saved, outset } = this.#momentOf(snapshot);
    if (this.rewindsByReplay) {
      this.#unseen(() =>
        this.#rebuilder?.goTo(saved.timeline, outset, (ticks) => this.step(ticks)),
      );
    }
    this.state.load(saved);
  }

  preview(snapshot: Snapshot): void {
    this.refuseInSystem('preview');
    const { saved, outset } = this.#momentOf(snapshot);
    if (this.#rebuilder) Object.assign(this.#rebuilder, { outset, leftBehind: true });
    this.state.load(saved);
  }

  rebuildable<T>(build: () => T): Rebuildable<T> {
    this.refuseInSystem('rebuildable');
    if (this.tick > 0 || this.#rebuilder) {
      throw this.misuse('Call world.rebuildable() once, at tick 0. It can return several things.');
    }
    const { frozen } = this.storage;
    const rebuilder = new Rebuilder(this.state, build);
    if (frozen !== this.storage.frozen) throw this.misuse(FREEZE_FIRST);
    return (this.#rebuilder = rebuilder);
  }

  override freeze(): void {
    if (this.rewindsByReplay) throw this.misuse(FREEZE_FIRST);
    super.freeze();
  }

  onRestore(listener: () => void): () => void {
    this.state.listeners.add(listener);
    return () => void this.state.listeners.delete(listener);
  }

  hash(): string {
    this.refuseInSystem('hash');
    return this.state.hash();
  }

  recording(): Replay {
    return { tickRate: this.tickRate, seed: this.seed, ...this.state.timeline.recorded() };
  }

  play(replay: Replay): void {
    if (replay.tickRate !== this.tickRate) {
      throw new FileError(
        `The replay was made at ${replay.tickRate} ticks a second; this game runs at ${this.tickRate}.`,
      );
    }
    if (replay.seed !== this.seed) {
      throw this.misuse(
        `The replay's seed is ${replay.seed} and this world's is ${this.seed}. ` +
          'Create the world with { seed: replay.seed }.',
      );
    }
    this.state.timeline.play(replay);
  }

  stopPlaying(): void {
    this.state.timeline.stopPlaying();
  }

  protected misuse(message: string): UsageError {
    const turn = this.schedule.current;
    return new UsageError(turn ? `In system ${turn.system.name}: ${message}` : message);
  }

  protected refuseInFrame(verb: string): void {
    if (!this.schedule.current?.inFrame) return;
    throw this.misuse(
      `A frame system cannot ${verb}, because the run would then depend on the frame rate. ` +
        'Move this to a tick stage.',
    );
  }

  protected refuseInSystem(method: string): void {
    if (!this.schedule.current) return;
    throw this.misuse(
      `world.${method}() only works between ticks. Emit an event and call it from world.on.`,
    );
  }

  #momentOf(snapshot: Snapshot): Moment {
    const moment = this.#moments.get(snapshot);
    if (!moment) {
      throw this.misuse(
        'This snapshot is from another world. To copy a run, play its recording().',
      );
    }
    if (moment.saved.frozen !== this.storage.frozen) {
      throw this.misuse('This snapshot is from before world.freeze(). Take it afterwards.');
    }
    return moment;
  }

  /** Hides a job from listeners, watchers and frames. */
  #unseen(job: () => void): void {
    const { schedule } = this;
    const { watchers } = schedule;
    schedule.watchers = [];
    this.rebuilding = this.state.events.muted = true;
    try {
      job();
    } finally {
      schedule.watchers = watchers;
      this.rebuilding = this.state.events.muted = false;
    }
  }
}
