import { EntityAccess } from './entities/entity-access.ts';
import type { SavedStorage } from './entities/storage.ts';
import { FileError, quote, UsageError } from './errors.ts';
import { Events } from './events.ts';
import type { EventType, SavedEvents } from './events.ts';
import { checkValues } from './fields/check.ts';
import { withDefaults } from './fields/defaults.ts';
import type { Fields, PartialValues, Values } from './fields/field.ts';
import { Hasher } from './hasher.ts';
import { InputState } from './input.ts';
import type { SavedInput } from './input.ts';
import { Generator } from './random.ts';
import type { Random } from './random.ts';
import { Resources } from './resources.ts';
import type { Resource, SavedResources } from './resources.ts';
import { orderSystems } from './schedule/order.ts';
import { resolvePlugins } from './schedule/plugin.ts';
import type { Plugin } from './schedule/plugin.ts';
import { profile } from './schedule/profiler.ts';
import type { Profiler } from './schedule/profiler.ts';
import { editPlugins, newPositions } from './schedule/reload.ts';
import { Schedule } from './schedule/schedule.ts';
import type { System } from './schedule/system.ts';
import { Tunables } from './schedule/tunables.ts';
import type { SavedTunables, Tunable, TunableSpecs, TunableValues } from './schedule/tunables.ts';
import type { Watcher } from './schedule/watcher.ts';
import type { Service } from './service.ts';
import { Pace } from './time/pace.ts';
import type { Replay } from './time/replay.ts';
import { Timeline } from './time/timeline.ts';
import type { SavedTimeline } from './time/timeline.ts';
import { weigh } from './time/weigh.ts';
import type { Snapshot, World, WorldOptions } from './world.ts';

interface SavedWorld {
  readonly frozen: boolean;
  readonly storage: SavedStorage;
  readonly resources: SavedResources;
  readonly events: SavedEvents;
  readonly input: SavedInput;
  readonly tunables: SavedTunables;
  readonly timeline: SavedTimeline;
  readonly random: Int32Array;
}

class RunningWorld extends EntityAccess implements World {
  readonly tickRate: number;
  readonly seed: number;
  systems: readonly System[];
  readonly input: InputState;
  readonly #random: Generator;
  readonly #resources = new Resources();
  readonly #pace = this.#resources.get(Pace);
  readonly #events = new Events();
  readonly #tunables = new Tunables();
  readonly #services = new Map<Service<unknown>, unknown>();
  readonly #snapshots = new WeakMap<Snapshot, SavedWorld>();
  readonly #restoreListeners = new Set<() => void>();
  readonly #timeline: Timeline;
  readonly #schedule: Schedule;
  #plugins: readonly Plugin[];

