import { completeValue } from './defaults.ts';
import type { Field } from './field.ts';

/**
 * Holds each distinct text, list or record of one field once, so that a column can store its index.
 * Entries are never dropped, which keeps the indices in old snapshots valid.
 */
export class ValuePool {
  readonly values: unknown[] = [];
  /** Each value as text. The hash uses these, because indices depend on history. */
  readonly keys: string[] = [];
  readonly #field: Field;
  readonly #indices = new Map<string, number>();

  constructor(field: Field) {
    this.#field = field;
  }

  indexOf(partial: unknown): number {
    const value = completeValue(this.#field, partial);
    const key = typeof value === 'string' ? value : JSON.stringify(value);
    let index = this.#indices.get(key);
    if (index === undefined) {
      index = this.values.push(value) - 1;
      this.keys.push(key);
      this.#indices.set(key, index);
    }
    return index;
  }
}
