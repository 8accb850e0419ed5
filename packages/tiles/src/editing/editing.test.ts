import { lintLevel } from 'tickwork/level';
import { expect, test } from 'vitest';
import { kinds, tiles } from '../index.ts';
import { luaLevel, nameOf, rigOf } from '../testing/rig.ts';
import { tileArt } from '../view/art/pictures.ts';
import { tilesEditing } from './index.ts';

const { look, areaOf, withArea, palette, newLevel } = tilesEditing;
const fresh = () => ({ kit: 'tiles', name: 'New', settings: {}, channels: [], ...newLevel() });

test('a new level has no problems, and is won by rolling right and then left', async () => {
  expect(await lintLevel(fresh(), tiles)).toEqual([]);
  const game = rigOf(await tiles.start(fresh()));
  for (const force of [1, -1]) {
    game.world.setInput('forceX', force);
    game.wait(4);
  }
  expect(game.outcome).toBe('finished');
});

test('everything in the palette has a picture, which follows its options', () => {
  const art = tileArt(1);
  expect(palette.length).toBeGreaterThan(0.95 * kinds.size);
  expect(palette.filter(({ object }) => !art(look(object)[0].image))).toEqual([]);
  const laser = (dir) => look({ type: 'st-laser', options: { dir } });
  expect(laser('north')).not.toEqual(laser('east'));
});

test('a floor covers in play the cells that it is shown on', async () => {
  const area = { x: 2, y: 3, width: 4, height: 2 };
  const floor = withArea({ type: 'fl-ice' }, area);
  expect(areaOf(floor)).toEqual(area);
  expect(look(floor)).toHaveLength(8);
  // A level that was written by hand names a cell by its corner.
  expect(areaOf({ ...floor, x: 2, y: 3 })).toEqual(area);
  const game = rigOf(await tiles.start({ ...fresh(), objects: [floor] }));
  const cells = [
    [2, 3],
    [5, 4],
    [1, 3],
    [6, 4],
    [5, 5],
  ];
  expect(cells.map(([x, y]) => nameOf(game.floor(x, y)) === 'fl-ice')).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('what is painted on an imported level lies on top of what its script builds', async () => {
  const imported = luaLevel('create_world(30, 13) draw_border("st-rock1")');
  const objects = [
    { type: 'st-wood', x: 0.5, y: 0.5 },
    { type: 'st-glass', x: 25.5, y: 4.5 },
  ];
  const { stone } = rigOf(await tiles.start({ ...imported, objects }));
  expect([stone(0, 0), stone(1, 0), stone(25, 4)].map(nameOf)).toEqual([
    'st-wood',
    'st-rock1',
    'st-glass',
  ]);
});
