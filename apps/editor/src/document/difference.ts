import type { Level, LevelObject } from 'tickwork/level';

/** Names an object for as long as its level is open. At first it is the object's index. */
export type ObjectId = number;

/** All of a level but its objects. A slider's binding holds an `ObjectId` in place of an index. */
export type LevelParts = Readonly<Omit<Level, 'objects'>>;

/** Undefined stands for an object that is not in the level. Objects are ordered by rank. */
export interface ObjectChange {
  readonly before: LevelObject | undefined;
  readonly after: LevelObject | undefined;
  readonly rankBefore: number;
  readonly rankAfter: number;
}

/** What tells two states of a document apart. */
export class Difference {
  readonly objects = new Map<ObjectId, ObjectChange>();
  parts: { readonly before: LevelParts; readonly after: LevelParts } | undefined;

  get isEmpty(): boolean {
    return this.objects.size === 0 && !this.parts;
  }

  /** Follows what is recorded with one more change. Changes that cancel out leave no trace. */
  noteObject(id: ObjectId, change: ObjectChange): void {
    const first = this.objects.get(id);
    const { after, rankAfter } = change;
    const whole = first
      ? { before: first.before, after, rankBefore: first.rankBefore, rankAfter }
      : change;
    const sameRank = whole.rankBefore === whole.rankAfter || !whole.after;
    if (whole.before === whole.after && sameRank) this.objects.delete(id);
    else this.objects.set(id, whole);
  }

  noteParts(before: LevelParts, after: LevelParts): void {
    this.parts = { before: this.parts?.before ?? before, after };
    if (changedParts(this).size === 0) this.parts = undefined;
  }

  append(later: Difference): void {
    later.objects.forEach((change, id) => this.noteObject(id, change));
    if (later.parts) this.noteParts(later.parts.before, later.parts.after);
  }
}

/** The names of the parts that a difference replaces. */
export function changedParts({ parts }: Difference): Set<keyof LevelParts> {
  if (!parts) return new Set();
  const names = Object.keys({ ...parts.before, ...parts.after }) as (keyof LevelParts)[];
  return new Set(names.filter((name) => parts.before[name] !== parts.after[name]));
}
