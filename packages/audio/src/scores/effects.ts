import type { Instrument, Score } from '../synth/score.ts';

/** One bar of some seconds, in which each instrument plays its pattern. */
export function effect(seconds: number, tail: number, ...parts: [Instrument, string][]): Score {
  return {
    tempo: 240 / seconds,
    tail,
    order: 'only',
    instruments: Object.fromEntries(parts.map(([instrument], index) => [index, instrument])),
    sections: {
      only: {
        chords: 'D',
        parts: Object.fromEntries(parts.map(([, pattern], index) => [index, pattern])),
      },
    },
  };
}

const chime: Instrument = {
  wave: 'sine',
  gain: 0.3,
  fm: { ratio: 2, depth: 1.4, time: 0.1 },
  decay: 0.18,
  release: 0.25,
  reverb: 0.3,
};

const blast: Instrument = {
  wave: 'noise',
  gain: 0.75,
  lowpass: 450,
  sweep: { from: 4.5, time: 0.1 },
  decay: 0.13,
  reverb: 0.2,
};

const fall: Instrument = {
  wave: 'square',
  gain: 0.22,
  slide: { from: 30, time: 0.07 },
  lowpass: 1600,
  decay: 0.12,
};

const glow: Instrument = {
  wave: 'saw',
  gain: 0.1,
  register: 'A3',
  detune: 10,
  lowpass: 2400,
  attack: 0.03,
  decay: 0.6,
  release: 0.5,
  reverb: 0.5,
};

export const effects = {
  death: effect(0.45, 0.35, [blast, 'x'], [fall, 'A1']),
  coin: effect(0.36, 0.4, [chime, 'B5 E6 - - - -']),
  checkpoint: effect(0.45, 0.5, [{ ...chime, wave: 'triangle' }, 'D5 A5 D6 - -']),
  finish: effect(1.2, 1, [chime, 'D5 F#5 A5 D6 F#6 A6 - - - - - -'], [glow, '. * - -']),
  click: effect(0.04, 0.03, [
    { wave: 'sine', gain: 0.3, slide: { from: 12, time: 0.005 }, decay: 0.012, release: 0.01 },
    'A5',
  ]),
};
