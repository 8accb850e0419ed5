import { service } from 'tickwork';
import type { Entity, EntityId, KeptState, World } from 'tickwork';

/** A function that a level has handed over. */
export type Callback = (...values: never[]) => unknown;

/** The occasions on which an object can call back. */
export type Occasion = 'death' | 'spawn' | 'tick' | 'on' | 'off' | 'enter' | 'inside' | 'leave';

type Held = { readonly [K in Occasion]?: Callback | false };

interface SavedCallbacks {
  readonly bytes: number;
  readonly held: ReadonlyMap<Entity, Held>;
}

const ENTRY_BYTES = 32;

/** The functions that objects hold, and the calls that wait for the end of the tick. */
class CallbackTable implements KeptState<SavedCallbacks> {
  readonly #world: World;
  #held = new Map<Entity, Held>();
  /** Each function is followed by its argument. */
  readonly #waiting: unknown[] = [];

  constructor(world: World) {
    this.#world = world;
  }

  get(entity: Entity, occasion: Occasion): Callback | false {
    return this.#held.get(entity)?.[occasion] ?? false;
  }

  /** Replaces an object's callbacks for some occasions. False is none. */
  hold(entity: Entity, callbacks: Held): void {
    this.#held.set(entity, { ...this.#held.get(entity), ...callbacks });
  }

  /** Queues what an object holds for an occasion, if anything. It is given the object. */
  notify(id: EntityId, occasion: Occasion): void {
    const entity = this.#world.entityOf(id);
    const callback = this.get(entity, occasion);
    if (callback) this.queue(callback, entity);
  }

  queue(callback: Callback, argument: unknown): void {
    this.#waiting.push(callback, argument);
  }

  /** Makes the calls that wait, in order. */
  run(): void {
    const waiting = this.#waiting;
    if (waiting.length === 0) return;
    try {
      for (let i = 0; i < waiting.length; i += 2) {
        (waiting[i] as (argument: unknown, object: false) => unknown)(waiting[i + 1], false);
      }
    } finally {
      waiting.length = 0;
    }
  }

  save(): SavedCallbacks {
    return { bytes: ENTRY_BYTES * this.#held.size, held: new Map(this.#held) };
  }

  load(saved: SavedCallbacks | undefined): void {
    this.#held = new Map(saved?.held);
    this.#waiting.length = 0;
  }
}

/** A world's callbacks. A restore brings back those that objects held then. */
export const Callbacks = service('Callbacks', (world) => {
  const table = new CallbackTable(world);
  world.keep(table);
  return table;
});
