import type { AnyComponent, Attachment, Component } from './entities/component.ts';
import type { Cursor } from './entities/cursor.ts';
import type { Entity, EntityId } from './entities/entity.ts';
import type { Pool, PoolDescription } from './entities/pool.ts';
import type { Query, QueryTerm } from './entities/query.ts';
import type { EventType } from './events.ts';
import type { Columns } from './fields/column.ts';
import type { Fields, PartialValues, Values } from './fields/field.ts';
import type { Input } from './input.ts';
import type { KeptState } from './kept.ts';
import type { Random } from './random.ts';
import type { Resource } from './resources.ts';
import type { Plugin } from './schedule/plugin.ts';
import type { Profiler } from './schedule/profiler.ts';
import type { System } from './schedule/system.ts';
import type { Tunable, TunableSpecs, TunableValues } from './schedule/tunables.ts';
import type { Watcher } from './schedule/watcher.ts';
import type { Service } from './service.ts';
import type { Replay } from './time/replay.ts';

export interface WorldOptions {
  /** Ticks per second. The default is 60. */
  readonly tickRate?: number;
  /** A whole number that decides all randomness. The default is 1. */
  readonly seed?: number;
  readonly plugins?: readonly Plugin[];
}

/** All of a world's state at one moment. It can be restored any number of times. */
export interface Snapshot {
  readonly tick: number;
  /** About how much memory it holds. */
  readonly bytes: number;
}

/** State that no snapshot can hold, such as a script's VM. See `World.rebuildable`. */
export interface Rebuildable<T> {
  /** What the function last returned. A restore may replace it, so do not keep it. */
  readonly value: T;
  readonly dropped: boolean;
  /** Says, at tick 0, that no tick will need it. Restoring is then as cheap as in any world. */
  drop(): void;
}

/**
 * A world's entities and their components.
 *
 * Inside a system, `spawn`, `add`, `remove` and `destroy` take effect when the system returns, so
 * its columns and its list of entities hold still. Anywhere else they take effect at once.
 */
export interface Entities {
  readonly entityCount: number;
  /** Every component that the world has met. */
  readonly components: readonly AnyComponent[];

  spawn(...parts: readonly (AnyComponent | Attachment)[]): Entity;
  /** As `spawn`, but at once even inside a system, so these components' columns may move. */
  spawnNow(...parts: readonly (AnyComponent | Attachment)[]): Entity;
  /** The entity stops being alive at once. One system may destroy the same entity twice. */
  destroy(entity: Entity | EntityId): void;
  isAlive(entity: Entity | EntityId): boolean;
  /** A component that the entity already has keeps the values that are not given. */
  add(entity: Entity | EntityId, ...parts: readonly (AnyComponent | Attachment)[]): void;
  /** As `add`, but at once even inside a system, so these components' columns may move. */
  addNow(entity: Entity | EntityId, ...parts: readonly (AnyComponent | Attachment)[]): void;
  remove(entity: Entity | EntityId, ...components: readonly AnyComponent[]): void;
  has(entity: Entity | EntityId, component: AnyComponent): boolean;
  /**
   * Switches an entity, or one of its components, off or on again. Queries skip what is off, and
   * its values stay. It acts at once, and costs far less than removing and adding.
   */
  setEnabled(entity: Entity | EntityId, enabled: boolean, component?: AnyComponent): void;
  isEnabled(entity: Entity | EntityId, component?: AnyComponent): boolean;
  /** The world's own pool of a kind. */
  poolOf(pool: PoolDescription): Pool;
  /** How many entities have the component, enabled or not. */
  countOf(component: AnyComponent): number;
  /** A copy of the entity's values. In a loop, use columns instead. */
  get<F extends Fields>(entity: Entity | EntityId, component: Component<F>): Values<F>;
  set<F extends Fields>(
    entity: Entity | EntityId,
    component: Component<F>,
    values: PartialValues<F>,
  ): void;
  /** Applies the running system's changes now. Fetch columns again afterwards: they may move. */
  flush(): void;

  /** The index of a living entity into columns. */
  idOf(entity: Entity | EntityId): EntityId;
  /** A reference to the entity with this id that is safe to keep. */
  entityOf(id: EntityId): Entity;
  /** The index of an entity into a sparse component's columns, or -1 if it lacks the component. */
  rowOf(id: EntityId, component: AnyComponent): number;
  /** The entity in a row. A sparse component's rows run from 0 up to its number of holders. */
  holderOf(row: number, component: AnyComponent): EntityId;
  /** For caches: rows found under one revision hold until it changes. It is not rewound. */
  revisionOf(component: AnyComponent): number;
  /** The component's typed arrays. They are replaced as they grow, so do not keep one. */
  columns<F extends Fields>(component: Component<F>): Columns<F>;
  /** A new cursor over the component. Keep it: moving it costs nothing, making it does. */
  cursor<F extends Fields>(component: Component<F>): Cursor<F>;
  /** The values that a text, list or record column's cells are indices of. It only grows. */
  pool<F extends Fields, K extends keyof F & string>(
    component: Component<F>,
    field: K,
  ): readonly Values<F>[K][];
  /** The same terms give the same query. With more than one, keep it: looking it up has a cost. */
  query(...terms: readonly QueryTerm[]): Query;

