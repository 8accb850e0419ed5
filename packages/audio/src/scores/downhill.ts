import type { Score } from '../synth/score.ts';
import { beats } from './drums.ts';
import { mallets } from './mallets.ts';

const rolling = { bass: '1 . . 5 8 . 5 .', marimba: '1 5 8 10 5 8 10 8', hat: beats.off };
const skipping = { ...rolling, kick: 'x . . o x . . .' };

/** Light and swinging, in F major. */
export const downhill: Score = {
  tempo: 108,
  swing: 0.18,
  loops: true,
  order: 'start tune bridge tune',
  instruments: mallets,
  sections: {
    start: { chords: 'F Dm Bb C', parts: rolling },
    tune: {
      chords: 'F Am Bb C F Dm Gm C',
      parts: {
        ...skipping,
        glass: `A5 - C6 A5 F5 - G5 A5 | E5 - - C5 E5 - A5 - | D5 F5 Bb5 - A5 - F5 D5 | G5 - - - . E5 F5 G5 |
          A5 - C6 A5 F6 - E6 C6 | D6 - A5 - F5 - A5 - | Bb5 - G5 D5 G5 - A5 Bb5 | G5 - E5 - C5 - - .`,
      },
    },
    bridge: {
      chords: 'Dm Bb F C Dm Bb Gm C',
      parts: {
        ...skipping,
        pad: '*',
        glass:
          'F5 - - A5 | D6 - - Bb5 | C6 - A5 F5 | G5 - - - | F5 - A5 D6 | F6 - D6 Bb5 | D6 - Bb5 G5 | E5 - G5 -',
      },
    },
  },
};
