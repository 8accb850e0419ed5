import { plugin, withDefaults } from 'tickwork';
import type { KitEditing, Level, LevelObject } from 'tickwork/level';
import { addArt, render } from 'tickwork/render';
import { SCREEN } from '../board/state.ts';
import { kinds } from '../kinds/all.ts';
import { settingFields } from '../rules/fields.ts';
import { tileArt } from '../view/art/pictures.ts';
import { drawBackdrop, drawScreenEdges, prepare } from './backdrop.ts';
import { forms } from './forms.ts';
import { areaOf, look, withArea } from './looks.ts';
import { nameOf, palette } from './palette.ts';

const art = tileArt(1);

/** A walled room that can be won as it is. Its wall is of single stones, so that each can be replaced. */
function newLevel(): Partial<Level> {
  const { width, height } = SCREEN;
  const objects: LevelObject[] = [
    { type: 'fl-sahara', x: 0.5, y: 0.5, options: { width, height } },
  ];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (x % (width - 1) !== 0 && y % (height - 1) !== 0) continue;
      objects.push({ type: y === 6 ? 'st-oxyd' : 'st-rock1', x: x + 0.5, y: y + 0.5 });
    }
  }
  return { objects: [...objects, { type: 'ac-blackball', x: 9.5, y: 6.5 }] };
}

/** How tiles levels are edited: painted cell by cell, in four layers. */
export const tilesEditing: KitEditing = {
  newLevel,
  grid: { size: 1, yDown: true, strict: true },
  transforms: [],
  palette,
  nameOf,
  forms,
  plugin: plugin('tilesEditing', {
    requires: [render],
    systems: [drawBackdrop, drawScreenEdges],
    refresh: (world) => addArt(world, art),
  }),
  prepare,
  extentOf(level) {
    const { width, height } = withDefaults(settingFields, level.settings);
    return { x: 0, y: 0, width, height };
  },
  look,
  slot: ({ type }) => kinds.get(type)?.layer,
  areaOf,
  withArea,
  nameOption: 'name',
  isSolid: ({ type }) => kinds.get(type)?.layer === 'stone',
};
