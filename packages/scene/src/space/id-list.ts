import type { EntityId } from 'tickwork';

const LONGEST_INSERTION_SORT = 32;

/** A list of ids that is refilled without allocating. Read `ids` up to `length`. */
export class IdList {
  ids = new Uint32Array(64);
  length = 0;

  push(id: EntityId): void {
    if (this.length === this.ids.length) {
      const grown = new Uint32Array(this.length * 2);
      grown.set(this.ids);
      this.ids = grown;
    }
    this.ids[this.length++] = id;
  }

  /** Ascending, which for a level's objects is the order of its file. */
  ascending(): this {
    const { ids, length } = this;
    if (length > LONGEST_INSERTION_SORT) {
      ids.subarray(0, length).sort();
      return this;
    }
    for (let i = 1; i < length; i++) {
      const id = ids[i];
      let at = i;
      for (; at > 0 && ids[at - 1] > id; at--) ids[at] = ids[at - 1];
      ids[at] = id;
    }
    return this;
  }
}
