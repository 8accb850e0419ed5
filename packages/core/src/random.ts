import { UsageError } from './errors.ts';
import { avalanche } from './hasher.ts';

/** A seeded source of random numbers. */
export interface Random {
  /** From 0 up to, but not including, 1. */
  next(): number;
  /** From `min` up to, but not including, `max`. */
  range(min: number, max: number): number;
  /** A whole number from `min` to `max`, both included. */
  integer(min: number, max: number): number;
  /** True with the given probability. */
  chance(probability: number): boolean;
  pick<T>(choices: readonly T[]): T;
}

const WORD = 0x1_0000_0000;
const GOLDEN_RATIO = 0x9e3779b9;

function rotateLeft(word: number, count: number): number {
  return (word << count) | (word >>> (32 - count));
}

/** Blackman and Vigna's xoshiro128**. */
export class Generator implements Random {
  readonly state = new Int32Array(4);

  constructor(seed: number) {
    const high = avalanche(Math.floor(seed / WORD));
    for (let i = 0; i < 4; i++) {
      this.state[i] = avalanche(((seed >>> 0) + (i + 1) * GOLDEN_RATIO) ^ high);
    }
  }

  next(): number {
    const { state } = this;
    const word = Math.imul(rotateLeft(Math.imul(state[1], 5), 7), 9);
    const shifted = state[1] << 9;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = rotateLeft(state[3], 11);
    return (word >>> 0) / WORD;
  }

  range(min: number, max: number): number {
    return min + (max - min) * this.next();
  }

  integer(min: number, max: number): number {
    return min + Math.floor((max - min + 1) * this.next());
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(choices: readonly T[]): T {
    if (choices.length === 0) throw new UsageError('random.pick needs at least one choice.');
    return choices[this.integer(0, choices.length - 1)];
  }
}

/** A generator apart from any world's, for effects and tools that must not disturb a run. */
export function createRandom(seed: number): Random {
  return new Generator(seed);
}
