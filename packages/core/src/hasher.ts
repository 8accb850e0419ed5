const scratch = new DataView(new ArrayBuffer(8));

/** Spreads every bit of a word over all of them. */
export function avalanche(word: number): number {
  let mixed = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  mixed = Math.imul(mixed ^ (mixed >>> 15), 0x735a2d97);
  return (mixed ^ (mixed >>> 15)) >>> 0;
}

/** A 64-bit running hash. It tells runs apart; it is no defence against a forger. */
export class Hasher {
  #high = 0x243f6a88;
  #low = 0x13198a2e;

  word(word: number): this {
    const low = Math.imul(this.#low ^ word, 0x9e3779b1);
    const high = Math.imul(this.#high + word + (low >>> 15), 0x85ebca77);
    this.#low = ((low << 13) | (low >>> 19)) ^ high;
    this.#high = (high << 17) | (high >>> 15);
    return this;
  }

  number(value: number): this {
    // Engines may store any of the many NaN bit patterns.
    if (Number.isNaN(value)) return this.word(-1);
    scratch.setFloat64(0, value);
    return this.word(scratch.getInt32(0)).word(scratch.getInt32(4));
  }

  text(text: string): this {
    for (let i = 0; i < text.length; i++) this.word(text.charCodeAt(i));
    return this.word(text.length);
  }

  /** The hash so far, as 16 hexadecimal digits. */
  digest(): string {
    return [this.#high, this.#low]
      .map((word) => avalanche(word).toString(16).padStart(8, '0'))
      .join('');
  }
}
