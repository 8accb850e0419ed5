import { Opaque, Pair } from './values.ts';
import type { SchemeValue } from './values.ts';

/** About what things take in a JavaScript engine, in bytes. */
export const Size = { object: 40, closure: 120, slot: 8, character: 2, code: 120 } as const;

function weigh(roots: SchemeValue[]): number {
  const seen = new Set<object>();
  let bytes = 0;
  for (const waiting = roots; waiting.length > 0;) {
    const value = waiting.pop();
    if (typeof value === 'string') bytes += value.length * Size.character;
    if (typeof value !== 'object' || value === null || seen.has(value)) continue;
    seen.add(value);
    bytes += Size.object;
    if (value instanceof Pair) waiting.push(value.cdr, value.car);
    else if (value instanceof Opaque) waiting.push(value.contents);
    else if (Array.isArray(value)) {
      bytes += value.length * Size.slot;
      for (const item of value) waiting.push(item);
    }
  }
  return bytes;
}

/** Reckons a script's memory by counting, since an engine's own figures would differ between runs. */
export class Memory {
  readonly most: number;
  /** What was reachable at the last survey, and all that has been made since. */
  used = 0;
  readonly kept = new Map<number, Opaque>();
  readonly #ids = new Map<Opaque, number>();
  readonly #globals: () => SchemeValue[];
  #surveyed = 0;
  #lastId = 0;

  constructor(most: number, globals: () => SchemeValue[]) {
    this.most = most;
    this.#globals = globals;
  }

  /** Stops counting garbage. It must be called between calls, when no temporaries are alive. */
  surveyIfDue(): void {
    if (this.used - this.#surveyed < (this.most - this.#surveyed) / 4) return;
    this.used = this.#surveyed = weigh([...this.#globals(), ...this.kept.values()]);
  }

  keep(value: Opaque): number {
    const id = this.#ids.get(value) ?? ++this.#lastId;
    this.#ids.set(value, id);
    this.kept.set(id, value);
    return id;
  }

  release(value: Opaque): void {
    this.kept.delete(this.#ids.get(value) ?? 0);
    this.#ids.delete(value);
  }
}
