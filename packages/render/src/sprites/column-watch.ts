type Column = ArrayBufferView & { readonly BYTES_PER_ELEMENT: number };

function differ(now: Int32Array, before: Int32Array): boolean {
  const { length } = now;
  let bits = 0;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    bits |= (now[at] ^ before[at]) | (now[at + 1] ^ before[at + 1]);
    bits |= (now[at + 2] ^ before[at + 2]) | (now[at + 3] ^ before[at + 3]);
  }
  for (; at < length; at++) bits |= now[at] ^ before[at];
  return bits !== 0;
}

function areAll(words: Int32Array, word: number): boolean {
  const { length } = words;
  let at = 0;
  for (; at + 4 <= length; at += 4) {
    const bits = (words[at] ^ word) | (words[at + 1] ^ word);
    if ((bits | (words[at + 2] ^ word) | (words[at + 3] ^ word)) !== 0) return false;
  }
  for (; at < length; at++) if (words[at] !== word) return false;
  return true;
}

/** Notices writes to a stretch of a column, which anyone may make unannounced, by keeping a copy. */
export class ColumnWatch {
  #column: Column | undefined;
  #first = 0;
  #last = 0;
  #words: Int32Array = new Int32Array(0);
  #copy: Int32Array = new Int32Array(0);
  /** Most columns hold one value throughout, and then there is only half as much to read. */
  #uniform = false;

  /** Whether these rows may differ from those of the last call. */
  changed(column: Column, first: number, last: number): boolean {
    if (column === this.#column && first === this.#first && last === this.#last) {
      const same = this.#uniform
        ? areAll(this.#words, this.#copy[0])
        : !differ(this.#words, this.#copy);
      if (same) return false;
    } else {
      const start = (column.byteOffset + first * column.BYTES_PER_ELEMENT) >> 2;
      const end = (column.byteOffset + (last + 1) * column.BYTES_PER_ELEMENT + 3) >> 2;
      if (end * 4 > column.buffer.byteLength) return true;
      this.#column = column;
      this.#first = first;
      this.#last = last;
      this.#words = new Int32Array(column.buffer, start * 4, end - start);
      if (this.#copy.length < end - start) this.#copy = new Int32Array(2 * (end - start));
    }
    this.#copy.set(this.#words);
    this.#uniform = areAll(this.#words, this.#words[0]);
    return true;
  }
}
