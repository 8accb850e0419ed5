import { define } from './edits.ts';
import { checkFields } from './fields/check.ts';
import type { Fields, Values } from './fields/field.ts';
import type { Hasher } from './hasher.ts';
import { hashValues } from './resources.ts';

/** A kind of thing that happens, with the fields that say more about it. */
export interface EventType<F extends Fields = Fields> {
  readonly name: string;
  readonly fields: F;
}

/** Describes an event. Every system sees each one exactly once, within a tick of its emission. */
export function event<const F extends Fields = Record<never, never>>(
  name: string,
  fields: F = {} as F,
): EventType<F> {
  checkFields(name, fields);
  return define(`event ${name}`, fields, () => ({ name, fields }));
}

type Payload = Values<Fields>;
type Listener = (payload: Payload) => void;

interface Emission {
  readonly type: EventType;
  readonly payload: Payload;
  /** The emitting system's place in the tick. */
  readonly position: number;
}

export type SavedEvents = readonly Emission[];

/** Bounds the backlog of a world that has frame systems but is stepped without being drawn. */
const MOST_UNDRAWN = 65_536;
const NONE: readonly Payload[] = Object.freeze([]);

/**
 * An event lasts from its emission to the same point of the next tick. That gives each system one
 * look at it with no cursor per reader.
 */
export class Events {
  keepForFrames = false;
  /** Systems still see events, but listeners and frames do not. */
  muted = false;
  #thisTick: Emission[] = [];
  #lastTick: Emission[] = [];
  #undrawn: Emission[] = [];
  readonly #listeners = new Map<EventType, Set<Listener>>();

  emitInTick(type: EventType, payload: Payload, position: number): void {
    this.#thisTick.push({ type, payload, position });
  }

  emitBetweenTicks(type: EventType, payload: Payload): void {
    const emission = { type, payload, position: Number.MAX_SAFE_INTEGER };
    this.#lastTick.push(emission);
    this.#announce(emission);
  }

  readInTick(type: EventType, position: number): readonly Payload[] {
    let found: Payload[] | undefined;
    for (const old of this.#lastTick) {
      if (old.type === type && old.position >= position) (found ??= []).push(old.payload);
    }
    for (const fresh of this.#thisTick) {
      if (fresh.type === type && fresh.position < position) (found ??= []).push(fresh.payload);
    }
    return found ?? NONE;
  }

  readInFrame(type: EventType): readonly Payload[] {
    if (this.#undrawn.length === 0) return NONE;
    return this.#undrawn.filter((each) => each.type === type).map((each) => each.payload);
  }

  listen(type: EventType, listener: Listener): () => void {
    const listeners = this.#listeners.get(type) ?? new Set();
    this.#listeners.set(type, listeners.add(listener));
    return () => void listeners.delete(listener);
  }

  endTick(): void {
    if (this.#thisTick.length === 0 && this.#lastTick.length === 0) return;
    const emitted = this.#thisTick;
    this.#lastTick = [...emitted];
    this.#thisTick = [];
    for (const emission of emitted) this.#announce(emission);
  }

  endFrame(): void {
    if (this.#undrawn.length > 0) this.#undrawn = [];
  }

  /** Follows systems to their new positions, so that each still sees a waiting event once. */
  renumber(positions: readonly number[]): void {
    this.#lastTick = this.#lastTick.map((emission) => {
      return { ...emission, position: positions[emission.position] ?? emission.position };
    });
  }

  save(): SavedEvents {
    return [...this.#lastTick];
  }

  load(saved: SavedEvents): void {
    this.#lastTick = [...saved];
    this.#thisTick = [];
    this.#undrawn = [];
  }

  hash(hasher: Hasher): void {
    for (const { type, payload } of this.#lastTick) hashValues(hasher.text(type.name), payload);
  }

  #announce(emission: Emission): void {
    if (this.muted) return;
    if (this.keepForFrames && this.#undrawn.push(emission) > MOST_UNDRAWN) {
      this.#undrawn.splice(0, MOST_UNDRAWN / 2);
    }
    for (const listener of this.#listeners.get(emission.type) ?? []) listener(emission.payload);
  }
}
