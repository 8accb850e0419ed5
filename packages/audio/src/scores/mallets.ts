import type { Instrument } from '../synth/score.ts';
import { drums } from './drums.ts';

/** Mallets and glass, over a soft rhythm section. */
export const mallets = {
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
