import { service, UsageError } from 'tickwork';
import type { Columns, Component, EntityId, Query, Values, World } from 'tickwork';
import { Groups, Transform } from 'tickwork/scene';
import type { GroupRegistry } from 'tickwork/scene';
import type { Cause, Firing } from './firing.ts';
import { reportOverflow, triggerLimits, TriggerRules } from './limits.ts';
import { remapId, remapValues } from './remap.ts';
import { activationFields, Trigger, TriggerState } from './trigger.ts';
import type { AnyTrigger } from './trigger.ts';

export const BY_POSITION = activationFields.by.options.indexOf('position');
const BY_SPAWN = activationFields.by.options.indexOf('spawn');

/** The bits of `TriggerState.spent` for both players. */
export const SPENT = 0b11;

/** Told of each firing before it takes effect. It must not change the world. */
export type FiringObserver = (firing: Firing, cause: Cause) => void;

/** Fires triggers, and spawns groups of them. */
export class Dispatcher {
  readonly observers = new Set<FiringObserver>();
  /** The innermost group being spawned, or 0. */
  spawning = 0;
  readonly #world: World;
  readonly #groups: GroupRegistry;
  readonly #rules: Values<typeof TriggerRules.fields>;
  readonly #triggers: Columns<typeof Trigger.fields>;
  readonly #states: Columns<typeof TriggerState.fields>;
  readonly #all: Query;
  readonly #types = new Map<string, AnyTrigger>();
  /** Groups already spawned, which is what ends a loop that has no delay. */
  readonly #guard = new Set<string>();
  readonly #spawnOrders = new Map<number, readonly EntityId[]>();
  #orderedFrom: readonly EntityId[] = [];
  #firingsLeft: number = triggerLimits.firingsPerTick;
  #depth = 0;

  constructor(world: World) {
    this.#world = world;
    this.#groups = world.service(Groups);
    this.#rules = world.resource(TriggerRules);
    this.#triggers = world.columns(Trigger);
    this.#states = world.columns(TriggerState);
    this.#all = world.query(Trigger);
    world.onRestore(() => {
      this.clearGuard();
      this.#spawnOrders.clear();
    });
  }

  register(type: AnyTrigger): void {
    if (this.#types.get(type.name) === type) return;
    const missing = type.systems.find((system) => !this.#world.systems.includes(system));
    if (missing) {
      throw new UsageError(
        `The ${type.name} trigger needs the system ${missing.name}. Add the triggers plugin, ` +
          `or for a trigger of your own, put ${type.name}.systems in one of your plugins.`,
      );
    }
    this.#types.set(type.name, type);
  }

  typeOf(id: EntityId): AnyTrigger | undefined {
    const row = this.#world.rowOf(id, Trigger);
    if (row < 0) return undefined;
    return this.#types.get(this.#world.pool(Trigger, 'type')[this.#triggers.type[row]]);
  }

  /** Lets every group be spawned again. */
  clearGuard(): void {
    if (this.#guard.size > 0) this.#guard.clear();
    this.#firingsLeft = triggerLimits.firingsPerTick;
  }

  /** Fires a trigger, however it is activated and whether or not it is used up. */
  fire(id: EntityId, cause: Cause, player = 0, lateness = 0): void {
    const world = this.#world;
    const type = this.typeOf(id);
    if (!type) throw new UsageError(`Entity ${id} is not a trigger. Make one with placeTrigger.`);
    if (this.#firingsLeft-- <= 0) {
      reportOverflow(
        world,
        this.spawning,
        `over ${triggerLimits.firingsPerTick} firings in one tick`,
      );
      return;
    }
    const { remap, origin } = cause;
    const controlId = remapId(this.#triggers.controlId[world.rowOf(id, Trigger)], remap);
    const serial = ++this.#rules.firings;
    const firing = { world, source: id, serial, remap, origin, controlId, player, lateness };
    for (const observer of this.observers) observer(firing, cause);
    type.fire(this.valuesOf(id, type, remap), firing);
  }

  /** A trigger's own values, with a firing's remaps applied. */
  valuesOf(id: EntityId, type: AnyTrigger, remap: Cause['remap']): Values<AnyTrigger['fields']> {
    const own = this.#world.get(id, type as AnyTrigger & Component);
    return remap.length > 0 ? remapValues(type.fields, own, remap, type.unmapped) : own;
  }

  /** Fires a trigger if it is fired by spawning, is switched on, and is not used up. */
  spawnTrigger(id: EntityId, cause: Cause, lateness = 0): void {
    if (!this.#world.isAlive(id) || !this.#groups.isActive(id)) return;
    const row = this.#world.rowOf(id, Trigger);
    if (this.#triggers.by[row] !== BY_SPAWN) return;
    const state = this.#world.rowOf(id, TriggerState);
    if (this.#states.spent[state] !== 0 && !this.#triggers.multi[row]) return;
    this.#states.spent[state] = SPENT;
    this.fire(id, cause, 0, lateness);
  }

  /** Hands a group's triggers to `spawnEach` from left to right, unless the guard forbids it. */
  spawnGroup(group: number, cause: Cause, spawnEach: (id: EntityId) => void): void {
    if (group === 0 || !this.#groups.isEnabled(group)) return;
    const key = `${group} ${cause.origin} ${this.#rules.guardPerSpawner ? cause.source : 0}`;
    if (this.#guard.has(key) || this.#firingsLeft < 0) return;
    if (this.#depth === triggerLimits.depth) {
      reportOverflow(this.#world, group, `over ${triggerLimits.depth} spawns inside one another`);
      return;
    }
    this.#guard.add(key);
    const outer = this.spawning;
    this.spawning = group;
    this.#depth++;
    try {
      for (const id of this.triggersIn(group)) spawnEach(id);
    } finally {
      this.#depth--;
      this.spawning = outer;
    }
  }

  /** A group's triggers, from left to right as they were placed. */
  triggersIn(group: number): readonly EntityId[] {
    if (this.#orderedFrom !== this.#all.entities) {
      this.#orderedFrom = this.#all.entities;
      this.#spawnOrders.clear();
    }
    let order = this.#spawnOrders.get(group);
    if (!order) {
      const world = this.#world;
      const { x } = world.columns(Transform);
      order = this.#groups
        .membersOf(group)
        .filter((id) => world.rowOf(id, Trigger) >= 0)
        .toSorted((a, b) => Math.trunc(x[a]) - Math.trunc(x[b]));
      this.#spawnOrders.set(group, order);
    }
    return order;
  }
}

/** The world's dispatcher of triggers. */
export const Triggers = service('Triggers', (world) => new Dispatcher(world));

/** Fires, at once, the triggers of a group that are fired by spawning. */
export function spawnGroup(group: number, cause: Cause, lateness = 0): void {
  const dispatcher = cause.world.service(Triggers);
  dispatcher.spawnGroup(group, cause, (id) => dispatcher.spawnTrigger(id, cause, lateness));
}

/** Switches a group on and spawns it, or switches it off: what most conditions do when met. */
export function activateGroup(group: number, on: boolean, cause: Cause): void {
  cause.world.service(Groups).setEnabled(group, on);
  if (on) spawnGroup(group, cause);
}
