import { component, service, system } from 'tickwork';
import type {
  AnyComponent,
  Component,
  Cursor,
  EntityId,
  Fields,
  PartialValues,
  Query,
  Resource,
  Service,
  Stage,
  System,
  SystemContext,
  Values,
  World,
} from 'tickwork';
import { ease } from 'tickwork/motion';
import type { Easing } from 'tickwork/motion';
import { Triggers } from './dispatcher.ts';
import type { Cause } from './firing.ts';
import { reportOverflow, triggerLimits, TriggerRules } from './limits.ts';
import { remapField } from './remap.ts';

/** What every running action has. Stop, pause and resume work on this alone. */
export const Action = component(
  'Action',
  {
    rank: { type: 'f64', doc: 'Actions of a kind run in the order in which they started.' },
    priority: { type: 'i32', doc: 'Higher ones run before all lower ones.' },
    elapsed: { type: 'f64', unit: 'seconds', doc: 'Not counting pauses.' },
    paused: 'bool',
    waiting: { type: 'bool', doc: 'It sits out its first tick.' },
    source: { type: 'u32', doc: 'The trigger that started it.' },
    serial: { type: 'f64', doc: 'The firing that started it.' },
    controlId: 'i32',
    origin: 'u32',
    remap: remapField,
  },
  { sparse: true, doc: 'Something that a trigger started and that is still going on.' },
);

/** Summed tick lengths can fall a hair short of a duration that they equal on paper. */
export const TIME_SLACK = 1e-9;

interface Timing {
  readonly duration: number;
  readonly easing: Easing;
  readonly easingRate: number;
}

/** The action whose turn it is. It is a `Cause`, so it can spawn groups as its trigger would. */
export interface Running extends Cause {
  readonly id: EntityId;
  /** Seconds since it started, this tick included. */
  readonly elapsed: number;
  readonly dt: number;
  /** The context of the system that runs it, for input, events and columns. */
  readonly context: SystemContext;
  /** How much of a duration has passed, from 0 to 1. With no duration, all of it. */
  progress(duration: number): number;
  /** `progress` along a curve. It ends at exactly 1. */
  eased(timing: Timing): number;
  /** Ends the action. */
  finish(): void;
}

type Starter = Cause & { readonly controlId?: number; readonly priority?: number };

export interface ActionOptions<F extends Fields> {
  readonly doc: string;
  /** Its state. */
  readonly fields: F;
  readonly stage: Stage;
  readonly writes?: readonly (AnyComponent | Resource)[];
  /** Makes it subject to `TriggerRules.lateMoves`. */
  readonly movesGroup?: boolean;
  /** Runs every tick for each action of this kind that is not paused. `state` is live. */
  step(state: Values<F>, running: Running): void;
}

/** A kind of action, which is also the component that holds each one's state. */
export interface ActionKind<F extends Fields> extends Component<F> {
  /** Returns the action's id, or 0 if too many are running. */
  start(cause: Starter, state: PartialValues<F>): EntityId;
  /** Visits each action of this kind, paused or not, by priority and then oldest first. */
  each(world: World, visit: (state: Values<F>, id: EntityId) => void): void;
  /** The ids of the actions of this kind, for a loop that runs every tick. */
  oldestFirst(world: World): readonly EntityId[];
}

/** A kind of action that takes a step in every tick. */
export interface ActionType<F extends Fields> extends ActionKind<F> {
  /** List it under the `systems` of the trigger that starts the action. */
  readonly system: System;
}

class Turn implements Running {
  readonly world: World;
  id = 0;
  context!: SystemContext;
  readonly #cursor: Cursor<typeof Action.fields>;
  #action!: Values<typeof Action.fields>;

  constructor(world: World) {
    this.world = world;
    this.#cursor = world.cursor(Action);
  }

  get elapsed(): number {
    return this.#action.elapsed;
  }

  get dt(): number {
    return this.context.dt;
  }

  get source(): EntityId {
    return this.#action.source;
  }

  get serial(): number {
    return this.#action.serial;
  }

  get remap(): Cause['remap'] {
    return this.#action.remap;
  }

  get origin(): EntityId {
    return this.#action.origin;
  }