  constructor(tickRate: number, seed: number, plugins: readonly Plugin[]) {
    super();
    this.tickRate = tickRate;
    this.seed = seed;
    this.#plugins = plugins;
    this.systems = orderSystems(plugins);
    this.input = new InputState([...new Set(plugins.flatMap((each) => each.actions ?? []))]);
    this.#random = new Generator(seed);
    const settable = plugins.flatMap((each) => each.settable ?? []);
    this.#timeline = new Timeline(this.input, this.#tunables, this.#resources, settable);
    this.#schedule = new Schedule(this.systems, {
      world: this,
      storage: this.storage,
      events: this.#events,
      tunables: this.#tunables,
    });
  }

  get tick(): number {
    return this.#timeline.tick;
  }

  get time(): number {
    return this.tick / this.tickRate;
  }

  get resources(): readonly Resource[] {
    return [...this.#resources.states.keys()];
  }

  get tunables(): readonly Tunable[] {
    return this.#tunables.list();
  }

  get random(): Random {
    this.refuseInFrame('use world.random (make a generator with createRandom)');
    return this.#random;
  }

  get playing(): boolean {
    return this.#timeline.playing;
  }

  get replay(): Replay | undefined {
    return this.#timeline.replay;
  }

  step(ticks = 1): void {
    this.#refuseInSystem('step');
    if (!Number.isInteger(ticks) || ticks < 0) {
      throw this.misuse(`world.step takes a whole number of ticks, not ${quote(ticks)}.`);
    }
    for (let i = 0; i < ticks; i++) {
      const { watchers } = this.#schedule;
      this.#timeline.beginTick();
      for (const watcher of watchers) watcher.beforeTick?.();
      this.#schedule.runTick(Math.min(this.#pace.scale, 1) / this.tickRate);
      this.#timeline.tick++;
      this.#events.endTick();
      for (const watcher of watchers) watcher.afterTick?.();
    }
  }

  frame(alpha = 1, dt = 0): void {
    this.#refuseInSystem('frame');
    const { watchers } = this.#schedule;
    for (const watcher of watchers) watcher.beforeFrame?.();
    this.#schedule.runFrame(alpha, dt);
    this.#events.endFrame();
    for (const watcher of watchers) watcher.afterFrame?.();
  }

  resource<F extends Fields>(resource: Resource<F>): Values<F> {
    return this.#resources.get(resource);
  }

  service<T>(service: Service<T>): T {
    const existing = this.#services.get(service);
    if (existing !== undefined) return existing as T;
    if (!service.create) {
      throw this.misuse(
        `This world has no ${service.name}. Supply it with world.provide(${service.name}, value).`,
      );
    }
    const created = service.create(this);
    this.#services.set(service, created);
    return created;
  }

  provide<T>(service: Service<T>, value: T): void {
    this.#services.set(service, value);
  }

  emit<F extends Fields>(type: EventType<F>, values: PartialValues<F> = {}): void {
    this.refuseInFrame(`emit ${type.name}`);
    checkValues(type.name, type.fields, values);
    const payload = Object.freeze(withDefaults(type.fields, values));
    const turn = this.#schedule.current;
    if (turn) this.#events.emitInTick(type, payload, turn.position);
    else this.#events.emitBetweenTicks(type, payload);
  }

  on<F extends Fields>(type: EventType<F>, listener: (values: Values<F>) => void): () => void {
    return this.#events.listen(type, listener as (values: Values<Fields>) => void);
  }

  setInput(action: string, value: number | boolean): void {
    this.#refuseInSystem('setInput');
    if (typeof value !== 'boolean' && !Number.isFinite(value)) {
      throw this.misuse(
        `Action ${action} takes a finite number or a boolean, not ${quote(value)}.`,
      );
    }
    this.#timeline.queueInput(action, Number(value));
  }

  tune(name: string, value: number | boolean): void {
    if (!this.#tunables.find(name)?.cosmetic) this.refuseInFrame(`tune ${name}`);
    // What a system does follows from the inputs, so only outside changes need recording.
    if (this.#schedule.current) this.#tunables.set(name, value);
    else if (this.#timeline.tune(name, value)) {
      for (const watcher of this.#schedule.watchers) watcher.afterTune?.(name);
    }
  }

  setResource<F extends Fields>(resource: Resource<F>, values: PartialValues<F>): void {
    this.#refuseInSystem('setResource');
    const problem = this.#timeline.problemSetting(resource.name, values);
    if (problem) throw this.misuse(problem);
    if (!this.playing) this.#timeline.setResource(resource.name, values);
  }

  tunablesOf<T extends TunableSpecs>(system: System<T>): TunableValues<T> {
    return this.#schedule.turnOf(system).tunables as TunableValues<T>;
  }

  snapshot(): Snapshot {
    this.#refuseInSystem('snapshot');
    const storage = this.storage.save();
    const snapshot = Object.freeze({
      tick: this.tick,
      get bytes() {
        return weigh(storage);
      },
    });
    this.#snapshots.set(snapshot, {
      frozen: this.storage.frozen,
      storage,
      resources: this.#resources.save(),
      events: this.#events.save(),
      input: this.input.save(),
      tunables: this.#tunables.save(),
      timeline: this.#timeline.save(),
      random: this.#random.state.slice(),
    });
    return snapshot;
  }

  restore(snapshot: Snapshot): void {
    this.#refuseInSystem('restore');
    const saved = this.#snapshots.get(snapshot);
    if (!saved) {
      throw this.misuse(
        'This snapshot is from another world. To copy a run, play its recording().',
      );
    }
    if (saved.frozen !== this.storage.frozen) {
      throw this.misuse('This snapshot is from before world.freeze(). Take it afterwards.');
    }
    this.storage.load(saved.storage);
    this.#resources.load(saved.resources);
    this.#events.load(saved.events);
    this.input.load(saved.input);
    this.#tunables.load(saved.tunables);
    this.#timeline.load(saved.timeline);
    this.#random.state.set(saved.random);
    for (const listener of this.#restoreListeners) listener();
  }

  onRestore(listener: () => void): () => void {
    this.#restoreListeners.add(listener);
    return () => void this.#restoreListeners.delete(listener);
  }

  hash(): string {
    this.#refuseInSystem('hash');
    const hasher = new Hasher().number(this.tick);
    for (const word of this.#random.state) hasher.word(word);
    for (const part of [this.storage, this.#resources, this.#events, this.input, this.#tunables]) {
      part.hash(hasher);
    }
    return hasher.digest();
  }

  recording(): Replay {
    return { tickRate: this.tickRate, seed: this.seed, ...this.#timeline.recorded() };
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
    this.#timeline.play(replay);
  }

  stopPlaying(): void {
    this.#timeline.stopPlaying();
  }

  reload(edited: readonly Plugin[]): void {
    this.#refuseInSystem('reload');
    const plugins = editPlugins(this.#plugins, edited);
    const systems = orderSystems(plugins);
    this.#schedule.load(systems);
    this.#events.renumber(newPositions(this.systems, systems));
    this.#plugins = plugins;
    this.systems = systems;
    for (const each of plugins) each.refresh?.(this);
    for (const watcher of this.#schedule.watchers) watcher.afterReload?.();
  }

  profile(now: () => number): Profiler {
    return profile(this, now);
  }

  watch(watcher: Watcher): () => void {
    const schedule = this.#schedule;
    schedule.watchers = [...schedule.watchers, watcher];
    return () => void (schedule.watchers = schedule.watchers.filter((each) => each !== watcher));
  }

  protected misuse(message: string): UsageError {
    const turn = this.#schedule.current;
    return new UsageError(turn ? `In system ${turn.system.name}: ${message}` : message);
  }

  protected refuseInFrame(verb: string): void {
    if (!this.#schedule.current?.inFrame) return;
    throw this.misuse(
      `A frame system cannot ${verb}, because the run would then depend on the frame rate. ` +
        'Move this to a tick stage.',
    );
  }

  #refuseInSystem(method: string): void {
    if (!this.#schedule.current) return;
    throw this.misuse(
      `world.${method}() only works between ticks. Emit an event and call it from world.on.`,
    );
  }
}

/** Makes a world, orders its plugins' systems and runs their set-up. Two worlds share nothing. */
export function createWorld({ tickRate = 60, seed = 1, plugins = [] }: WorldOptions = {}): World {
  if (!(Number.isFinite(tickRate) && tickRate > 0)) {
    throw new UsageError(`tickRate must be a number above zero, not ${quote(tickRate)}.`);
  }
  if (!Number.isSafeInteger(seed) || seed < 0) {
    throw new UsageError(`seed must be a whole number from zero up, not ${quote(seed)}.`);
  }
  const resolved = resolvePlugins(plugins);
  const world = new RunningWorld(tickRate, seed, resolved);
  for (const each of resolved) each.setup?.(world);
  for (const each of resolved) each.refresh?.(world);
  return world;
}
