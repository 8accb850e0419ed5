import { expect, test } from 'vitest';
import { createWorld, UsageError } from 'tickwork';
import { motion, sineSlider } from 'tickwork/motion';
import { inGroups, moveGroup, setChannel, Sprite, Transform } from 'tickwork/scene';
import { Avatar, builtInTriggers, placeTrigger, triggers } from 'tickwork/triggers';
import { nameOf } from './describe.ts';
import { liveViews } from './live-views.ts';
import { entitiesAt } from './pick.ts';
import { Plots } from './plots.ts';
import { searchEntities } from './search.ts';

function start() {
  const world = createWorld({ plugins: [triggers, motion] });
  const put = (image, transform, ...groups) =>
    world.idOf(world.spawn(Transform(transform), Sprite({ image }), inGroups(world, ...groups)));
  const wall = put('wall', { x: 100, rotation: 90, scaleX: 4 }, 4);
  const coin = put('coin', { x: 100, y: 30 }, 4, 5);
  world.freeze();
  const hero = put('hero', { x: 0.5 });
  world.add(hero, Avatar);
  return { world, wall, coin, hero };
}

test('a search takes components, fields, groups, ids and negation', () => {
  const { world, wall, coin, hero } = start();
  const searches = {
    Sprite: [wall, coin, hero],
    ava: [hero],
    'group:4 !group:5': [wall],
    'sprite !Frozen': [hero],
    'Transform.x>50 Transform.y<10': [wall],
    'Transform.x=0.5': [hero],
    'Sprite.image=coin': [coin],
    [`#${coin}`]: [coin],
    'group:77': [],
  };
  const found = Object.keys(searches).map((text) => [text, searchEntities(world, text)]);
  expect(Object.fromEntries(found)).toEqual(searches);
  expect(searchEntities(world, ' ')).toHaveLength(world.entityCount);
});

test.each([
  ['Nothing', 'No component is called Nothing'],
  ['Sprite.size=1', 'Sprite has no size'],
  ['Sprite.image', 'as in Sprite.image=1'],
  ['group:x', 'Try group:4'],
])('the search %s is explained', (text, message) => {
  const search = () => searchEntities(start().world, text);
  expect(search).toThrow(UsageError);
  expect(search).toThrow(message);
});

test('a pick follows turning, scale and groups, and puts the smallest first', () => {
  const { world, wall, coin } = start();
  const at = (x, y) => entitiesAt(world, { x, y }, () => ({ width: 20, height: 20 }));
  expect([at(100, 35), at(100, -35), at(135, 0)]).toEqual([[coin, wall], [wall], []]);
  moveGroup(world, 5, 200, 0);
  expect(at(300, 35)).toEqual([coin]);
});

test('groups, channels, items, timers and sliders each have a live view', () => {
  const { world } = start();
  const byName = Object.fromEntries(builtInTriggers.map((type) => [type.name, type]));
  setChannel(world, 9, { color: '#000000' });
  sineSlider(world, { period: 1, amplitude: 3 });
  placeTrigger(world, byName.pickup({ item: 6, count: 5 }), { x: -10 });
  placeTrigger(world, byName.time({ timer: 2 }), { x: -10 });
  world.step(15);
  const rows = liveViews(world).flatMap((view) =>
    view.list().map((id) => [nameOf(world, id), Number(view.read(id).toFixed(1))]),
  );
  expect(Object.fromEntries(rows)).toEqual({
    'Group 4': 1,
    'Group 5': 1,
    'Channel 9': 0,
    'Item 6': 5,
    'Timer 2': 0.2,
    WaveSlider: 3,
  });
});

test('a plot keeps a few seconds, and forgets what was rewound', () => {
  const { world, hero } = start();
  const plots = new Plots(world);
  const plot = plots.follow([hero], () => world.tick).get(hero);
  let snapshot;
  for (let i = 0; i < 600; i++) {
    if (i === 500) snapshot = world.snapshot();
    world.step();
    plots.sample();
  }
  world.restore(snapshot);
  plots.sample();
  expect([plot.values[0], plot.values.at(-1), plot.values.length]).toEqual([360, 500, 141]);
});