  /** Returns false for an action that is paused, or was stopped earlier in this turn. */
  begin(id: EntityId, context: SystemContext): boolean {
    this.id = id;
    this.context = context;
    this.#action = this.#cursor.at(id);
    if (this.#action.paused || !this.world.isAlive(id)) return false;
    if (this.#action.waiting) {
      this.#action.waiting = false;
      return false;
    }
    this.#action.elapsed += context.dt;
    return true;
  }

  progress(duration: number): number {
    return this.elapsed + TIME_SLACK >= duration ? 1 : this.elapsed / duration;
  }

  eased({ duration, easing, easingRate }: Timing): number {
    const progress = this.progress(duration);
    return progress === 1 ? 1 : ease(easing, progress, easingRate);
  }

  finish(): void {
    this.world.destroy(this.id);
  }
}

/** One kind of action in one world. */
class Runner<F extends Fields> {
  readonly turn: Turn;
  readonly cursor: Cursor<F>;
  readonly #world: World;
  readonly #query: Query;
  #sortedFrom: readonly EntityId[] = [];
  #sorted: readonly EntityId[] = [];

  constructor(world: World, state: Component<F>) {
    this.turn = new Turn(world);
    this.cursor = world.cursor(state);
    this.#world = world;
    this.#query = world.query(state);
    // A restore can give the same ids to other actions without the query noticing.
    world.onRestore(() => (this.#sortedFrom = []));
  }

  /** Ids are reused, so their order says nothing of age. */
  oldestFirst(): readonly EntityId[] {
    const { entities } = this.#query;
    if (entities !== this.#sortedFrom) {
      const world = this.#world;
      const { rank, priority } = world.columns(Action);
      const rowOf = (id: EntityId): number => world.rowOf(id, Action);
      this.#sortedFrom = entities;
      this.#sorted = entities.toSorted(
        (a, b) => priority[rowOf(b)] - priority[rowOf(a)] || rank[rowOf(a)] - rank[rowOf(b)],
      );
    }
    return this.#sorted;
  }
}

function begin(cause: Starter, waiting: boolean): EntityId {
  const { world, source, serial, origin, remap, controlId, priority } = cause;
  if (world.countOf(Action) >= triggerLimits.actions) {
    const excess = `over ${triggerLimits.actions} actions running at once`;
    reportOverflow(world, world.service(Triggers).spawning, excess);
    return 0;
  }
  const rank = ++world.resource(TriggerRules).actionsStarted;
  return world.idOf(
    world.spawnNow(Action({ rank, priority, waiting, source, serial, origin, remap, controlId })),
  );
}

/** What actions have in common, whether or not they take steps. */
export function actionKind<const F extends Fields>(
  name: string,
  { doc, fields, movesGroup = false }: Pick<ActionOptions<F>, 'doc' | 'fields' | 'movesGroup'>,
): { state: ActionKind<F>; Runners: Service<Runner<F>> } {
  const state = component(name, fields, { sparse: true, doc });
  const Runners = service(`${name} runner`, (world) => new Runner(world, state));

  const start: ActionKind<F>['start'] = (cause, values) => {
    const attachment = state(values);
    const id = begin(cause, movesGroup && cause.world.resource(TriggerRules).lateMoves);
    if (id !== 0) cause.world.addNow(id, attachment);
    return id;
  };

  const oldestFirst = (world: World): readonly EntityId[] => world.service(Runners).oldestFirst();

  const each: ActionKind<F>['each'] = (world, visit) => {
    const ids = oldestFirst(world);
    if (ids.length === 0) return;
    // Its own cursor, since a visit may come in the middle of a step or of another visit.
    const cursor = world.cursor(state);
    for (const id of ids) if (world.isAlive(id)) visit(cursor.at(id), id);
  };

  return { state: Object.assign(state, { start, each, oldestFirst }), Runners };
}

/** Describes something that a trigger starts and that goes on over time. */
export function action<const F extends Fields>(
  name: string,
  options: ActionOptions<F>,
): ActionType<F> {
  const { stage, writes = [], step } = options;
  const { state, Runners } = actionKind(name, options);
  const stepAll = system(name[0].toLowerCase() + name.slice(1), {
    stage,
    query: [state],
    writes: [state, ...writes],
    run(context) {
      const runner = context.world.service(Runners);
      for (const id of runner.oldestFirst()) {
        if (runner.turn.begin(id, context as SystemContext))
          step(runner.cursor.at(id), runner.turn);
      }
    },
  });

  return Object.assign(state, { system: stepAll });
}

/** The cause that an action passes on, for use outside its own step. */
export function causeOf(world: World, id: EntityId): Cause {
  const { source, serial, remap, origin } = world.get(id, Action);
  return { world, source, serial, remap, origin };
}
