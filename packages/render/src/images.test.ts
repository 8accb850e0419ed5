import { UsageError } from 'tickwork';
import { expect, test, vi } from 'vitest';
import { Images, NO_IMAGE } from './images.ts';

const square = (width) => ({ width, height: width, paint() {} });

test('the first art that knows a name wins, and unknown names are listed', () => {
  const images = new Images([{ a: square(1) }, { a: square(2), b: square(3) }], new WeakMap());
  expect(['a', 'b'].map((name) => images.get(name).width)).toEqual([1, 3]);
  for (const name of ['', 'c', 'constructor']) expect(images.get(name)).toBe(NO_IMAGE);
  expect([...images.missing]).toEqual(['c', 'constructor']);
});

test('worlds with the same art share images, and each lists its own missing ones', () => {
  const art = vi.fn((name) => (name === 'known' ? square(1) : undefined));
  const cache = new WeakMap();
  const [first, second] = [new Images([art], cache), new Images([art], cache)];
  expect(first.get('known')).toBe(second.get('known'));
  first.get('unknown');
  expect([first.missing.size, second.missing.size]).toEqual([1, 0]);
  second.get('unknown');
  expect(art).toHaveBeenCalledTimes(2);
});

test.each([square(0), square(NaN), { width: 1, height: 1 }, { ...square(1), margin: -1 }])(
  'a faulty description is refused by name: %j',
  (faulty) => {
    const get = () => new Images([{ faulty }], new WeakMap()).get('faulty');
    expect(get).toThrow(UsageError);
    expect(get).toThrow('Image "faulty"');
  },
);
