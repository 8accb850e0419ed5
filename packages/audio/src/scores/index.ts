import type { Score } from '../synth/score.ts';
import { daybreak } from './daybreak.ts';
import { effects } from './effects.ts';
import { lanterns } from './lanterns.ts';
import { overdrive } from './overdrive.ts';

/** The songs and effects that come with Tickwork, by the names that levels know them by. */
export const builtInSounds = {
  Daybreak: daybreak,
  Overdrive: overdrive,
  Lanterns: lanterns,
  ...effects,
} satisfies Record<string, Score>;
