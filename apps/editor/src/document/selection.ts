import { computed, signal } from '@preact/signals';
import type { LevelObject } from 'tickwork/level';
import type { ObjectId } from './difference.ts';
import type { LevelDocument } from './level-document.ts';

/** The objects that commands and forms act on. A component that reads it follows it. */
export class Selection {
  readonly #doc: LevelDocument;
  readonly #members = signal<ReadonlySet<ObjectId>>(new Set());
  readonly #ids = computed(() => {
    void this.#reorderings.value;
    return [...this.#members.value].toSorted((a, b) => this.#doc.rankOf(a) - this.#doc.rankOf(b));
  });
  readonly #objects = computed(() => {
    void this.#doc.revision;
    return this.ids.flatMap((id) => this.#doc.get(id) ?? []);
  });
  readonly #reorderings = signal(0);

  constructor(doc: LevelDocument) {
    this.#doc = doc;
    doc.subscribe(({ objects }) => {
      const members = this.#members.peek();
      let [lost, reordered] = [false, false];
      objects.forEach(({ after, rankBefore, rankAfter }, id) => {
        lost ||= !after && members.has(id);
        reordered ||= rankBefore !== rankAfter;
      });
      if (lost) this.set(members);
      if (reordered) this.#reorderings.value = this.#reorderings.peek() + 1;
    });
  }

  get size(): number {
    return this.#members.value.size;
  }

  /** In the level's order. */
  get ids(): readonly ObjectId[] {
    return this.#ids.value;
  }

  /** The objects of `ids`, as they now are. */
  get objects(): readonly LevelObject[] {
    return this.#objects.value;
  }

  has(id: ObjectId): boolean {
    return this.#members.value.has(id);
  }

  set(ids: Iterable<ObjectId>): void {
    const members = new Set<ObjectId>();
    for (const id of ids) if (this.#doc.get(id)) members.add(id);
    const old = this.#members.peek();
    if (old.size === members.size && [...old].every((id) => members.has(id))) return;
    this.#members.value = members;
  }

  add(ids: Iterable<ObjectId>): void {
    this.set([...this.#members.peek(), ...ids]);
  }

  remove(ids: Iterable<ObjectId>): void {
    const leaving = new Set(ids);
    this.set([...this.#members.peek()].filter((id) => !leaving.has(id)));
  }

  clear(): void {
    this.set([]);
  }
}
