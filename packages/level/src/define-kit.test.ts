import { component, FileError, plugin, resource, system } from 'tickwork';
import { Channel, channelEntity, Sprite } from 'tickwork/scene';
import { action, Avatar, trigger } from 'tickwork/triggers';
import { expect, test } from 'vitest';
import { defineKit } from './index.ts';

const Purse = resource('Purse', { coins: { type: 'u32', default: 1 } });
const Worth = component('Worth', { coins: 'u8' });
const Paying = action('Paying', {
  doc: 'Pays a coin each tick.',
  stage: 'update',
  fields: {},
  step: (_, { world }) => void world.resource(Purse).coins++,
});
const pay = trigger('pay', {
  doc: 'Pays for ever.',
  fields: {},
  systems: [Paying.system],
  fire: (_, firing) => Paying.start(firing, {}),
});
const harm = system('harm', {
  stage: 'react',
  tunables: { invincible: { value: false } },
  run() {},
});

const description = {
  rules: plugin('rules', { systems: [harm] }),
  tickRate: 4,
  settings: Purse,
  objects: {
    hero: { parts: [Avatar], loose: true },
    coin: { sprite: { image: 'coin', layer: 2, channel: 1 }, options: Worth },
  },
  triggers: [pay],
};
const kit = defineKit('coins', description);
const level = (objects, more = {}) => {
  return { kit: 'coins', name: 'Test', settings: {}, channels: [], objects, ...more };
};

test("objects get their type's parts and looks, then their own values", async () => {
  const objects = [
    { type: 'hero' },
    { type: 'coin', channel: 3, options: { coins: 5 } },
    { type: 'coin', hidden: true },
  ];
  const world = await kit.start(level(objects, { channels: [{ id: 3, color: '#ff0000' }] }));
  const [shown, hidden] = world.query(Worth).entities;
  expect(world.get(shown, Sprite)).toMatchObject({ image: 'coin', layer: 2, channel: 3 });
  expect([world.get(shown, Worth).coins, world.has(hidden, Sprite)]).toEqual([5, false]);
  expect(world.get(channelEntity(world, 3), Channel)).toMatchObject({ red: 1, green: 0 });
  expect(() => world.destroy(shown)).toThrow('frozen');
  world.destroy(world.query(Avatar).entities[0]);
  expect(kit.players(world)).toEqual([]);
});

test("settings, sliders, built-in triggers and the kit's own all take effect", async () => {
  const objects = [
    { type: 'hero', groups: [1] },
    { type: 'move', options: { group: 1, x: 10 } },
    { type: 'pay', activation: { by: 'touch' } },
  ];
  const sliders = [{ kind: 'target', to: 7, bindings: [{ object: 0, field: 'y' }] }];
  const world = await kit.start(level(objects, { settings: { coins: 10 }, sliders }));
  world.step(4);
  expect([kit.players(world), world.resource(Purse).coins]).toEqual([[{ x: 10, y: 7 }], 13]);
});

test('it tells an editor the form of each type, and lists unknown ones', async () => {
  expect(kit.objectType('coin')).toMatchObject({ category: 'objects', options: Worth.fields });
  expect(kit.objectType('pay')).toMatchObject({ category: 'triggers', doc: 'Pays for ever.' });
  const strange = level([{ type: 'coin' }, { type: 'toString' }, { type: 'toString' }]);
  expect((await kit.inspect(strange)).unsupported).toEqual([
    { what: 'unknown type toString', count: 2 },
  ]);
  expect((await kit.start(strange)).countOf(Worth)).toBe(1);
});

test('invincible is the tunable of that name', async () => {
  expect((await kit.start(level([]), { invincible: true })).tunablesOf(harm).invincible).toBe(true);
  const harmless = defineKit('coins', { rules: plugin('rules', {}) });
  await expect(harmless.start(level([]), { invincible: true })).rejects.toThrow('Give a system');
});

test('mistakes in the level or the kit are named', async () => {
  const wrong = kit.start(level([{ type: 'coin', options: { coins: -1 } }]));
  await expect(wrong).rejects.toThrow(FileError);
  await expect(wrong).rejects.toThrow('objects[0].options.coins');
  await expect(kit.start(level([], { kit: 'dash' }))).rejects.toThrow('"dash", not coins');
  expect(() => defineKit('clash', { ...description, objects: { move: {} } })).toThrow('named move');
});
