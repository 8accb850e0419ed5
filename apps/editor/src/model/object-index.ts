import type { Area, LevelObject } from 'tickwork/level';
import type { ObjectId } from '../document/difference.ts';
import type { LevelDocument } from '../document/level-document.ts';
import type { Looks } from './looks.ts';

/** The side of a bucket, in cells of the grid. */
const BUCKET_CELLS = 8;
/** Keys are distinct within this many buckets of the origin. The outermost take what is further. */
const REACH = 1 << 14;
/** The key of the bucket for objects that are wider or higher than a bucket, and that of no bucket. */
const LARGE = -1;
const ABSENT = -2;
/** Each object's numbers: its edges, the key of its bucket, and its place in that. */
const [LEFT, BOTTOM, RIGHT, TOP, KEY, PLACE, STRIDE] = [0, 1, 2, 3, 4, 5, 6];

/** Where a document's objects are. Each is in the bucket of its middle, so a move costs little. */
export class ObjectIndex {
  readonly #looks: Looks;
  readonly #side: number;
  readonly #buckets = new Map<number, ObjectId[]>();
  #rows = new Float64Array();

  constructor(doc: LevelDocument, looks: Looks, cellSize: number) {
    this.#looks = looks;
    this.#side = cellSize * BUCKET_CELLS;
    this.#reserve(doc.count);
    for (const id of doc.ids) this.#file(id, doc.get(id));
    doc.subscribe(({ objects }) => objects.forEach(({ after }, id) => this.#file(id, after)));
  }

  /** Undefined for an id of nothing. */
  boundsOf(id: ObjectId): Area | undefined {
    return this.around([id]);
  }

  /** The smallest area round some objects, if there are any. */
  around(ids: readonly ObjectId[]): Area | undefined {
    const rows = this.#rows;
    let [x, y, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const id of ids) {
      const at = id * STRIDE;
      if (!(rows[at + KEY] > ABSENT)) continue;
      x = Math.min(x, rows[at + LEFT]);
      y = Math.min(y, rows[at + BOTTOM]);
      right = Math.max(right, rows[at + RIGHT]);
      top = Math.max(top, rows[at + TOP]);
    }
    return x > right ? undefined : { x, y, width: right - x, height: top - y };
  }

  /** Tells of the middle of every object. It is many times quicker than looking at the objects. */
  forEachMiddle(visit: (x: number, y: number, id: ObjectId) => void): void {
    const rows = this.#rows;
    for (let at = 0, id = 0; at < rows.length; at += STRIDE, id++) {
      if (rows[at + KEY] === ABSENT) continue;
      visit((rows[at + LEFT] + rows[at + RIGHT]) / 2, (rows[at + BOTTOM] + rows[at + TOP]) / 2, id);
    }
  }

  /** The smallest area round the middles of all objects, if there are any. */
  extent(): Area | undefined {
    const edges = Float64Array.of(Infinity, Infinity, -Infinity, -Infinity);
    this.forEachMiddle((x, y) => {
      if (x < edges[LEFT]) edges[LEFT] = x;
      if (y < edges[BOTTOM]) edges[BOTTOM] = y;
      if (x > edges[RIGHT]) edges[RIGHT] = x;
      if (y > edges[TOP]) edges[TOP] = y;
    });
    const [x, y, right, top] = edges;
    return x > right ? undefined : { x, y, width: right - x, height: top - y };
  }

  /** The objects whose bounds meet an area, in no order. */
  within({ x, y, width, height }: Area): ObjectId[] {
    const rows = this.#rows;
    const found: ObjectId[] = [];
    const search = (bucket: readonly ObjectId[] = []): void => {
      for (const id of bucket) {
        const at = id * STRIDE;
        if (rows[at + LEFT] > x + width || rows[at + RIGHT] < x) continue;
        if (rows[at + BOTTOM] <= y + height && rows[at + TOP] >= y) found.push(id);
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

  #reserve(count: number): void {
    if (count * STRIDE <= this.#rows.length) return;
    const old = this.#rows;
    this.#rows = new Float64Array((Math.ceil(count * 1.25) + 256) * STRIDE).fill(ABSENT);
    this.#rows.set(old);
  }

  #file(id: ObjectId, object: LevelObject | undefined): void {
    this.#reserve(id + 1);
    const rows = this.#rows;
    const at = id * STRIDE;
    const bounds = object && this.#looks.boundsOf(object);
    const key = bounds ? this.#keyOf(bounds) : ABSENT;
    if (bounds) {
      rows[at + LEFT] = bounds.x;
      rows[at + BOTTOM] = bounds.y;
      rows[at + RIGHT] = bounds.x + bounds.width;
      rows[at + TOP] = bounds.y + bounds.height;
    }
    if (key === rows[at + KEY]) return;
    if (rows[at + KEY] !== ABSENT) this.#unfile(rows[at + KEY], rows[at + PLACE]);
    rows[at + KEY] = key;
    if (key === ABSENT) return;
    const bucket = this.#buckets.get(key) ?? [];
    if (bucket.length === 0) this.#buckets.set(key, bucket);
    rows[at + PLACE] = bucket.push(id) - 1;
  }

  #unfile(key: number, place: number): void {
    const bucket = this.#buckets.get(key) as ObjectId[];
    const last = bucket.pop() as ObjectId;
    if (place < bucket.length) {
      bucket[place] = last;
      this.#rows[last * STRIDE + PLACE] = place;
    }
    if (bucket.length === 0) this.#buckets.delete(key);
  }
}
