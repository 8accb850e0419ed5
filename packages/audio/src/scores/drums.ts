import type { Instrument } from '../synth/score.ts';

/** A drum kit, for the `instruments` of a score. */
export const drums = {
  kick: {
    wave: 'sine',
    gain: 0.5,
    register: 'A1',
    slide: { from: 26, time: 0.022 },
    attack: 0.001,
    decay: 0.1,
    release: 0.15,
  },
  snare: {
    wave: 'triangle',
    gain: 0.66,
    register: 'G3',
    noise: 0.62,
    slide: { from: 7, time: 0.015 },
    lowpass: 8000,
    highpass: 160,
    attack: 0.001,
    decay: 0.065,
    release: 0.15,
    reverb: 0.3,
  },
  hat: { wave: 'noise', gain: 0.17, highpass: 7500, attack: 0.001, decay: 0.025, pan: 0.3 },
  openHat: { wave: 'noise', gain: 0.1, highpass: 6500, decay: 0.09, release: 0.06, pan: -0.25 },
  crash: { wave: 'noise', gain: 0.1, highpass: 4500, decay: 0.6, release: 0.8, reverb: 0.4 },
  riser: {
    wave: 'noise',
    gain: 0.1,
    lowpass: 12_000,
    sweep: { from: -5, time: 2 },
    highpass: 400,
    attack: 3.2,
    sustain: 1,
    reverb: 0.5,
  },
} as const satisfies Record<string, Instrument>;

/** Common patterns for the drums. */
export const beats = {
  four: 'x . x . x . x .',
  back: '. . x . . . x .',
  off: '. x . x . x . x',
  sixteenths: 'o o x o o o x o o o x o o o x o',
  /** Eight bars. */
  backWithFill: `${'. . x . . . x . |'.repeat(7)} . . . . x . . o . o x . x o x x`,
  /** Four bars. */
  roll: 'o . o . o . o . | o o o o o o o o | o o o o x o x o | o o o o x o x o x x x x x x . .',
  crash: 'x | . | . | . | . | . | . | .',
  rise: '. | . | x | -',
} as const;
