import { quote, UsageError } from './errors.ts';
import type { Hasher } from './hasher.ts';

/** The state of a game's actions in this tick. A button is 0 or 1; an axis is any number. */
export interface Input {
  /** The names that the world's plugins declare. */
  readonly actions: readonly string[];
  value(action: string): number;
  held(action: string): boolean;
  /** Whether it went down in this tick, even if it is already up again. */
  pressed(action: string): boolean;
  /** Whether it went up in this tick, even if it is already down again. */
  released(action: string): boolean;
}

const PRESSED = 1;
const RELEASED = 2;

export interface SavedInput {
  readonly values: Float64Array;
  readonly edges: Uint8Array;
}

export class InputState implements Input {
  readonly actions: readonly string[];
  readonly #indices: ReadonlyMap<string, number>;
  readonly #values: Float64Array;
  readonly #edges: Uint8Array;

  constructor(actions: readonly string[]) {
    this.actions = actions;
    this.#indices = new Map(actions.map((action, index) => [action, index]));
    this.#values = new Float64Array(actions.length);
    this.#edges = new Uint8Array(actions.length);
  }

  value(action: string): number {
    return this.#values[this.indexOf(action)];
  }

  held(action: string): boolean {
    return this.value(action) !== 0;
  }

  pressed(action: string): boolean {
    return (this.#edges[this.indexOf(action)] & PRESSED) !== 0;
  }

  released(action: string): boolean {
    return (this.#edges[this.indexOf(action)] & RELEASED) !== 0;
  }

  indexOf(action: string): number {
    const index = this.#indices.get(action);
    if (index !== undefined) return index;
    throw new UsageError(
      `There is no action ${quote(action)}. Add it to a plugin's actions; ` +
        `this world has: ${this.actions.join(', ') || 'none'}.`,
    );
  }

  beginTick(): void {
    for (let i = 0; i < this.#edges.length; i++) this.#edges[i] = 0;
  }

  /** Returns whether that changed anything. */
  apply(action: string, value: number): boolean {
    const index = this.indexOf(action);
    const old = this.#values[index];
    if (value === old) return false;
    if (old === 0) this.#edges[index] |= PRESSED;
    if (value === 0) this.#edges[index] |= RELEASED;
    // JSON cannot hold -0, so a saved replay could not reproduce it.
    this.#values[index] = value + 0;
    return true;
  }

  save(): SavedInput {
    return { values: this.#values.slice(), edges: this.#edges.slice() };
  }

  load({ values, edges }: SavedInput): void {
    this.#values.set(values);
    this.#edges.set(edges);
  }

  /** Edges are cleared before the next tick reads them, so they cannot affect it. */
  hash(hasher: Hasher): void {
    this.actions.forEach((action, index) => {
      if (this.#values[index] !== 0) hasher.text(action).number(this.#values[index]);
    });
  }
}
