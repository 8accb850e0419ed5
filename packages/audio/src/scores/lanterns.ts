import type { Score } from '../synth/score.ts';
import { drums } from './drums.ts';

const STROLL = `
  . . A5 C6 E6 - C6 - | A5 - - G5 E5 - - - | . . F5 A5 D6 - C6 A5 | G5 - - - - - . . |
  . . F5 A5 Bb5 - D6 - | C6 - - A5 G5 - E5 - | F5 - G5 A5 Bb5 - A5 F5 | G5 - - - - - . .`;

const VIEW = `
  D6 - - - C6 D6 F6 - | E6 - - - D6 - C6 - | C6 - - - A5 C6 E6 - | D6 - - - - - A5 C6 |
  D6 - - Bb5 - - G5 A5 | Bb5 - - C6 - - G5 - | A5 - - - G5 - E5 - | F5 - - - - - . .`;

const COMPING = '* - - * - - . . | * - - - . * - -';

const groove = {
  kick: 'x . . . . x . . | x . . o . x . .',
  rim: '. . x . . . x . | . . x . . . x o',
  shaker: 'x o x o x o x o',
  bass: '1 - - 5 8 - 5 - | 1 - - - . 1 3 5',
  keys: COMPING,
};

const STROLL_CHORDS = 'Fmaj7 Am7 Dm7 C Bbmaj7 Am7 Gm7 Csus';

/** Relaxed, in F major. It loops, for a level that takes as long as the player likes. */
export const lanterns: Score = {
  tempo: 96,
  swing: 0.24,
  loops: true,
  order: 'intro stroll view return rest',
  instruments: {
    kick: { ...drums.kick, gain: 0.45, register: 'G1', slide: { from: 18, time: 0.025 } },
    rim: { ...drums.snare, gain: 0.5, register: 'C4', lowpass: 4200, decay: 0.035, reverb: 0.5 },
    shaker: { ...drums.hat, gain: 0.1, highpass: 6000, attack: 0.012, decay: 0.03 },
    bass: {
      wave: 'triangle',
      gain: 0.3,
      register: 'F1',
      lowpass: 700,
      attack: 0.008,
      decay: 0.5,
      sustain: 0.45,
    },
    keys: {
      wave: 'sine',
      gain: 0.095,
      register: 'A3',
      fm: { ratio: 1, depth: 1.6, time: 0.45 },
      attack: 0.004,
      decay: 0.9,
      sustain: 0.1,
      release: 0.2,
      reverb: 0.45,
      pan: -0.3,
    },
    pad: {
      wave: 'saw',
      gain: 0.028,
      register: 'D4',
      detune: 9,
      lowpass: 1100,
      attack: 0.7,
      sustain: 1,
      release: 0.8,
      reverb: 0.9,
      pan: 0.25,
    },
    marimba: {
      wave: 'sine',
      gain: 0.23,
      fm: { ratio: 4, depth: 1.3, time: 0.03 },
      decay: 0.3,
      release: 0.25,
      echo: 0.22,
      reverb: 0.4,
      pan: 0.1,
    },
    harp: {
      wave: 'triangle',
      gain: 0.085,
      register: 'F3',
      decay: 0.25,
      release: 0.3,
      echo: 0.3,
      reverb: 0.5,
      pan: 0.5,
    },
    flute: {
      wave: 'triangle',
      gain: 0.17,
      noise: 0.04,
      vibrato: 0.16,
      lowpass: 3200,
      attack: 0.05,
      sustain: 0.75,
      release: 0.15,
      echo: 0.18,
      reverb: 0.5,
    },
  },
  sections: {
    intro: {
      chords: 'Fmaj7 Bbmaj7',
      parts: { keys: COMPING, shaker: groove.shaker, bass: '1', harp: '1 5 7 10 12 10 7 5' },
    },
    stroll: { chords: STROLL_CHORDS, parts: { ...groove, marimba: STROLL } },
    view: {
      chords: 'Bbmaj7 C Am7 Dm7 Gm7 C7 Fmaj7 F',
      parts: { ...groove, pad: '*', flute: VIEW },
    },
    return: {
      chords: STROLL_CHORDS,
      parts: { ...groove, pad: '*', harp: '1 5 8 10 12 10 8 5', flute: STROLL },
    },
    rest: {
      chords: 'Dm7 Bbmaj7 Gm7 Csus',
      parts: {
        shaker: groove.shaker,
        bass: '1',
        keys: '*',
        pad: '*',
        marimba: 'A5 - F5 D5 | F5 - D5 A4 | Bb4 D5 F5 A5 | G5 - - -',
      },
    },
  },
};
