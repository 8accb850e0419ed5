import { batch, signal } from '@preact/signals';
import type { Signal } from '@preact/signals';
import { checkObjectCount } from 'tickwork/level';
import type { Level, LevelObject } from 'tickwork/level';
import { changedParts, Difference } from './difference.ts';
import type { LevelParts, ObjectChange, ObjectId } from './difference.ts';
import { History } from './history.ts';
import { ObjectTable } from './object-table.ts';
import { bindByIndex, isSame, patched } from './values.ts';

/** What has just happened to a document. */
export interface DocumentChange {
  readonly cause: 'edit' | 'undo' | 'redo' | 'cancel';
  readonly objects: ReadonlyMap<ObjectId, ObjectChange>;
  readonly parts: ReadonlySet<keyof LevelParts>;
}

/** Edits that are seen as they are made, and undone as one step. Ending it twice does nothing. */
export interface Gesture {
  commit(): void;
  /** Returns to how things were when it began, with nothing to redo. */
  cancel(): void;
}

/**
 * The level being edited. Its values are never changed in place: an edit replaces them, and undo
 * reverses the recorded difference. Each method that changes it is a step of its own, unless it is
 * called within `edit` or during a gesture.
 */
export class LevelDocument {
  readonly #table: ObjectTable;
  readonly #parts: Signal<LevelParts>;
  readonly #revision = signal(0);
  readonly #steps = signal({ undo: '', redo: '' });
  readonly #inGesture = signal(false);
  readonly #history = new History();
  readonly #listeners = new Set<(change: DocumentChange) => void>();
  #pending: Difference | undefined;
  #gesture: (Gesture & { readonly difference: Difference }) | undefined;
  #level: Level | undefined;

  constructor({ objects, ...parts }: Level) {
    this.#table = new ObjectTable(objects);
    this.#parts = signal(parts);
  }

  /** Rises with every change. A component that reads it is redrawn then. */
  get revision(): number {
    return this.#revision.value;
  }

  /** The name, settings, channels and the rest. A component that reads them follows them. */
  get parts(): LevelParts {
    return this.#parts.value;
  }

  /** The labels of what would be undone and redone, or empty. A component follows them. */
  get steps(): { readonly undo: string; readonly redo: string } {
    return this.#steps.value;
  }

  get count(): number {
    return this.#table.count;
  }

  /** In the level's order. */
  get ids(): readonly ObjectId[] {
    return this.#table.ids;
  }

  /** A component that reads it follows it. */
  get inGesture(): boolean {
    return this.#inGesture.value;
  }

  get(id: ObjectId): LevelObject | undefined {
    return this.#table.objects[id];
  }

  /** Objects are in order of rank. Ranks are distinct whole numbers, with gaps. */
  rankOf(id: ObjectId): number {
    return this.#table.ranks[id];
  }

