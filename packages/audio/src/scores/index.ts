import type { Score } from '../synth/score.ts';
import { daybreak } from './daybreak.ts';
import { effects } from './effects.ts';
import { lanterns } from './lanterns.ts';
import { overdrive } from './overdrive.ts';

/** The songs that come with Tickwork, by the names that levels know them by. */
export const builtInSongs = { Daybreak: daybreak, Overdrive: overdrive, Lanterns: lanterns };

/** Those songs, and the effects. */
export const builtInSounds = { ...builtInSongs, ...effects } satisfies Record<string, Score>;
