import type { LevelObject } from 'tickwork/level';
import type { ObjectId } from './difference.ts';

/** A level's objects by id, each with a rank that gives their order. */
export class ObjectTable {
  readonly objects: (LevelObject | undefined)[];
  readonly ranks: number[];
  count: number;
  /** No object has ever had a rank outside these. */
  lowestRank = 0;
  highestRank: number;
  #ordered: ObjectId[] | undefined;

  constructor(objects: readonly LevelObject[]) {
    this.objects = [...objects];
    this.ranks = objects.map((_, index) => index);
    this.count = objects.length;
    this.highestRank = objects.length - 1;
  }

  /** Listed anew after an object comes, goes or changes rank, so an old list stays as it was. */
  get ids(): readonly ObjectId[] {
    if (this.#ordered) return this.#ordered;
    const { objects, ranks } = this;
    const ids: ObjectId[] = [];
    let sorted = true;
    for (let id = 0, last = -Infinity; id < objects.length; id++) {
      if (!objects[id]) continue;
      ids.push(id);
      sorted &&= ranks[id] > last;
      last = ranks[id];
    }
    if (!sorted) ids.sort((a, b) => ranks[a] - ranks[b]);
    return (this.#ordered = ids);
  }

  /** An id that has never been used, whose rank is above all others. */
  reserve(): ObjectId {
    this.ranks.push(++this.highestRank);
    return this.objects.push(undefined) - 1;
  }

  put(id: ObjectId, object: LevelObject | undefined, rank: number): void {
    const gained = Number(object !== undefined) - Number(this.objects[id] !== undefined);
    if (gained !== 0 || rank !== this.ranks[id]) this.#ordered = undefined;
    this.count += gained;
    this.objects[id] = object;
    this.ranks[id] = rank;
    this.lowestRank = Math.min(this.lowestRank, rank);
    this.highestRank = Math.max(this.highestRank, rank);
  }
}