  /**
   * Declares the entities so far to be the level: they gain `Frozen` and cannot be destroyed, and
   * their components marked `freezes` are fixed. Snapshots then leave all that out.
   */
  freeze(): void;
  /** Ids below this are frozen. */
  readonly firstLooseId: EntityId;
}

/** A running game: entities, resources and input, advanced by ordered systems. */
export interface World extends Entities {
  readonly tickRate: number;
  readonly seed: number;
  /** Ticks completed. */
  readonly tick: number;
  /** Ticks completed, in seconds. It takes no account of `Pace`. */
  readonly time: number;
  /** In run order, tick systems first. A reload replaces the list. */
  readonly systems: readonly System[];
  /** Every resource that the world has met. */
  readonly resources: readonly Resource[];
  readonly tunables: readonly Tunable[];
  readonly input: Input;
  /** The simulation's only source of chance. Frame systems may not draw from it. */
  readonly random: Random;

  /** Runs the tick systems, once by default. */
  step(ticks?: number): void;
  /** Runs the frame systems. `alpha` blends the last two ticks; `dt` is in real seconds. */
  frame(alpha?: number, dt?: number): void;

  /** The resource's live values. The object stays the same for the life of the world. */
  resource<F extends Fields>(resource: Resource<F>): Values<F>;
  service<T>(service: Service<T>): T;
  provide<T>(service: Service<T>, value: T): void;
  /** Makes `snapshot`, `restore` and `hash` cover some state of your own. Call it during set-up. */
  keep(state: KeptState): void;

  emit<F extends Fields>(type: EventType<F>, values?: PartialValues<F>): void;
  /** Calls back after each tick that emitted the event. Returns the function that stops it. */
  on<F extends Fields>(type: EventType<F>, listener: (values: Values<F>) => void): () => void;

  /** Changes an action from the next tick on. It is ignored while a replay plays. */
  setInput(action: string, value: number | boolean): void;
  /** Changes `system.key`, or switches `system.enabled`. The change is part of the recording. */
  tune(name: string, value: number | boolean): void;
  /**
   * Replaces the values of a resource that a plugin lists as `settable`, to bring in what a run
   * cannot work out for itself. It is part of the recording, and is ignored while a replay plays.
   */
  setResource<F extends Fields>(resource: Resource<F>, values: PartialValues<F>): void;
  /** A system's live tunables, for other code that shares them. */
  tunablesOf<T extends TunableSpecs>(system: System<T>): TunableValues<T>;

  snapshot(): Snapshot;
  restore(snapshot: Snapshot): void;
  /**
   * As `restore`, but any rebuilding waits for the next `restore` or `step`. So it is always cheap,
   * and serves for showing moments while a person looks for one.
   */
  preview(snapshot: Snapshot): void;
  /** Calls back after each restore, to rebuild caches. Returns the function that stops it. */
  onRestore(listener: () => void): () => void;
  /**
   * Runs `build` now, at tick 0, to make state that snapshots cannot hold. To go back, `restore`
   * then returns to this moment, runs it again, and silently replays the snapshot's inputs.
   */
  rebuildable<T>(build: () => T): Rebuildable<T>;
  /** Whether it has such state, so that the cost of going back grows with the tick gone back to. */
  readonly rewindsByReplay: boolean;
  /** Whether a restore is rebuilding and replaying, and has not arrived yet. */
  readonly rebuilding: boolean;
  /** Sixteen hexadecimal digits that stand for all simulation state. */
  hash(): string;

  /** The inputs and tuning that led from tick 0 to now, without whatever was rewound. */
  recording(): Replay;
  /** Takes inputs and tuning from a replay from now on, also after a restore. */
  play(replay: Replay): void;
  /** Goes back to live input. */
  stopPlaying(): void;
  readonly playing: boolean;
  /** The replay that is playing. */
  readonly replay: Replay | undefined;

  /**
   * Takes edited plugins in place of those with the same names, and keeps all state. If it throws
   * `RestartNeeded`, or a `UsageError` about their systems, nothing has changed.
   */
  reload(plugins: readonly Plugin[]): void;

  /** Starts timing systems with a clock in milliseconds, such as `() => performance.now()`. */
  profile(now: () => number): Profiler;
  /** Calls back around each tick, frame and system. Returns the function that stops it. */
  watch(watcher: Watcher): () => void;
}
