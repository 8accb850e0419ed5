import type { EntityId } from './entity.ts';

/** A set of ids, 32 to a word, that knows which stretch of words it has ever used. */
export class BitSet {
  words = new Int32Array(0);
  firstWord = 0x7fff_ffff;
  endWord = 0;

  has(id: EntityId): boolean {
    const word = id >>> 5;
    return word < this.endWord && (this.words[word] & (1 << id)) !== 0;
  }

  /** Any word, in or out of use. */
  wordAt(word: number): number {
    return word < this.endWord ? this.words[word] : 0;
  }

  add(id: EntityId): void {
    const word = id >>> 5;
    if (word >= this.endWord || word < this.firstWord) this.cover(word);
    this.words[word] |= 1 << id;
  }

  delete(id: EntityId): void {
    const word = id >>> 5;
    if (word < this.endWord) this.words[word] &= ~(1 << id);
  }

  clear(): void {
    if (this.endWord === 0) return;
    this.words.fill(0, this.firstWord, this.endWord);
    this.firstWord = 0x7fff_ffff;
    this.endWord = 0;
  }

  /** Widens the stretch in use to take in a word. */
  cover(word: number): void {
    if (word >= this.words.length) {
      const grown = new Int32Array(Math.max(8, word * 2));
      grown.set(this.words);
      this.words = grown;
    }
    this.firstWord = Math.min(this.firstWord, word);
    this.endWord = Math.max(this.endWord, word + 1);
  }

  /** Ascending. */
  toArray(): EntityId[] {
    const { words, endWord } = this;
    let count = 0;
    for (let word = this.firstWord; word < endWord; word++) {
      for (let bits = words[word]; bits !== 0; bits &= bits - 1) {
        scratch[count++] = (word << 5) + lowestBit(bits);
      }
    }
    return scratch.slice(0, count);
  }
}

/** Copying out of one long-lived array is several times quicker than growing a new one. */
const scratch: EntityId[] = [];

export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}
