import type { Query } from '../entities/query.ts';
import type { Storage } from '../entities/storage.ts';
import { UsageError } from '../errors.ts';
import type { Events } from '../events.ts';
import type { World } from '../world.ts';
import { Context } from './context.ts';
import type { Profiler, Stopwatch, SystemCost } from './profiler.ts';
import { isFrameSystem } from './system.ts';
import type { System } from './system.ts';
import type { LiveValues, Tunables } from './tunables.ts';

/** A system as it runs in one world. */
export interface Turn {
  readonly system: System;
  readonly position: number;
  readonly inFrame: boolean;
  readonly query: Query | undefined;
  readonly tunables: LiveValues;
  readonly context: Context;
}

interface Parts {
  readonly world: World;
  readonly storage: Storage;
  readonly events: Events;
  readonly tunables: Tunables;
}

/** Runs a world's systems in order. */
export class Schedule {
  /** The turn in progress. */
  current: Turn | undefined;
  readonly #storage: Storage;
  readonly #parts: Parts;
  #turns: readonly Turn[] = [];
  #tickTurns: readonly Turn[] = [];
  #frameTurns: readonly Turn[] = [];
  #stopwatch: Stopwatch | undefined;
  #tickSeconds = 0;

  constructor(systems: readonly System[], parts: Parts) {
    this.#storage = parts.storage;
    this.#parts = parts;
    this.load(systems);
  }

  /** Takes these systems in place of any that it had. */
  load(systems: readonly System[]): void {
    const parts = this.#parts;
    // A bad query must fail before anything has been replaced.
    for (const { query } of systems) if (query) parts.storage.query(query);
    parts.tunables.startOver();
    this.#turns = systems.map((system, position) => createTurn(system, position, parts));
    this.#tickTurns = this.#turns.filter((turn) => !turn.inFrame);
    this.#frameTurns = this.#turns.filter((turn) => turn.inFrame);
    parts.events.keepForFrames = this.#frameTurns.length > 0;
    this.#tickSeconds = 0;
    this.#stopwatch?.costs.splice(0, Infinity, ...this.#costs(this.#stopwatch.costs));
  }

  turnOf(system: System): Turn {
    for (const turn of this.#turns) if (turn.system.name === system.name) return turn;
    throw new UsageError(`System ${system.name} is not in this world. Add its plugin.`);
  }

  runTick(dt: number): void {
    if (dt !== this.#tickSeconds) for (const { context } of this.#tickTurns) context.dt = dt;
    this.#tickSeconds = dt;
    this.#run(this.#tickTurns);
  }

  runFrame(alpha: number, dt: number): void {
    for (const { context } of this.#frameTurns) {
      context.alpha = alpha;
      context.dt = dt;
    }
    this.#run(this.#frameTurns);
  }

  profile(now: () => number): Profiler {
    const costs = this.#costs([]);
    const stopwatch = { now, costs };
    this.#stopwatch = stopwatch;
    return {
      systems: costs,
      stop: () => {
        if (this.#stopwatch === stopwatch) this.#stopwatch = undefined;
      },
    };
  }

  #costs(soFar: readonly SystemCost[]): SystemCost[] {
    return this.#turns.map(({ system: { name } }) => {
      return soFar.find((cost) => cost.name === name) ?? { name, runs: 0, ms: 0, entities: 0 };
    });
  }

  #run(turns: readonly Turn[]): void {
    const storage = this.#storage;
    const stopwatch = this.#stopwatch;
    storage.deferring = true;
    try {
      for (const turn of turns) {
        if (!turn.tunables.enabled) continue;
        if (stopwatch) this.#takeTimed(turn, stopwatch);
        else this.#take(turn);
      }
    } finally {
      // A system that throws leaves a world that can still be inspected and restored.
      this.current = undefined;
      storage.deferring = false;
      storage.flush();
    }
  }

  /** Returns false when the system had nothing to work on. */
  #take(turn: Turn): boolean {
    if (turn.query) {
      const { entities } = turn.query;
      if (entities.length === 0) return false;
      turn.context.entities = entities;
    }
    this.current = turn;
    turn.system.run(turn.context);
    this.#storage.flush();
    return true;
  }

  #takeTimed(turn: Turn, { now, costs }: Stopwatch): void {
    const start = now();
    if (!this.#take(turn)) return;
    const cost = costs[turn.position];
    cost.ms += now() - start;
    cost.runs++;
    cost.entities += turn.context.entities.length;
  }
}

function createTurn(system: System, position: number, parts: Parts): Turn {
  const { world, storage, events } = parts;
  const inFrame = isFrameSystem(system);
  const tunables = parts.tunables.register(system.name, system.tunables, inFrame);
  const readEvents: Events['readInFrame'] = inFrame
    ? (type) => events.readInFrame(type)
    : (type) => events.readInTick(type, position);
  const query = system.query && storage.query(system.query);
  const context = new Context(world, query, tunables, readEvents as Context['events']);
  return { system, position, inFrame, query, tunables, context };
}
