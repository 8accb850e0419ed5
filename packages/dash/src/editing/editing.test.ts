import { checkLevel } from 'tickwork/level';
import { expect, test } from 'vitest';
import { dash } from '../kit.ts';
import { dashEditing } from './index.ts';

const levelOf = (objects, settings = {}) => ({
  kit: 'dash',
  name: '',
  settings,
  channels: [],
  objects,
});

test('a playtest starts where it is told to, whatever start positions the level has', async () => {
  const own = { type: 'startPosition', x: 200, y: 15 };
  const level = levelOf([
    own,
    { type: 'startPosition', x: 900, y: 15 },
    { type: 'shipPortal', x: 300 },
    { type: 'miniPortal', x: 700 },
  ]);
  const made = dashEditing.startAt(level, { x: 500, y: 90 });
  expect(made.options).toEqual({ mode: 'ship' });
  const firstX = async (start) =>
    dash.players(await dash.start(dashEditing.withStart(level, start)))[0].x;
  expect([await firstX(undefined), await firstX(own), await firstX(made)]).toEqual([0, 200, 500]);
});

test('all that the palette offers is valid, and has a name of its own', () => {
  const { palette } = dashEditing;
  checkLevel({ ...levelOf(palette.map(({ object }) => object)), ...dashEditing.newLevel() }, dash);
  expect(new Set(palette.map(({ name }) => name)).size).toBe(palette.length);
  expect(palette[0].name).toBe('block');
});
