import type { Score } from '../synth/score.ts';
import { mallets } from './mallets.ts';

const drifting = { bass: '1 - - 1 - - 5 -', marimba: '1 . 5 8 . 10 . 5', pad: '*' };

/** Slow, in E minor. */
export const afterglow: Score = {
  tempo: 84,
  loops: true,
  order: 'start tune start tune',
  instruments: { ...mallets, bass: { ...mallets.bass, gain: 0.4, sustain: 0.55 } },
  sections: {
    start: { chords: 'Em C G D', parts: drifting },
    tune: {
      chords: 'Em C G D Am C Em Bm',
      parts: {
        ...drifting,
        kick: 'x . . . . o . .',
        glass:
          'B5 - - G5 | E5 - G5 C6 | B5 - D6 - | A5 - - F#5 | E5 - A5 C6 | E6 - - C6 | B5 - G5 E5 | F#5 - - -',
      },
    },
  },
};
