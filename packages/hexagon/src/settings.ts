import { withDefaults } from 'tickwork';
import type { PartialValues, Values } from 'tickwork';
import type { Level } from 'tickwork/level';
import { songSettings } from 'tickwork/triggers';
import { Rules, Run } from './rules/state.ts';
import { Style } from './rules/style.ts';

/** The fields of a hexagon level's settings. */
export const settingFields = {
  script: {
    type: 'text',
    doc: "The path of its Lua script among the level's files, if it has one.",
  },
  difficulties: {
    type: 'list',
    of: Run.fields.difficulty,
    doc: 'The multipliers that it can be played at, besides 1.',
  },
  song: songSettings.song,
  songOffset: songSettings.songOffset,
  ...Rules.fields,
  style: { type: 'record', fields: Style.fields, doc: 'How it looks.' },
} as const;

/** A level's settings, with their defaults. */
export function settingsOf({ settings }: Pick<Level, 'settings'>): Values<typeof settingFields> {
  return withDefaults(settingFields, settings as PartialValues<typeof settingFields>);
}
