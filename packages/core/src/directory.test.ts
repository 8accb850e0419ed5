import { expect, test } from 'vitest';
import { component, createWorld, directory, plugin, system } from './index.ts';

const Item = component('Item', { id: 'u16', count: 'i32' }, { sparse: true });
const Items = directory(Item);

test('makes one entity per number, at once even inside a system', () => {
  const collect = system('collect', {
    stage: 'update',
    run({ world }) {
      const items = world.service(Items);
      const row = items.ensure(900);
      items.columns.count[row]++;
    },
  });
  const world = createWorld({ plugins: [plugin('test', { systems: [collect] })] });
  world.step(3);
  const items = world.service(Items);
  expect(world.get(items.entityAt(items.find(900)), Item)).toEqual({ id: 900, count: 3 });
  expect([items.size, items.find(1)]).toEqual([1, -1]);
});

test('follows a restore backwards and forwards', () => {
  const world = createWorld();
  const items = world.service(Items);
  const start = world.snapshot();
  items.ensure(5);
  const withFive = world.snapshot();
  world.restore(start);
  expect(items.ensure(6)).toBe(0);
  world.restore(withFive);
  expect([items.find(5), items.find(6)]).toEqual([0, -1]);
});
