import type { Score } from '../synth/score.ts';
import { chip } from './chip.ts';
import { beats } from './drums.ts';

const GLINT = `
  B5 . F#5 . D6 . C#6 B5 | . F#5 . B5 . D6 F#6 - | A5 . F#5 . D6 . E6 F#6 | . E6 . C#6 . A5 E5 -`;

const SPECTRUM = `
  G5 - B5 - E6 - - D6 | B5 - - - G5 - B5 D6 | F#6 - - E6 D6 - A5 - | C#6 - - - E6 - C#6 A5 |
  B5 - E6 - G6 - - F#6 | D6 - - - B5 - D6 G6 | F#6 - - D6 B5 - F#5 - | A#5 - C#6 - F#6 - - -`;

const shimmer = {
  kick: beats.four,
  bass: '1 - . 1 . . 1 . 1 - . 8 . . 5 .',
  arpeggio: '1 8 3 10 5 12 8 10 1 8 3 10 5 12 10 8',
  pad: '*',
};
const full = { ...shimmer, snare: beats.backWithFill, hat: beats.sixteenths, crash: beats.crash };

/** Glassy, in B minor. */
export const prism: Score = {
  tempo: 120,
  loops: true,
  order: 'opening glint spectrum opening finale',
  instruments: { ...chip, lead: { ...chip.lead, wave: 'triangle', gain: 0.26 } },
  sections: {
    opening: { chords: 'Bm Gmaj7 D A', parts: { ...shimmer, hat: beats.off, riser: beats.rise } },
    glint: { chords: 'Bm Gmaj7 D A Bm Gmaj7 D A', parts: { ...full, bell: GLINT } },
    spectrum: { chords: 'Em G D A Em G Bm F#', parts: { ...full, lead: SPECTRUM } },
    finale: {
      chords: 'Em G D A Em G Bm F#',
      parts: { ...full, openHat: beats.off, lead: SPECTRUM, bell: SPECTRUM },
    },
  },
};
