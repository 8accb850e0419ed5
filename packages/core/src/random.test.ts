import { expect, test } from 'vitest';
import { createRandom } from './index.ts';
import { Generator } from './random.ts';

const draws = (random, count) => Array.from({ length: count }, () => random.next());

test('follows the published xoshiro128** sequence', () => {
  const random = new Generator(0);
  random.state.set([1, 2, 3, 4]);
  expect(draws(random, 4).map((x) => x * 0x1_0000_0000)).toEqual([11520, 0, 5927040, 70819200]);
});

test('a seed decides the sequence, its high bits included', () => {
  expect(draws(createRandom(7), 5)).toEqual(draws(createRandom(7), 5));
  const firsts = [0, 1, 2, 0x1_0000_0001].map((seed) => createRandom(seed).next());
  expect(new Set(firsts).size).toBe(4);
});

test('integer reaches both ends evenly', () => {
  const random = createRandom(1);
  const counts = new Map();
  for (let i = 0; i < 30_000; i++) {
    const value = random.integer(-1, 1);
    counts.set(value, (counts.get(value) ?? 0) + 1);
  }
  expect([...counts.keys()].toSorted((a, b) => a - b)).toEqual([-1, 0, 1]);
  for (const count of counts.values()) expect(Math.abs(count - 10_000)).toBeLessThan(300);
});

test('picking from nothing is an error', () => {
  expect(() => createRandom(1).pick([])).toThrow('at least one choice');
});
