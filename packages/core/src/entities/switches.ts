import type { Hasher } from '../hasher.ts';
import { BitSet } from './bit-set.ts';
import type { EntityId } from './entity.ts';

/** What queries watch, shared by all the switches of a world. */
export class SwitchBoard {
  revision = 0;
  /** Changes when a component gains its first holder or loses its last. */
  occupancy = 0;
  /** Covers every word in which a switch has ever changed, so queries need look nowhere else. */
  readonly touched = new BitSet();
}

/** The entities for which something is switched off: one component, or the whole entity. */
export class Switches {
  readonly off = new BitSet();
  readonly #board: SwitchBoard;

  constructor(board: SwitchBoard) {
    this.#board = board;
  }

  set(id: EntityId, on: boolean): void {
    if (on !== this.off.has(id)) return;
    this.#board.revision = (this.#board.revision + 1) | 0;
    if (on) return this.off.delete(id);
    this.off.add(id);
    this.#board.touched.add(id);
  }

  save(): readonly EntityId[] {
    return this.off.toArray();
  }

  load(saved: readonly EntityId[]): void {
    if (saved.length === 0 && this.off.endWord === 0) return;
    this.off.clear();
    for (const id of saved) this.off.add(id);
    this.#board.revision = (this.#board.revision + 1) | 0;
  }

  hash(hasher: Hasher): void {
    for (const id of this.save()) hasher.word(id);
  }
}
