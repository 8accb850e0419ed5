import { expect, test } from 'vitest';
import { createWorld } from './index.ts';

test('kept state is rewound, hashed and weighed', () => {
  const world = createWorld();
  const before = world.snapshot();
  let count = 0;
  world.keep({
    save: () => ({ bytes: 1000, count }),
    load: (saved) => void (count = saved?.count ?? 0),
    hash: (hasher) => void hasher.number(count),
  });
  count = 1;
  const [snapshot, hash] = [world.snapshot(), world.hash()];
  expect(snapshot.bytes).toBe(before.bytes + 1000);

  count = 2;
  expect(world.hash()).not.toBe(hash);
  world.restore(snapshot);
  expect(world.hash()).toBe(hash);
  world.restore(before);
  expect(count).toBe(0);
});
