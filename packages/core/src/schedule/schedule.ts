import type { CachedQuery } from '../entities/query.ts';
import type { Storage } from '../entities/storage.ts';
import { UsageError } from '../errors.ts';
import type { Events } from '../events.ts';
import type { World } from '../world.ts';
import { Context } from './context.ts';
import { Rota } from './rota.ts';
import { isFrameSystem } from './system.ts';
import type { System } from './system.ts';
import type { LiveValues, Tunables } from './tunables.ts';
import type { Watcher } from './watcher.ts';

/** A system as it runs in one world. */
export interface Turn {
  readonly system: System;
  readonly position: number;
  readonly inFrame: boolean;
  readonly query: CachedQuery | undefined;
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
  /** Replaced, never changed, so that a watcher may leave while it is being called. */
  watchers: readonly Watcher[] = [];
  readonly #storage: Storage;
  readonly #parts: Parts;
  #turns: readonly Turn[] = [];
  #tick!: Rota<Turn>;
  #frame!: Rota<Turn>;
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
    const { board } = parts.storage;
    this.#tick = new Rota(
      this.#turns.filter((turn) => !turn.inFrame),
      board,
    );
    this.#frame = new Rota(
      this.#turns.filter((turn) => turn.inFrame),
      board,
    );
    parts.events.keepForFrames = this.#frame.turns.length > 0;
    this.#tickSeconds = 0;
  }

  turnOf(system: System): Turn {
    for (const turn of this.#turns) if (turn.system.name === system.name) return turn;
    throw new UsageError(`System ${system.name} is not in this world. Add its plugin.`);
  }

  runTick(dt: number): void {
    if (dt !== this.#tickSeconds) for (const { context } of this.#tick.turns) context.dt = dt;
    this.#tickSeconds = dt;
    this.#run(this.#tick);
  }

  runFrame(alpha: number, dt: number): void {
    for (const { context } of this.#frame.turns) {
      context.alpha = alpha;
      context.dt = dt;
    }
    this.#run(this.#frame);
  }

  #run(rota: Rota<Turn>): void {
    const { turns } = rota;
    const storage = this.#storage;
    const { watchers } = this;
    storage.deferring = true;
    try {
      if (watchers.length > 0) {
        for (const turn of turns) if (turn.tunables.enabled) this.#takeWatched(turn, watchers);
        return;
      }
      for (let place = rota.nextFrom(0); place < turns.length; place = rota.nextFrom(place + 1)) {
        if (turns[place].tunables.enabled) this.#take(turns[place]);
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

  #takeWatched(turn: Turn, watchers: readonly Watcher[]): void {
    const { position, context } = turn;
    for (const watcher of watchers) watcher.beforeSystem?.(position);
    if (!this.#take(turn)) return;
    this.current = undefined;
    for (const watcher of watchers) watcher.afterSystem?.(position, context.entities.length);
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
