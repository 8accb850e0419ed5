import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { DrawList, sortKey } from './draw-list.ts';
import { Interludes } from './interludes.ts';

const fewOrAny = (min, max) => fc.oneof(fc.integer({ min: 0, max: 1 }), fc.integer({ min, max }));
const sprite = fc.record({
  layer: fewOrAny(-200, 200),
  additive: fc.boolean(),
  order: fewOrAny(-32_768, 32_767),
});

test('sorting is by layer, then additive first, then order, then id', () => {
  const list = new DrawList();
  const lists = fc.array(sprite, { maxLength: 1500, size: 'max' });
  fc.assert(
    fc.property(lists, fewOrAny(-200, 200), (sprites, cut) => {
      const numbered = sprites.map((each, index) => ({ ...each, id: 0xff_0000 + index }));
      list.length = 0;
      for (const { layer, additive, order, id } of numbered) {
        list.push(sortKey(layer, additive, order), id, 0);
      }
      list.sort();
      const expected = numbered.toSorted(
        (a, b) => a.layer - b.layer || b.additive - a.additive || a.order - b.order || a.id - b.id,
      );
      const ids = Array.from(list.items.subarray(0, list.length), (item) => item >>> 8);
      expect(ids).toEqual(expected.map(({ id }) => id));
      expect(list.countBelow(cut)).toBe(sprites.filter(({ layer }) => layer < cut).length);
    }),
    { numRuns: 30 },
  );
});

test('interludes run by layer, then as they were added, and last one frame', () => {
  const interludes = new Interludes();
  const frame = (...added) => {
    const log = [];
    interludes.clear();
    for (const [layer, name] of added) interludes.add(layer, () => log.push(name));
    interludes.interleave({ drawBelow: (layer) => log.push(layer) });
    return log;
  };
  expect(frame([3, 'a'], [-1, 'b'], [3, 'c'])).toEqual([-1, 'b', 3, 'a', 3, 'c', Infinity]);
  expect(frame([5, 'd'], [4, 'e'])).toEqual([4, 'e', 5, 'd', Infinity]);
});
