import type { Score } from '../synth/score.ts';
import { beats, drums } from './drums.ts';

const RIFF = `
  E5 - . E5 - . G5 - E5 - . B4 - . D5 - | E5 - . E5 - . G5 - A5 - G5 - E5 - D5 - |
  E5 - . E5 - . G5 - E5 - . C5 - . E5 - | F#5 - . F#5 - . A5 - F#5 - E5 - D5 - B4 -`;

const ANTHEM = `
  B5 - - G5 - - E5 G5 | C6 - - B5 - - G5 - | D6 - - B5 - - G5 B5 | A5 - - - F#5 - D5 F#5 |
  B5 - - G5 - - E5 G5 | C6 - - D6 - - E6 - | E6 - D6 C6 - A5 C6 - | B5 - - - D#6 - F#6 -`;

const GALLOP = '. 1 1 1 . 1 1 1 . 1 1 1 . 1 8 1';
const ARPEGGIO = '1 8 5 10 8 12 10 8 1 8 5 10 8 12 10 5';

const drive = {
  kick: beats.four,
  snare: beats.backWithFill,
  hat: beats.sixteenths,
  crash: beats.crash,
  bass: GALLOP,
};

const anthem = {
  chords: 'Em C G D Em C Am B',
  parts: { ...drive, openHat: beats.off, stabs: '* - . * - . * -', lead: ANTHEM },
};

/** Driving, in E minor. */
export const overdrive: Score = {
  tempo: 150,
  order: 'intro riff build anthem hollow build finale riff last',
  instruments: {
    ...drums,
    bass: {
      wave: 'saw',
      gain: 0.29,
      register: 'A1',
      lowpass: 300,
      sweep: { from: 2.8, time: 0.05 },
      decay: 0.1,
      sustain: 0.5,
      release: 0.015,
      duck: 0.5,
    },
    stabs: {
      wave: 'saw',
      gain: 0.08,
      register: 'B3',
      detune: 16,
      lowpass: 1800,
      sweep: { from: 1.6, time: 0.12 },
      decay: 0.2,
      sustain: 0.55,
      reverb: 0.35,
      duck: 0.6,
      pan: -0.3,
    },
    pad: {
      wave: 'saw',
      gain: 0.06,
      register: 'G3',
      detune: 12,
      lowpass: 1100,
      attack: 0.3,
      sustain: 1,
      release: 0.4,
      reverb: 0.7,
      pan: -0.15,
    },
    arpeggio: {
      wave: 'saw',
      gain: 0.1,
      register: 'A3',
      lowpass: 1200,
      sweep: { from: 2.2, time: 0.04 },
      decay: 0.08,
      echo: 0.4,
      pan: 0.45,
    },
    pluck: {
      wave: 'square',
      gain: 0.14,
      detune: 8,
      lowpass: 1500,
      sweep: { from: 2, time: 0.08 },
      decay: 0.16,
      sustain: 0.25,
      echo: 0.35,
      reverb: 0.25,
    },
    lead: {
      wave: 'saw',
      gain: 0.18,
      detune: 12,
      vibrato: 0.18,
      slide: { from: -0.8, time: 0.02 },
      lowpass: 4800,
      attack: 0.005,
      sustain: 0.75,
      release: 0.08,
      echo: 0.25,
      reverb: 0.35,
      duck: 0.25,
    },
  },
  sections: {
    intro: {
      chords: 'Em Em C D',
      parts: {
        kick: beats.four,
        hat: beats.off,
        riser: beats.rise,
        bass: GALLOP,
        arpeggio: ARPEGGIO,
      },
    },
    riff: { chords: 'Em Em C D Em Em C D', parts: { ...drive, pad: '*', pluck: RIFF } },
    build: {
      chords: 'Am C D B',
      parts: {
        kick: `${beats.four} | ${beats.four} | x x x x x x x x | x x x x x x . .`,
        snare: beats.roll,
        riser: beats.rise,
        bass: '1 1 1 1 1 1 1 1',
        pad: '*',
        arpeggio: ARPEGGIO,
      },
    },
    anthem,
    hollow: {
      chords: 'Cmaj7 D Em7 Bm7 Cmaj7 D Em Em',
      parts: {
        kick: 'x . . . . . . . | x . . x . . . .',
        snare: '. . . . x . . .',
        hat: 'x o o o x o o o',
        crash: beats.crash,
        bass: '1 - - 1 - - 1 -',
        pad: '*',
        pluck: `G5 - E5 B5 | A5 - F#5 D5 | E5 G5 B5 D6 | B5 - F#5 - |
          G5 - E5 B5 | A5 - D6 F#6 | E6 - B5 G5 | E5 - - .`,
      },
    },
    finale: { ...anthem, parts: { ...anthem.parts, arpeggio: ARPEGGIO } },
    last: {
      chords: 'Em',
      parts: { kick: 'x . . .', crash: 'x', bass: '1 - . .', stabs: '* - - .', lead: 'E5 - - .' },
    },
  },
};
