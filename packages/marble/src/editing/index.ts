import { plugin } from 'tickwork';
import type { KitEditing, Level, LevelObject, PaletteEntry } from 'tickwork/level';
import { addArt, render } from 'tickwork/render';
import { catalogue } from '../catalogue/catalogue.ts';
import { settingsOf } from '../settings.ts';
import { modNames } from '../state/balls.ts';
import { modLooks } from '../view/mods.ts';
import { brushes } from './brushes.ts';
import { drawChart } from './chart.ts';
import { icons } from './icons.ts';
import { areaOf, look, withArea } from './looks.ts';
import { describePlace, extentOf } from './survey.ts';

const LAWN = { color: '#8ccf5e', wallColor: '#c49a6c', checker: 0.07 };

const GROUNDS = {
  Ground: LAWN,
  Ice: { ice: true, color: '#8fd0f5' },
  Sand: { sand: true, color: '#f2d892' },
  Acid: { acid: true, color: '#6fe02a' },
  Track: { track: true, velocityX: 2, color: '#f5b942' },
  Trampoline: { trampoline: true, color: '#c86bf0' },
};

function entriesOf({ name: type, category: tab }: (typeof catalogue)[number]): PaletteEntry[] {
  if (tab === 'strokes') return [];
  if (type === 'ground')
    return Object.entries(GROUNDS).map(([name, options]) => ({
      name,
      tab,
      object: { type, options },
    }));
  if (type === 'pill')
    return modNames.map((mod) => ({
      name: `${modLooks[mod].label} pill`,
      tab: 'pills',
      object: { type, options: { mod } },
    }));
  const words = type.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
  return [{ name: words[0].toUpperCase() + words.slice(1), tab, object: { type } }];
}

function newLevel(): Partial<Level> {
  const objects: LevelObject[] = [
    { type: 'ground', x: 24.5, y: 28.5, options: { width: 16, depth: 9, ...LAWN } },
    { type: 'start', x: 26.5, y: 32.5 },
    { type: 'goal', x: 37.5, y: 32.5, options: { turned: true } },
  ];
  return { settings: { floor: -4, floorColor: '#33507a' }, objects };
}

/** The last start counts, unless a script sets another. So the script is given the last word too. */
function withStart(level: Level, start: LevelObject | undefined): Level {
  if (!start) return level;
  const { files = {} } = level;
  const { script } = settingsOf(level);
  if (!Object.hasOwn(files, script)) return { ...level, objects: [...level.objects, start] };
  const call = `(set-start-position ${(start.x ?? 0) - 0.5} ${(start.y ?? 0) - 0.5})`;
  return { ...level, files: { ...files, [script]: `${files[script]}\n${call}` } };
}

/** How marble levels are edited: from above, over their shaded ground. */
export const marbleEditing: KitEditing = {
  newLevel,
  grid: { size: 1 },
  transforms: [],
  palette: catalogue.flatMap(entriesOf),
  forms: {
    unused: () => ['layer', 'order', 'hidden'],
    without: ['channels', 'sliders'],
    settings: {
      fields: { song: { sound: 'song' } },
      sections: [
        { title: 'Map', fields: 'width depth floor floorColor floorKills' },
        { title: 'Sky', fields: 'night fog fogColor weather weatherStrength' },
        { title: 'Scripts and sets', fields: 'map script translations carried', folded: true },
      ],
    },
    options: (type) =>
      type.endsWith('Stroke')
        ? { sections: [{ title: 'Path', fields: 'path', folded: true }] }
        : undefined,
  },
  plugin: plugin('marbleEditing', {
    requires: [render],
    systems: [drawChart],
    refresh: (world) => addArt(world, icons),
  }),
  look,
  areaOf,
  withArea,
  isStart: ({ type }) => type === 'start',
  startAt: (_, { x, y }) => ({ type: 'start', x, y }),
  withStart,
  brushes,
  describePlace,
  extentOf,
};