  /** The level as it stands, whose object `i` is `ids[i]`. It shares its values: do not change it. */
  toLevel(): Level {
    if (this.#level) return this.#level;
    const { ids, objects } = this.#table;
    const level: Level = {
      ...this.#parts.peek(),
      objects: ids.map((id) => objects[id] as LevelObject),
    };
    if (level.sliders) level.sliders = bindByIndex(level.sliders, ids);
    return (this.#level = level);
  }

  /** Calls back after each edit, undo, redo or cancel. Returns the function that stops it. */
  subscribe(listener: (change: DocumentChange) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /**
   * Makes all that `change` does one step, or nothing if it throws. Steps in a row that have the
   * same `mergeKey` become one, as when typing.
   */
  edit<T>(label: string, change: () => T, mergeKey?: string): T {
    if (this.#pending) return change();
    return batch(() => {
      const difference = (this.#pending = new Difference());
      let result: T;
      try {
        result = change();
      } catch (error) {
        this.#replay(difference, 'undo');
        throw error;
      } finally {
        this.#pending = undefined;
      }
      if (this.#gesture) this.#gesture.difference.append(difference);
      else this.#history.record({ label, difference }, mergeKey);
      this.#announce(difference, 'edit');
      return result;
    });
  }

  /** Starts a gesture, and commits any that was under way. */
  begin(label: string): Gesture {
    this.#gesture?.commit();
    const difference = new Difference();
    const end = (finish: () => void) => (): void => {
      if (this.#gesture?.difference !== difference) return;
      this.#gesture = undefined;
      batch(() => {
        this.#inGesture.value = false;
        finish();
      });
    };
    const commit = end(() => {
      this.#history.record({ label, difference });
      this.#showSteps();
    });
    const cancel = end(() => this.#announce(this.#replay(difference, 'undo'), 'cancel'));
    this.#gesture = { difference, commit, cancel };
    this.#inGesture.value = true;
    return { commit, cancel };
  }

  /** During a gesture, this cancels it. */
  undo(): void {
    if (this.#gesture) this.#gesture.cancel();
    else this.#travel('undo');
  }

  redo(): void {
    if (!this.#gesture) this.#travel('redo');
  }

  /** Adds objects after all the others. */
  add(objects: readonly LevelObject[]): ObjectId[] {
    checkObjectCount(this.count + objects.length);
    return this.edit('Add', () =>
      objects.map((object) => {
        const id = this.#table.reserve();
        this.#put(id, object);
        return id;
      }),
    );
  }

  remove(ids: Iterable<ObjectId>): void {
    this.edit('Delete', () => {
      for (const id of ids) if (this.get(id)) this.#put(id, undefined);
    });
  }

  /** Replaces each object with what `change` returns for it. Ids of nothing are passed over. */
  update(
    ids: Iterable<ObjectId>,
    change: (object: LevelObject, id: ObjectId) => LevelObject,
  ): void {
    this.edit('Change', () => {
      for (const id of ids) {
        const before = this.get(id);
        const after = before && change(before, id);
        if (!isSame(before, after)) this.#put(id, after);
      }
    });
  }

  /** Puts objects in the given order: before or after all others, or in the places they now hold. */
  reorder(ids: readonly ObjectId[], where: 'first' | 'last' | 'among'): void {
    const present = [...new Set(ids)].filter((id) => this.get(id));
    const { lowestRank, highestRank } = this.#table;
    const start = where === 'first' ? lowestRank - present.length : highestRank + 1;
    const ranks = present.map((id, index) => (where === 'among' ? this.rankOf(id) : start + index));
    ranks.sort((a, b) => a - b);
    this.edit('Reorder', () => present.forEach((id, at) => this.#put(id, this.get(id), ranks[at])));
  }

  /** Replaces some of the parts. One that is undefined is taken out. */
  set(patch: Partial<LevelParts>): void {
    const before = this.#parts.peek();
    const news = Object.entries(patch).filter(
      ([name, value]) => !isSame(before[name as keyof LevelParts], value),
    );
    if (news.length === 0) return;
    this.edit('Change level', () => {
      this.#setParts(patched(before, Object.fromEntries(news)));
      this.#pending?.noteParts(before, this.#parts.peek());
    });
  }

  #setParts(parts: LevelParts): void {
    this.#level = undefined;
    this.#parts.value = parts;
  }

  #put(id: ObjectId, after: LevelObject | undefined, rankAfter = this.rankOf(id)): void {
    const change = { before: this.get(id), after, rankBefore: this.rankOf(id), rankAfter };
    this.#pending?.noteObject(id, change);
    this.#table.put(id, after, rankAfter);
    this.#level = undefined;
  }

  /** Applies a difference one way or the other, and returns what that changed. */
  #replay(difference: Difference, way: 'undo' | 'redo'): Difference {
    const made = (this.#pending = new Difference());
    const back = way === 'undo';
    difference.objects.forEach(({ before, after, rankBefore, rankAfter }, id) => {
      this.#put(id, back ? before : after, back ? rankBefore : rankAfter);
    });
    if (difference.parts) {
      const parts = back ? difference.parts.before : difference.parts.after;
      made.noteParts(this.#parts.peek(), parts);
      this.#setParts(parts);
    }
    this.#pending = undefined;
    return made;
  }

  #travel(way: 'undo' | 'redo'): void {
    const step = this.#history.take(way);
    if (step) batch(() => this.#announce(this.#replay(step.difference, way), way));
  }

  #showSteps(): void {
    const { done, undone } = this.#history;
    const steps = { undo: done.at(-1)?.label ?? '', redo: undone.at(-1)?.label ?? '' };
    if (!isSame(steps, this.#steps.peek())) this.#steps.value = steps;
  }

  #announce(difference: Difference, cause: DocumentChange['cause']): void {
    this.#showSteps();
    if (difference.isEmpty) return;
    this.#revision.value = this.#revision.peek() + 1;
    const change = { cause, objects: difference.objects, parts: changedParts(difference) };
    for (const listener of this.#listeners) listener(change);
  }
}
