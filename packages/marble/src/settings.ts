import { withDefaults } from 'tickwork';
import type { Values } from 'tickwork';
import type { Level } from 'tickwork/level';
import { modNames } from './state/balls.ts';
import { difficulties } from './state/game.ts';
import { LONGEST_SIDE } from './terrain/cells.ts';

const side = { type: 'u16', default: 64, min: 1, max: LONGEST_SIDE, unit: 'cells' } as const;
const factor = { type: 'f64', default: 1, min: 0, max: 100 } as const;

/** A height in a level. */
export const heightField = { type: 'f64', min: -1000, max: 1000 } as const;

/** The settings of a marble level. A script can change most of them as it loads. */
export const settingsFields = {
  difficulty: { type: 'enum', options: difficulties, default: 'normal' },
  time: { type: 'u16', default: 120, unit: 'seconds', doc: 'With 0 there is no clock.' },
  width: { ...side, doc: 'From west to east, unless there is a map.' },
  depth: { ...side, doc: 'From south to north, unless there is a map.' },
  floor: { ...heightField, default: -8, doc: 'The height of the cells that nothing covers.' },
  floorColor: { type: 'color', default: '#1c2233' },
  floorKills: { type: 'bool', default: true },
  night: 'bool',
  fog: { type: 'f64', min: 0, max: 2 },
  fogColor: 'color',
  weather: { type: 'enum', options: ['clear', 'rain', 'snow'] },
  weatherStrength: { type: 'f64', default: 0.5, min: 0, max: 1 },
  jump: { ...factor, doc: 'Scales the speed of a jump.' },
  oxygen: { ...factor, doc: 'Scales how long a breath lasts.' },
  song: { type: 'text', doc: 'The name of the song that the level starts with.' },
  map: { type: 'text', doc: "The path of a Trackballs map among the level's files." },
  script: { type: 'text', doc: "The path of a Scheme script among the level's files." },
  translations: {
    type: 'list',
    of: { type: 'record', fields: { text: 'text', translation: 'text' } },
    doc: "What the texts of signs, and a script's `translate`, become.",
  },
  carried: {
    type: 'record',
    doc: 'What the player brings from the level before.',
    fields: {
      lives: { type: 'u8', doc: 'With 0, as many as the difficulty gives.' },
      score: { type: 'f64', min: 0 },
      mods: {
        type: 'list',
        of: {
          type: 'record',
          fields: { mod: { type: 'enum', options: modNames }, seconds: 'f64' },
        },
      },
      globals: { type: 'text', doc: "The earlier scripts' variables, as `(name value)` lists." },
    },
  },
} as const;

/** A value for every setting. */
export type Settings = Values<typeof settingsFields>;

/** A level's settings, with their defaults. */
export function settingsOf(level: Level): Settings {
  return withDefaults(settingsFields, level.settings);
}
