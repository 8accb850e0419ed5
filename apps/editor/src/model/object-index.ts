import type { Area, LevelObject } from 'tickwork/level';
import type { ObjectId } from '../document/difference.ts';
import type { LevelDocument } from '../document/level-document.ts';
import { unionOf } from './geometry.ts';
import type { Looks } from './looks.ts';

/** The side of a bucket, in cells of the grid. */
const BUCKET_CELLS = 8;
/** Keys are distinct within this many buckets of the origin. The outermost take what is further. */
const REACH = 1 << 24;
/** The key of the bucket for objects that are wider or higher than a bucket. */
const LARGE = -1;

/** Where a document's objects are. Each is in the bucket of its middle, so a move costs little. */
export class ObjectIndex {
  readonly #looks: Looks;
  readonly #side: number;
  readonly #buckets = new Map<number, ObjectId[]>();
  readonly #bounds: (Area | undefined)[] = [];
  readonly #keys: number[] = [];
  /** Each object's place in its bucket. */
  readonly #places: number[] = [];

  constructor(doc: LevelDocument, looks: Looks, cellSize: number) {
    this.#looks = looks;
    this.#side = cellSize * BUCKET_CELLS;
    for (const id of doc.ids) this.#file(id, doc.get(id));
    doc.subscribe(({ objects }) => objects.forEach(({ after }, id) => this.#file(id, after)));
  }

  /** Undefined for an id of nothing. */
  boundsOf(id: ObjectId): Area | undefined {
    return this.#bounds[id];
  }

  /** The smallest area round some objects, if there are any. */
  around(ids: readonly ObjectId[]): Area | undefined {
    return unionOf(ids.map((id) => this.#bounds[id]).filter((bounds) => bounds !== undefined));
  }

  /** The objects whose bounds meet an area, in no order. */
  within({ x, y, width, height }: Area): ObjectId[] {
    const found: ObjectId[] = [];
    const search = (bucket: readonly ObjectId[] = []): void => {
      for (const id of bucket) {
        const own = this.#bounds[id] as Area;
        if (own.x > x + width || own.x + own.width < x) continue;
        if (own.y <= y + height && own.y + own.height >= y) found.push(id);
      }
    };
    const half = this.#side / 2;
    const [left, right] = [this.#line(x - half), this.#line(x + width + half)];
    const [bottom, top] = [this.#line(y - half), this.#line(y + height + half)];
    if ((right - left + 1) * (top - bottom + 1) > this.#buckets.size) {
      this.#buckets.forEach((bucket) => search(bucket));
      return found;
    }
    search(this.#buckets.get(LARGE));
    for (let column = left; column <= right; column++) {
      for (let row = bottom; row <= top; row++) search(this.#buckets.get(column * 2 * REACH + row));
    }
    return found;
  }

  #line(position: number): number {
    return Math.min(Math.max(Math.floor(position / this.#side) + REACH, 0), 2 * REACH - 1);
  }

  #keyOf({ x, y, width, height }: Area): number {
    if (!(width <= this.#side && height <= this.#side)) return LARGE;
    return this.#line(x + width / 2) * 2 * REACH + this.#line(y + height / 2);
  }

  #file(id: ObjectId, object: LevelObject | undefined): void {
    const was = this.#bounds[id];
    const bounds = (this.#bounds[id] = object && this.#looks.boundsOf(object));
    const key = bounds && this.#keyOf(bounds);
    if (was && key === this.#keys[id]) return;
    if (was) this.#unfile(id);
    if (key === undefined) return;
    const bucket = this.#buckets.get(key) ?? [];
    if (bucket.length === 0) this.#buckets.set(key, bucket);
    this.#keys[id] = key;
    this.#places[id] = bucket.push(id) - 1;
  }

  #unfile(id: ObjectId): void {
    const bucket = this.#buckets.get(this.#keys[id]) as ObjectId[];
    const last = bucket.pop() as ObjectId;
    if (last !== id) {
      bucket[this.#places[id]] = last;
      this.#places[last] = this.#places[id];
    }
    if (bucket.length === 0) this.#buckets.delete(this.#keys[id]);
  }
}
