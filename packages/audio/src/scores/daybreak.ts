import type { Score } from '../synth/score.ts';
import { beats, drums } from './drums.ts';

const VERSE = `
  F#5 - - A5 - - F#5 E5 | E5 - - - . . C#5 E5 | D5 - - F#5 - - D5 C#5 | B4 - - - . . A4 B4 |
  F#5 - - A5 - - F#5 E5 | E5 - - A5 - - C#6 - | B5 - - A5 - G5 F#5 G5 | A5 - - - - - . .`;

const CHORUS = `
  B5 - B5 A5 B5 - D6 - | C#6 - - A5 - - E5 - | F#5 - A5 - C#6 - A5 - | B5 - - - F#5 - . . |
  B5 - B5 A5 B5 - D6 - | E6 - - C#6 - - A5 - | F#6 - E6 D6 - A5 B5 C#6 | D6 - - - - - . .`;

const ARPEGGIO = '1 5 8 10 12 10 8 5 1 5 8 10 12 10 8 5';

const chorus = {
  chords: 'G A F#m Bm G A D D',
  parts: {
    kick: beats.four,
    snare: beats.backWithFill,
    hat: beats.sixteenths,
    openHat: beats.off,
    crash: beats.crash,
    bass: '1 8 1 8 1 8 1 8',
    pad: '*',
    arpeggio: ARPEGGIO,
    lead: CHORUS,
  },
};

/** Easy and bright, in D major. */
export const daybreak: Score = {
  tempo: 128,
  order: 'intro verse lift chorus calm finale last',
  instruments: {
    ...drums,
    bass: {
      wave: 'saw',
      gain: 0.24,
      register: 'F#1',
      lowpass: 330,
      sweep: { from: 2, time: 0.08 },
      decay: 0.2,
      sustain: 0.6,
      release: 0.02,
      duck: 0.7,
    },
    pad: {
      wave: 'saw',
      gain: 0.06,
      register: 'A3',
      detune: 11,
      lowpass: 1900,
      attack: 0.06,
      sustain: 1,
      release: 0.25,
      reverb: 0.5,
      duck: 0.6,
      pan: -0.2,
    },
    arpeggio: {
      wave: 'square',
      gain: 0.065,
      register: 'F#3',
      lowpass: 1100,
      sweep: { from: 2, time: 0.05 },
      decay: 0.09,
      echo: 0.4,
      reverb: 0.2,
      pan: 0.4,
    },
    bell: {
      wave: 'sine',
      gain: 0.2,
      fm: { ratio: 3, depth: 1.5, time: 0.15 },
      decay: 0.4,
      release: 0.3,
      echo: 0.3,
      reverb: 0.4,
    },
    lead: {
      wave: 'square',
      gain: 0.115,
      detune: 6,
      vibrato: 0.15,
      lowpass: 3600,
      attack: 0.006,
      decay: 0.18,
      sustain: 0.65,
      release: 0.08,
      echo: 0.28,
      reverb: 0.3,
    },
  },
  sections: {
    intro: {
      chords: 'D A Bm G',
      parts: {
        pad: '*',
        arpeggio: ARPEGGIO,
        kick: beats.four,
        hat: `. | . | ${beats.off} | ${beats.off}`,
      },
    },
    verse: {
      chords: 'D A Bm G D A G A',
      parts: {
        kick: beats.four,
        snare: beats.backWithFill,
        hat: beats.off,
        crash: beats.crash,
        bass: '1 - . 1 - . 1 5',
        pad: '* - . * - . * -',
        bell: VERSE,
      },
    },
    lift: {
      chords: 'Em7 F#m7 G Asus',
      parts: {
        kick: beats.four,
        snare: beats.roll,
        riser: beats.rise,
        bass: '1 1 1 1 1 1 1 1',
        pad: '*',
        arpeggio: ARPEGGIO,
        bell: 'G5 - F#5 E5 | A5 - F#5 E5 | B5 - A5 G5 | A5 - - -',
      },
    },
    chorus,
    calm: {
      chords: 'Bm7 Gmaj7 D A',
      parts: {
        crash: beats.crash,
        riser: beats.rise,
        snare: '. | . | . | o . o . o o o o x o x o x x x x',
        bass: '1',
        pad: '*',
        bell: 'D6 - - C#6 - - B5 - | B5 - - A5 - - F#5 - | F#5 - - A5 - - D6 - | C#6 - - - E5 F#5 G5 A5',
      },
    },
    finale: { ...chorus, parts: { ...chorus.parts, bell: '10 - 8 - 5 - 8 -' } },
    last: {
      chords: 'D',
      parts: {
        kick: 'x . . .',
        crash: 'x',
        bass: '1 - . .',
        pad: '*',
        bell: 'D5 F#5 A5 D6 - - - -',
      },
    },
  },
};
