import { rangeOf, UsageError } from 'tickwork';
import type { AnyComponent, Component, Entity, Fields, Resource, World } from 'tickwork';
import { holdFunction } from '../functions.ts';
import { Handle, requireSystem } from '../handle.ts';
import { CallBinding, FieldBinding } from './components.ts';
import type { Sink } from './components.ts';
import { bindableRange, fit } from './range.ts';
import type { Range } from './range.ts';

/** A slider or animator, as its handle: an entity whose component has an `f64` named `value`. */
export interface BindingSource {
  readonly world: World;
  readonly entity: Entity;
  readonly component: AnyComponent;
  getValue(): number;
}

/** Where a value goes. A function also gets the change since its last call. */
export type BindingTarget<F extends Fields = Fields> =
  | { readonly entity: Entity; readonly component: Component<F>; readonly field: keyof F & string }
  | { readonly resource: Resource<F>; readonly field: keyof F & string }
  | { readonly tunable: string }
  | ((value: number, change: number) => void);

/** How a value reaches its target, which gets `value * scale + offset`. */
export interface BindingOptions {
  readonly scale?: number;
  readonly offset?: number;
  /** `set` replaces the target's number. `add` rides on top of it and of whatever else moves it. */
  readonly mode?: 'set' | 'add';
}

/** A binding. `destroy` ends it, and the target keeps its last value. */
export class BindingHandle extends Handle {
  readonly component: AnyComponent;

  constructor(world: World, entity: Entity) {
    super(world, entity);
    this.component = world.has(entity, CallBinding) ? CallBinding : FieldBinding;
  }
}

export function refuseFrozen(world: World, target: Entity, component: AnyComponent): void {
  if (!component.freezes || world.idOf(target) >= world.firstLooseId) return;
  throw new UsageError(
    `Entity ${world.idOf(target)} is part of the frozen level, so a slider cannot change its ` +
      `${component.name}. Spawn it after world.freeze(), or bind a component that does not freeze.`,
  );
}

function numberSink(
  { min, max, whole }: Range,
  adds: boolean,
  read: () => number,
  write: (value: number) => void,
): Sink {
  return (value, applied) => {
    const base = adds ? read() - applied : 0;
    if (Number.isNaN(base + value)) return applied;
    write(fit(base + value, min, max, whole));
    return read() - base;
  };
}

function resourceSink(world: World, resource: Resource, field: string, adds: boolean): Sink {
  const range = bindableRange(resource, field);
  const state = world.resource(resource) as Record<string, number>;
  const write = (value: number): void => void (state[field] = value);
  return numberSink(range, adds, () => state[field], write);
}

function tunableSink(world: World, name: string, adds: boolean): Sink {
  const numeric = world.tunables.filter(({ value }) => typeof value === 'number');
  const tunable = numeric.find((each) => each.name === name);
  if (!tunable) {
    const names = numeric.map((each) => each.name).join(', ') || 'none';
    throw new UsageError(`There is no numeric tunable "${name}". This world has: ${names}.`);
  }
  const range = rangeOf({ type: 'f64', min: tunable.spec.min, max: tunable.spec.max });
  const write = (value: number): void => world.tune(name, value);
  return numberSink(range, adds, () => tunable.value as number, write);
}

function functionSink(take: (value: number, change: number) => void): Sink {
  return (value, applied) => {
    if (!Number.isFinite(value)) return applied;
    take(value, value - applied);
    return value;
  };
}

function sinkFor(world: World, target: BindingTarget, adds: boolean): [name: string, sink: Sink] {
  if (typeof target === 'function') return ['a function', functionSink(target)];
  if ('tunable' in target) return [target.tunable, tunableSink(world, target.tunable, adds)];
  if ('resource' in target) {
    const { resource, field } = target;
    return [`${resource.name}.${field}`, resourceSink(world, resource, field, adds)];
  }
  throw new UsageError(
    'Bind to { entity, component, field }, { resource, field }, { tunable } or a function.',
  );
}

/**
 * Writes a slider's or animator's value to a target in every tick, kept within the target's range.
 * An entity that lacks the component gains it. The binding ends when either side is gone.
 */
export function bind<F extends Fields>(
  slider: BindingSource,
  target: BindingTarget<F>,
  { scale, offset, mode = 'set' }: BindingOptions = {},
): BindingHandle {
  const { world, entity: source } = slider;
  const from = slider.component.name;
  requireSystem(world, 'writeBindings');
  bindableRange(slider.component, 'value');
  if (!world.has(source, slider.component)) {
    throw new UsageError(`This ${from} was destroyed, so it cannot be bound. Check isAlive().`);
  }
  if (mode !== 'set' && mode !== 'add') {
    throw new UsageError(`The mode of a binding is "set" or "add", not "${mode}".`);
  }
  const adds = mode === 'add';

  if (typeof target === 'object' && 'component' in target) {
    const { entity, component, field } = target;
    bindableRange(component, field);
    const route = { from, to: component.name, field, adds };
    const part = FieldBinding({ source, scale, offset, target: entity, route });
    refuseFrozen(world, entity, component);
    world.add(entity, component);
    return new BindingHandle(world, world.spawnNow(part));
  }
  const [to, sink] = sinkFor(world, target as BindingTarget, adds);
  const binding = world.spawnNow(CallBinding({ source, scale, offset, from, to }));
  holdFunction(world, binding, 'sink', sink);
  return new BindingHandle(world, binding);
}
