import type { Score } from '../synth/score.ts';
import { chip } from './chip.ts';
import { beats } from './drums.ts';

const CALL = `
  A4 - C5 E5 - D5 C5 - | A4 - C5 F5 - E5 C5 - | G4 - C5 E5 - G5 E5 - | D5 - - B4 - G4 B4 D5 |
  A4 - C5 E5 - D5 C5 - | A4 - C5 F5 - G5 A5 - | G5 - E5 C5 - E5 G5 - | B5 - - G5 - - D5 -`;

const ANSWER = `
  A5 - - F5 - - D5 F5 | E5 - - C5 - - A4 C5 | F5 - A5 C6 - A5 F5 - | G5 - - - B5 - D6 - |
  D6 - - A5 - - F5 A5 | C6 - - A5 - - E5 A5 | C6 - A5 F5 - A5 C6 - | B5 - G#5 - E5 - G#5 B5`;

const groove = {
  kick: beats.four,
  hat: beats.off,
  bass: '1 8 1 8 1 8 1 8',
  arpeggio: '1 5 8 5 10 8 5 8 1 5 8 5 12 10 8 5',
};
const full = { ...groove, snare: beats.backWithFill, crash: beats.crash, pad: '*' };

/** Bouncy, in A minor. */
export const gyre: Score = {
  tempo: 144,
  loops: true,
  order: 'opening call answer lull call answer',
  instruments: {
    ...chip,
    kick: { ...chip.kick, gain: 0.44 },
    snare: { ...chip.snare, gain: 0.56 },
    bass: { ...chip.bass, gain: 0.14 },
    lead: { ...chip.lead, gain: 0.1 },
  },
  sections: {
    opening: { chords: 'Am F C G', parts: groove },
    call: { chords: 'Am F C G Am F C G', parts: { ...full, lead: CALL } },
    answer: {
      chords: 'Dm Am F G Dm Am F E',
      parts: { ...full, hat: beats.sixteenths, lead: ANSWER },
    },
    lull: {
      chords: 'F G Am E',
      parts: {
        ...groove,
        riser: beats.rise,
        pad: '*',
        bell: 'C6 - A5 F5 | D6 - B5 G5 | E6 - C6 A5 | B5 - G#5 -',
      },
    },
  },
};
