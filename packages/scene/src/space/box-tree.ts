import type { EntityId } from 'tickwork';
import type { Box } from './box.ts';
import type { IdList } from './id-list.ts';

const FAN_OUT = 8;
const CURVE_BITS = 14;
const POSITION_LIMIT = 0x100_0000;

/** Puts a zero between each two bits. */
function spread(bits: number): number {
  let value = (bits | (bits << 8)) & 0x00ff00ff;
  value = (value | (value << 4)) & 0x0f0f0f0f;
  value = (value | (value << 2)) & 0x33333333;
  return (value | (value << 1)) & 0x55555555;
}

/** Positions in `edges`, ordered along a Z-shaped curve so that neighbours end up together. */
function curveOrder(edges: readonly number[]): Float64Array {
  let [left, bottom, extent] = [Infinity, Infinity, 1];
  for (let at = 0; at < edges.length; at += 4) {
    left = Math.min(left, edges[at]);
    bottom = Math.min(bottom, edges[at + 1]);
  }
  for (let at = 0; at < edges.length; at += 4) {
    extent = Math.max(extent, edges[at] - left, edges[at + 1] - bottom);
  }
  const scale = ((1 << CURVE_BITS) - 1) / extent;
  const keys = new Float64Array(edges.length / 4);
  for (let i = 0; i < keys.length; i++) {
    const column = spread((edges[i * 4] - left) * scale);
    const row = spread((edges[i * 4 + 1] - bottom) * scale);
    keys[i] = (column | (row << 1)) * POSITION_LIMIT + i;
  }
  return keys.toSorted().map((key) => key % POSITION_LIMIT);
}

/** A tree of boxes that never move, packed into flat arrays: the leaves first, the root last. */
export class BoxTree {
  readonly #ids: Uint32Array;
  /** Left, bottom, right and top of each node. */
  readonly #edges: Float64Array;
  /** Where each level of nodes begins, and finally where the last one ends. */
  readonly #levels = [0];

  /** `edges` has the left, bottom, right and top of each id in turn. */
  constructor(ids: readonly EntityId[], edges: readonly number[]) {
    const levels = this.#levels;
    for (let count = ids.length; ; count = Math.ceil(count / FAN_OUT)) {
      levels.push(levels[levels.length - 1] + count);
      if (count <= 1) break;
    }
    const order = curveOrder(edges);
    this.#ids = Uint32Array.from(order, (position) => ids[position]);
    this.#edges = new Float64Array(levels[levels.length - 1] * 4);
    order.forEach((position, leaf) => {
      for (let side = 0; side < 4; side++)
        this.#edges[leaf * 4 + side] = edges[position * 4 + side];
    });
    for (let level = 1; level < levels.length - 1; level++) this.#enclose(level);
  }

  /** Adds to `found` each id whose box touches `box`. */
  search(box: Box, found: IdList): void {
    const top = this.#levels.length - 2;
    this.#visit(top, this.#levels[top], box, found);
  }

  #enclose(level: number): void {
    const edges = this.#edges;
    const [first, end] = [this.#levels[level - 1], this.#levels[level]];
    for (let child = first; child < end; child++) {
      const parent = end + Math.floor((child - first) / FAN_OUT);
      const eldest = (child - first) % FAN_OUT === 0;
      for (let side = 0; side < 4; side++) {
        const [own, held] = [edges[child * 4 + side], edges[parent * 4 + side]];
        const outermost = side < 2 ? Math.min(own, held) : Math.max(own, held);
        edges[parent * 4 + side] = eldest ? own : outermost;
      }
    }
  }

  /** Looks at a run of siblings. */
  #visit(level: number, first: number, box: Box, found: IdList): void {
    const edges = this.#edges;
    const levels = this.#levels;
    const end = Math.min(first + FAN_OUT, levels[level + 1]);
    for (let node = first; node < end; node++) {
      const at = node * 4;
      if (edges[at] > box.right || edges[at + 2] < box.left) continue;
      if (edges[at + 1] > box.top || edges[at + 3] < box.bottom) continue;
      if (level === 0) found.push(this.#ids[node]);
      else this.#visit(level - 1, levels[level - 1] + (node - levels[level]) * FAN_OUT, box, found);
    }
  }
}
