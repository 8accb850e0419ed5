import type { Score } from '../synth/score.ts';
import { afterglow } from './afterglow.ts';
import { daybreak } from './daybreak.ts';
import { downhill } from './downhill.ts';
import { effects } from './effects.ts';
import { gyre } from './gyre.ts';
import { lanterns } from './lanterns.ts';
import { overdrive } from './overdrive.ts';
import { prism } from './prism.ts';
import { undertow } from './undertow.ts';

/** The songs that come with Tickwork, by the names that levels know them by. */
export const builtInSongs = {
  Daybreak: daybreak,
  Overdrive: overdrive,
  Lanterns: lanterns,
  Gyre: gyre,
  Undertow: undertow,
  Prism: prism,
  Downhill: downhill,
  Afterglow: afterglow,
};

/** Those songs, and the effects. */
export const builtInSounds = { ...builtInSongs, ...effects } satisfies Record<string, Score>;
