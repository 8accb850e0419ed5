import { beats, drums } from 'tickwork/audio';
import type { Instrument, Score } from 'tickwork/audio';

/** Mallets and glass, over a soft rhythm section. */
const band = {
  kick: { ...drums.kick, gain: drums.kick.gain * 0.6 },
  hat: { ...drums.hat, gain: drums.hat.gain * 0.6 },
  bass: { wave: 'triangle', gain: 0.34, register: 'A1', decay: 0.25, sustain: 0.4, release: 0.06 },
  marimba: {
    wave: 'sine',
    gain: 0.15,
    register: 'G3',
    fm: { ratio: 4, depth: 1.1, time: 0.03 },
    decay: 0.13,
    release: 0.1,
    reverb: 0.25,
    pan: -0.35,
  },
  glass: {
    wave: 'sine',
    gain: 0.2,
    fm: { ratio: 3, depth: 1, time: 0.15 },
    decay: 0.4,
    release: 0.3,
    echo: 0.3,
    reverb: 0.4,
    pan: 0.25,
  },
  pad: {
    wave: 'saw',
    gain: 0.04,
    register: 'A3',
    detune: 10,
    lowpass: 900,
    attack: 0.4,
    sustain: 1,
    release: 0.6,
    reverb: 0.6,
  },
} as const satisfies Record<string, Instrument>;

const rolling = { bass: '1 . . 5 8 . 5 .', marimba: '1 5 8 10 5 8 10 8', hat: beats.off };
const skipping = { ...rolling, kick: 'x . . o x . . .' };

const downhill: Score = {
  tempo: 108,
  swing: 0.18,
  loops: true,
  order: 'start tune bridge tune',
  instruments: band,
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

const drifting = { bass: '1 - - - - - 5 -', marimba: '1 . 5 8 . 10 . 5', pad: '*' };

const afterglow: Score = {
  tempo: 84,
  loops: true,
  order: 'start tune tune',
  instruments: band,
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

/** The kit's own songs, by the names that levels know them by: one for day and one for night. */
export const songs = { Downhill: downhill, Afterglow: afterglow };
