import { quote } from './errors.ts';
import type { EventType } from './events.ts';
import { checkValues } from './fields/check.ts';
import { withDefaults } from './fields/defaults.ts';
import type { Fields, PartialValues, Values } from './fields/field.ts';
import type { Input } from './input.ts';
import type { KeptState } from './kept.ts';
import type { Random } from './random.ts';
import type { Resource } from './resources.ts';
import { orderSystems } from './schedule/order.ts';
import type { Plugin } from './schedule/plugin.ts';
import { profile } from './schedule/profiler.ts';
import type { Profiler } from './schedule/profiler.ts';
import { editPlugins, newPositions } from './schedule/reload.ts';
import { Schedule } from './schedule/schedule.ts';
import type { System } from './schedule/system.ts';
import type { Tunable, TunableSpecs, TunableValues } from './schedule/tunables.ts';
import type { Watcher } from './schedule/watcher.ts';
import type { Service } from './service.ts';
import { TimeAccess } from './time/time-access.ts';
import type { World } from './world.ts';

/** Completes a world with its systems, resources, services, events and input. */
export class RunningWorld extends TimeAccess implements World {
  systems: readonly System[];
  readonly input: Input = this.state.input;
  protected readonly schedule: Schedule;
  readonly #resources = this.state.resources;
  readonly #services = new Map<Service<unknown>, unknown>();
  #plugins: readonly Plugin[];

  constructor(tickRate: number, seed: number, plugins: readonly Plugin[]) {
    super(tickRate, seed, plugins);
    this.#plugins = plugins;
    this.systems = orderSystems(plugins);
    const { storage, events, tunables } = this.state;
    this.schedule = new Schedule(this.systems, { world: this, storage, events, tunables });
  }

  get resources(): readonly Resource[] {
    return [...this.#resources.states.keys()];
  }

  get tunables(): readonly Tunable[] {
    return this.state.tunables.list();
  }

  get random(): Random {
    this.refuseInFrame('use world.random (make a generator with createRandom)');
    return this.state.random;
  }

  frame(alpha = 1, dt = 0): void {
    this.refuseInSystem('frame');
    const { watchers } = this.schedule;
    for (const watcher of watchers) watcher.beforeFrame?.();
    this.schedule.runFrame(alpha, dt);
    this.state.events.endFrame();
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

  keep(state: KeptState): void {
    this.state.kept.push(state);
  }

  emit<F extends Fields>(type: EventType<F>, values: PartialValues<F> = {}): void {
    this.refuseInFrame(`emit ${type.name}`);
    checkValues(type.name, type.fields, values);
    const payload = Object.freeze(withDefaults(type.fields, values));
    const turn = this.schedule.current;
    if (turn) this.state.events.emitInTick(type, payload, turn.position);
    else this.state.events.emitBetweenTicks(type, payload);
  }

  on<F extends Fields>(type: EventType<F>, listener: (values: Values<F>) => void): () => void {
    return this.state.events.listen(type, listener as (values: Values<Fields>) => void);
  }

  setInput(action: string, value: number | boolean): void {
    this.refuseInSystem('setInput');
    if (typeof value !== 'boolean' && !Number.isFinite(value)) {
      throw this.misuse(
        `Action ${action} takes a finite number or a boolean, not ${quote(value)}.`,
      );
    }
    this.state.timeline.queueInput(action, Number(value));
  }

  tune(name: string, value: number | boolean): void {
    if (!this.state.tunables.find(name)?.cosmetic) this.refuseInFrame(`tune ${name}`);
    // What a system does follows from the inputs, so only outside changes need recording.
    if (this.schedule.current) this.state.tunables.set(name, value);
    else if (this.state.timeline.tune(name, value)) {
      for (const watcher of this.schedule.watchers) watcher.afterTune?.(name);
    }
  }

  setResource<F extends Fields>(resource: Resource<F>, values: PartialValues<F>): void {
    this.refuseInSystem('setResource');
    const problem = this.state.timeline.problemSetting(resource.name, values);
    if (problem) throw this.misuse(problem);
    if (!this.playing) this.state.timeline.setResource(resource.name, values);
  }

  tunablesOf<T extends TunableSpecs>(system: System<T>): TunableValues<T> {
    return this.schedule.turnOf(system).tunables as TunableValues<T>;
  }

  reload(edited: readonly Plugin[]): void {
    this.refuseInSystem('reload');
    const plugins = editPlugins(this.#plugins, edited);
    const systems = orderSystems(plugins);
    this.schedule.load(systems);
    this.state.events.renumber(newPositions(this.systems, systems));
    this.#plugins = plugins;
    this.systems = systems;
    for (const each of plugins) each.refresh?.(this);
    for (const watcher of this.schedule.watchers) watcher.afterReload?.();
  }

  profile(now: () => number): Profiler {
    return profile(this, now);
  }

  watch(watcher: Watcher): () => void {
    const schedule = this.schedule;
    schedule.watchers = [...schedule.watchers, watcher];
    return () => void (schedule.watchers = schedule.watchers.filter((each) => each !== watcher));
  }
}
