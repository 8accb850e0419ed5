export { createWorld } from './create-world.ts';
export type { Rebuildable, Snapshot, World, WorldOptions } from './world.ts';

export { component } from './entities/component.ts';
export type {
  AnyComponent,
  Attachment,
  Component,
  ComponentOptions,
} from './entities/component.ts';
export { directory } from './directory.ts';
export type { Directory } from './directory.ts';
export type { Cursor } from './entities/cursor.ts';
export { Frozen } from './entities/frozen.ts';
export { noEntity } from './entities/entity.ts';
export type { Entity, EntityId } from './entities/entity.ts';
export { entityPool } from './entities/pool.ts';
export type { Pool, PoolDescription } from './entities/pool.ts';
export { not } from './entities/query.ts';
export type { Query, QueryTerm, Span } from './entities/query.ts';

export { event } from './events.ts';
export type { EventType } from './events.ts';
export { resource } from './resources.ts';
export type { Resource } from './resources.ts';
export { Hasher } from './hasher.ts';
export type { KeptState } from './kept.ts';
export { service } from './service.ts';
export type { Service } from './service.ts';

export { plugin } from './schedule/plugin.ts';
export type { Plugin } from './schedule/plugin.ts';
export { expectEdits, fixedAtStart, RestartNeeded } from './edits.ts';
export type { Profiler, SystemCost } from './schedule/profiler.ts';
export { isFrameSystem, system } from './schedule/system.ts';
export type { Stage, System, SystemContext } from './schedule/system.ts';
export type { Tunable, TunableSpec, TunableSpecs, TunableValues } from './schedule/tunables.ts';
export type { Watcher } from './schedule/watcher.ts';

export { findProblem, rangeOf } from './fields/check.ts';
export type { Columns, ReadonlyColumns } from './fields/column.ts';
export { defaultOf, withDefaults } from './fields/defaults.ts';
export { describeField } from './fields/field.ts';
export type {
  Field,
  Fields,
  FieldSpec,
  NumberField,
  PartialValues,
  Values,
} from './fields/field.ts';

export type { Input } from './input.ts';
export { Pace } from './time/pace.ts';
export { createClock } from './time/clock.ts';
export type { Clock } from './time/clock.ts';
export { Keyframes } from './time/keyframes.ts';
export type { KeyframeLimits } from './time/keyframes.ts';
export { MOST_REPLAY_CHANGES, readReplay, writeReplay } from './time/replay.ts';
export type { Change, Replay } from './time/replay.ts';

export * as math from './math/index.ts';
export { createRandom } from './random.ts';
export type { Random } from './random.ts';

export { Problem } from './problem.ts';
export { FileError, TickworkError, UsageError } from './errors.ts';
