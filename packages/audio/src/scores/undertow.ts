import type { Score } from '../synth/score.ts';
import { chip } from './chip.ts';
import { beats } from './drums.ts';

const PULL = `
  D5 . D5 F5 . D5 A5 - | G5 . F5 E5 . F5 D5 - | D5 . D5 F5 . D5 Bb5 - | A5 . G5 E5 . C5 E5 - |
  D5 . D5 F5 . D5 A5 - | C6 . A5 G5 . A5 F5 - | G5 . G5 Bb5 . G5 D6 - | C#6 - A5 - E5 - C#5 -`;

const CREST = `
  F5 - - Bb5 - - D6 - | C6 - - G5 - - E5 G5 | A5 - - D6 - - F6 - | E6 - C6 - A5 - - - |
  D6 - - Bb5 - - F5 Bb5 | C6 - - E6 - - G6 - | F6 - E6 D6 - A5 D6 - | E6 - - - C#6 - A5 -`;

const surge = {
  kick: beats.four,
  hat: beats.sixteenths,
  bass: '1 . 1 8 . 1 1 . 1 . 1 8 . 1 5 8',
};
const arpeggio = '8 5 3 1 10 8 5 3 12 10 8 5 10 8 5 3';
const full = { ...surge, snare: beats.backWithFill, crash: beats.crash };

/** Restless, in D minor. */
export const undertow: Score = {
  tempo: 160,
  loops: true,
  order: 'opening pull swell crest pull swell crest',
  instruments: { ...chip, bass: { ...chip.bass, wave: 'saw', gain: 0.28 } },
  sections: {
    opening: { chords: 'Dm Dm Bb A', parts: { ...surge, arpeggio } },
    pull: { chords: 'Dm Dm Bb C Dm F Gm A', parts: { ...full, pad: '*', lead: PULL } },
    swell: {
      chords: 'Gm Bb C A',
      parts: { ...surge, snare: beats.roll, riser: beats.rise, pad: '*', arpeggio },
    },
    crest: {
      chords: 'Bb C Dm Am Bb C Dm A',
      parts: { ...full, openHat: beats.off, pad: '*', arpeggio, lead: CREST },
    },
  },
};
