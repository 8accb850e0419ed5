import type { EntityId } from 'tickwork';

/** In place of a part's index: the sprite's label. */
export const LABEL_PART = 255;

const ORDER_BITS = 16;
const LAYER_SHIFT = ORDER_BITS + 1;
/** A sprite's layer is a signed byte, and a part's offset may take it some way beyond. */
const LAYER_BIAS = 512;
const KEY_BITS = LAYER_SHIFT + 10;
const DIGIT_BITS = 9;
const DIGIT_MASK = (1 << DIGIT_BITS) - 1;

/** Ascending keys are drawing order: by layer, then additive below normal, then by order. */
export function sortKey(layer: number, additive: boolean, order: number): number {
  const level = Math.min(Math.max(layer + LAYER_BIAS, 0), 2 * LAYER_BIAS - 1);
  return (level << LAYER_SHIFT) | (additive ? 0 : 1 << ORDER_BITS) | (order + 0x8000);
}

function layerOfKey(key: number): number {
  return (key >> LAYER_SHIFT) - LAYER_BIAS;
}

function doubled(array: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(array.length * 2);
  larger.set(array);
  return larger;
}

/** The parts of sprites to draw in a frame. */
export class DrawList {
  length = 0;
  keys = new Int32Array(1024);
  /** An entity's id in the upper three bytes, and the index of a part in the lowest. */
  items = new Int32Array(1024);
  #spareKeys = new Int32Array(0);
  #spareItems = new Int32Array(0);
  readonly #starts = new Int32Array(DIGIT_MASK + 1);

  push(key: number, id: EntityId, part: number): void {
    if (this.length === this.keys.length) {
      this.keys = doubled(this.keys);
      this.items = doubled(this.items);
    }
    this.keys[this.length] = key;
    this.items[this.length++] = (id << 8) | part;
  }

  /** A radix sort, so equal keys keep their order. It skips the digits that all keys share. */
  sort(): void {
    const { keys, length } = this;
    let differing = 0;
    for (let i = 1; i < length; i++) differing |= keys[i] ^ keys[0];
    for (let shift = 0; shift < KEY_BITS; shift += DIGIT_BITS) {
      if ((differing >> shift) & DIGIT_MASK) this.#sortByDigit(shift);
    }
  }

  /** In a sorted list, how many items have layers below this one. */
  countBelow(layer: number): number {
    let low = 0;
    let high = this.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (layerOfKey(this.keys[middle]) < layer) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #sortByDigit(shift: number): void {
    const { keys, items, length } = this;
    if (this.#spareKeys.length < keys.length) {
      this.#spareKeys = new Int32Array(keys.length);
      this.#spareItems = new Int32Array(keys.length);
    }
    const starts = this.#starts.fill(0);
    for (let i = 0; i < length; i++) starts[(keys[i] >> shift) & DIGIT_MASK]++;
    for (let digit = 0, total = 0; digit < starts.length; digit++) {
      const count = starts[digit];
      starts[digit] = total;
      total += count;
    }
    const sortedKeys = this.#spareKeys;
    const sortedItems = this.#spareItems;
    for (let i = 0; i < length; i++) {
      const to = starts[(keys[i] >> shift) & DIGIT_MASK]++;
      sortedKeys[to] = keys[i];
      sortedItems[to] = items[i];
    }
    this.keys = sortedKeys;
    this.items = sortedItems;
    this.#spareKeys = keys;
    this.#spareItems = items;
  }
}
