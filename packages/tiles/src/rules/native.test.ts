import { FileError } from 'tickwork';
import { lintLevel } from 'tickwork/level';
import { expect, test } from 'vitest';
import { bandsOf } from '../board/bands.ts';
import { NORTH, tiles } from '../index.ts';
import { luaLevel, nameOf, rigOf } from '../testing/rig.ts';

const MARBLE = { type: 'ac-blackball', x: 1.5, y: 1.5 };
const levelOf = (objects, settings = {}) => ({
  kit: 'tiles',
  name: 'Test',
  settings,
  channels: [],
  objects,
});

async function start(objects, options) {
  const game = rigOf(await tiles.start(levelOf(objects), options));
  game.wait(0.3);
  return game;
}

test('objects fill rectangles, take options, and link by name', async () => {
  const game = await start([
    { ...MARBLE, options: { bands: [{ to: 'door', length: 30 }] } },
    { type: 'fl-sand', x: 2, y: 2, options: { width: 1000, height: 2 } },
    { type: 'st-switch', x: 5.5, y: 4.5, options: { target: 'door' } },
    { type: 'st-door-v', x: 9, y: 4, options: { name: 'door' } },
    { type: 'st-laser', x: 12, y: 9, options: { dir: 'north', on: true } },
  ]);
  game.hit(5, 4);
  expect([game.floor(19, 3), game.floor(19, 4)].map(nameOf)).toEqual(['fl-sand', 'fl-metal']);
  expect([
    game.stone(9, 4).state,
    game.stone(12, 9).direction,
    bandsOf(game.marble).length,
  ]).toEqual(['opening', NORTH, 1]);
});

test('oxyds without a colour get the unused ones, in pairs, mixed by the seed', async () => {
  const objects = [
    { type: 'st-oxyd', x: 0, y: 0, options: { width: 2, color: 0 } },
    { type: 'st-oxyd', x: 2, y: 0, options: { width: 6 } },
  ];
  const colorsFor = async (seed) => {
    const game = await start(objects, { seed });
    return [0, 1, 2, 3, 4, 5, 6, 7].map((x) => game.stone(x, 0).variant);
  };
  const [first, second] = [await colorsFor(1), await colorsFor(2)];
  expect([first.slice(0, 2), first.slice(2).toSorted()]).toEqual([
    [0, 0],
    [1, 1, 2, 2, 3, 3],
  ]);
  expect(second).not.toEqual(first);
});

test("an option's default is its kind's", () => {
  expect(tiles.objectType('st-bolder-w').options.direction.default).toBe('west');
  expect(tiles.objectType('fl-ice').options.friction.default).toBe(0.1);
});

test('what has no behaviour is listed, and is no wall', async () => {
  const level = {
    ...luaLevel('set_stone("st-dummy", 5, 4)'),
    objects: [MARBLE, { type: 'st-future', x: 3, y: 3 }],
  };
  expect((await tiles.inspect(level)).unsupported).toEqual([
    { what: 'unknown type st-future', count: 1 },
    { what: 'kind st-dummy', count: 1 },
  ]);
  const game = rigOf(await tiles.start(level));
  game.wait(0.3);
  expect([game.passes(5, 4), game.passes(3, 3)]).toEqual([true, true]);
});

test('an invincible marble crosses an abyss', async () => {
  const game = await start([MARBLE, { type: 'fl-abyss', x: 1, y: 1 }], { invincible: true });
  game.wait(1);
  expect(game.marble.state).toBe('idle');
});

test.each([
  [levelOf([{ ...MARBLE, x: -1 }]), 'outside the world'],
  [levelOf([], { width: 1000, height: 1000 }), 'A world cannot be'],
  [
    levelOf([{ type: 'st-laser', options: { dir: 'up' } }]),
    'objects[0].options.dir must be one of',
  ],
  [levelOf([], { script: 'gone.lua' }), 'no file "gone.lua"'],
])('a faulty level %# is refused by name', async (level, message) => {
  await expect(tiles.start(level)).rejects.toThrow(FileError);
  await expect(tiles.start(level)).rejects.toThrow(message);
});

test('lint finds what keeps a level from being played or won', async () => {
  const rulesOf = async (...objects) =>
    (await lintLevel(levelOf(objects), tiles)).map(({ rule }) => rule).toSorted();
  const oxyds = (width) => ({ type: 'st-oxyd', options: { width } });
  expect(await rulesOf()).toEqual(['no-goal', 'no-marble']);
  expect(await rulesOf(MARBLE, oxyds(3))).toEqual(['odd-oxyds']);
  expect(
    await rulesOf(MARBLE, oxyds(2), { type: 'st-switch', x: 5, options: { target: 'x' } }),
  ).toEqual(['missing-name']);
  expect(await rulesOf(MARBLE, oxyds(2))).toEqual([]);
});
