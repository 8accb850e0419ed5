import type { AnyComponent, Component } from '../entities/component.ts';
import type { EntityId } from '../entities/entity.ts';
import type { QueryTerm, Span } from '../entities/query.ts';
import { quote, UsageError } from '../errors.ts';
import type { EventType } from '../events.ts';
import type { Columns, ReadonlyColumns } from '../fields/column.ts';
import type { Fields, Values } from '../fields/field.ts';
import type { Input } from '../input.ts';
import type { Resource } from '../resources.ts';
import type { World } from '../world.ts';
import { checkTunables } from './tunables.ts';
import type { TunableSpecs, TunableValues } from './tunables.ts';

/** The stages of a tick, in order. */
export const tickStages = [
  'start',
  'input',
  'update',
  'motion',
  'physics',
  'react',
  'end',
] as const;

/** The stages of a drawn frame, in order. A renderer opens it in `clear` and shows it in `present`. */
export const frameStages = [
  'animate',
  'clear',
  'background',
  'draw',
  'overlay',
  'present',
] as const;

export type Stage = (typeof tickStages)[number] | (typeof frameStages)[number];

type State = AnyComponent | Resource;

/** What a system works with. Only what it lists under `writes` has a writable type. */
export interface SystemContext<
  Written extends State = State,
  T extends TunableSpecs = TunableSpecs,
> {
  readonly world: World;
  /** The ids that match the system's query, ascending. They hold still while it runs. */
  readonly entities: readonly EntityId[];
  /** The same ids as unbroken stretches, for the hottest loops. */
  readonly spans: readonly Span[];
  readonly tunables: TunableValues<T>;
  readonly input: Input;
  /** Seconds in a tick; for a frame system, real seconds since the last frame. */
  readonly dt: number;
  /** For a frame system, how far to blend from the previous tick (0) to the latest (1). */
  readonly alpha: number;
  readonly columns: <F extends Fields, Name extends string>(
    component: Component<F, Name>,
  ) => Name extends Written['name'] ? Columns<F> : ReadonlyColumns<F>;
  readonly resource: <F extends Fields, Name extends string>(
    resource: Resource<F, Name>,
  ) => Name extends Written['name'] ? Values<F> : Readonly<Values<F>>;
  /** The events of a type that were emitted since this system's last turn. */
  readonly events: <F extends Fields>(type: EventType<F>) => readonly Readonly<Values<F>>[];
}

export interface SystemOptions<Written extends State, T extends TunableSpecs> {
  readonly stage: Stage;
  /** With a query, the system is skipped while nothing matches. */
  readonly query?: readonly QueryTerm[];
  /** The components and resources that it changes. */
  readonly writes?: readonly Written[];
  /** Systems, or their names, that must run later. Those the world lacks are ignored. */
  readonly before?: readonly (System | string)[];
  /** Systems, or their names, that must run earlier. Those the world lacks are ignored. */
  readonly after?: readonly (System | string)[];
  /** Numbers and switches that can be changed while the game runs. */
  readonly tunables?: T;
  run(context: SystemContext<Written, T>): void;
}

/** One step of a tick or frame. It holds no state, so any number of worlds can share it. */
export interface System<T extends TunableSpecs = TunableSpecs> {
  readonly name: string;
  readonly stage: Stage;
  readonly query: readonly QueryTerm[] | undefined;
  readonly writes: readonly State[];
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly tunables: T;
  run(context: SystemContext): void;
}

/** Whether a system runs once per drawn frame, rather than once per tick. */
export function isFrameSystem({ stage }: Pick<System, 'stage'>): boolean {
  return (frameStages as readonly string[]).includes(stage);
}

function namesOf(systems: readonly (System | string)[] = []): string[] {
  return systems.map((other) => (typeof other === 'string' ? other : other.name));
}

/** Describes a system. Put it in a plugin to make it run. */
export function system<
  Written extends State = never,
  T extends TunableSpecs = Record<never, never>,
>(name: string, options: SystemOptions<Written, T>): System<T> {
  const { stage, query, writes = [], tunables = {} as T } = options;
  const stages: readonly string[] = [...tickStages, ...frameStages];
  if (!stages.includes(stage)) {
    throw new UsageError(`System ${name} has stage ${quote(stage)}. Use ${stages.join(', ')}.`);
  }
  const simulated = isFrameSystem(options) && writes.find((state) => !state.cosmetic);
  if (simulated) {
    throw new UsageError(
      `System ${name} runs once per frame, so it must not write ${simulated.name}. ` +
        `Move it to a tick stage, or declare ${simulated.name} with { cosmetic: true }.`,
    );
  }
  checkTunables(name, tunables);
  const before = namesOf(options.before);
  const after = namesOf(options.after);
  return { name, stage, query, writes, before, after, tunables, run: options.run as System['run'] };
}
