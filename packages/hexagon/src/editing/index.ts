import { plugin } from 'tickwork';
import type { KitEditing, PaletteEntry } from 'tickwork/level';
import { render } from 'tickwork/render';
import { setStyle } from '../rules/colors.ts';
import { LANE } from '../rules/patterns.ts';
import { Rules } from '../rules/state.ts';
import { settingsOf } from '../settings.ts';
import { forms } from './forms.ts';
import { newLevel } from './new-level.ts';
import { areaOf, drawLanes, look, withArea } from './strip.ts';

function wall(name: string, options: Record<string, unknown> = {}): PaletteEntry {
  return { name, tab: 'walls', object: { type: 'wall', options: { thickness: LANE, ...options } } };
}

/** How hexagon levels are edited: as settings and a script that run live, or as a strip of walls. */
export const hexagonEditing: KitEditing = {
  newLevel,
  canvas: 'either',
  grid: { size: LANE, strict: true },
  transforms: [],
  palette: [
    wall('Wall'),
    wall('Wall that curves clockwise', { curve: 1, hueShift: 140 }),
    wall('Wall that curves anticlockwise', { curve: -1, hueShift: 200 }),
    wall('Fast wall', { speed: 1.5, hueShift: 20 }),
    { name: 'Start of a pattern', tab: 'walls', object: { type: 'pattern' } },
  ],
  forms,
  plugin: plugin('hexagonEditing', { requires: [render], systems: [drawLanes] }),
  prepare(world, level) {
    const { sides, style } = settingsOf(level);
    world.resource(Rules).sides = sides;
    setStyle(world, style);
  },
  look,
  areaOf,
  withArea,
};
