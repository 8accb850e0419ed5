import { createRandom } from 'tickwork';
import { expect, test } from 'vitest';
import { flat } from '../testing/rig.ts';

test('a snapshot copies only the chunks that changed since the last', async () => {
  const { world, api } = await flat([], { width: 256, depth: 256 });
  const bare = world.snapshot().bytes;
  expect(bare).toBeLessThan(2000);
  api.setCellHeights(100, 100, 101, 101, 1, 1, 1, 1);
  expect(world.snapshot().bytes - bare).toBe(16 * 16 * 5 * 4);
  api.setCellHeights(100, 100, 101, 101, 1, 1, 1, 1);
  expect(world.snapshot().bytes).toBe(bare);
});

test('revisions rise for the chunks that change, by a restore too', async () => {
  const { world, api, terrain } = await flat();
  const start = world.snapshot();
  let seen = [...terrain.revisions];
  const changed = () => {
    const before = seen;
    seen = [...terrain.revisions];
    return seen.map((revision, chunk) => revision > before[chunk]);
  };
  api.setCellColors(20, 3, 20, 3, 0, 1, 0, 0);
  expect(changed()).toEqual([false, true, false, false]);
  world.restore(start);
  expect(changed()).toEqual([false, true, false, false]);
  world.restore(start);
  expect(changed()).toEqual([false, false, false, false]);
});

test('any snapshot restores every cell and the hash, on a map that ends within a chunk', async () => {
  const { world, api, terrain } = await flat([], { width: 21, depth: 35 });
  const random = createRandom(5);
  const look = () => [world.hash(), terrain.heights.values.join(), terrain.flags.values.join()];
  const moments = [{ snapshot: world.snapshot(), looked: look() }];
  const wrong = [];
  for (let round = 0; round < 80; round++) {
    const area = [0, 0, 0, 0].map(() => random.integer(-2, 36));
    if (round % 2) api.setCellHeights(...area, round, 1, 2, 3);
    else api.setCellFlag(...area, random.integer(1, 64), random.chance(0.5));
    if (random.chance(0.5)) moments.push({ snapshot: world.snapshot(), looked: look() });
    if (random.chance(0.5)) continue;
    const { snapshot, looked } = random.pick(moments);
    world.restore(snapshot);
    if (look().join() !== looked.join()) wrong.push(round);
  }
  expect(wrong).toEqual([]);
  expect(new Set(moments.map(({ looked }) => looked[0])).size).toBe(
    new Set(moments.map(({ looked }) => looked.slice(1).join())).size,
  );
});
