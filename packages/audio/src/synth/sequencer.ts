import { UsageError } from 'tickwork';
import type { Score } from './score.ts';

export interface Note {
  readonly instrument: string;
  /** Semitones, with middle C at 60. */
  readonly pitch: number;
  readonly velocity: number;
  /** In beats. */
  readonly start: number;
  end: number;
}

export const BEATS_PER_BAR = 4;
const SOFT = 0.45;
const LETTERS = 'C D EF G A B';

/** Semitones above the root. */
const CHORDS = new Map([
  ['', [0, 4, 7]],
  ['m', [0, 3, 7]],
  ['sus', [0, 5, 7]],
  ['7', [0, 4, 7, 10]],
  ['m7', [0, 3, 7, 10]],
  ['maj7', [0, 4, 7, 11]],
]);

interface Chord {
  readonly root: number;
  readonly tones: readonly number[];
}

function wordsOf(text: string): string[] {
  return text.split(/\s+/).filter((word) => word !== '');
}

function misread(text: string, kind: string, example: string): never {
  throw new UsageError(`The score has "${text}", which is no ${kind}. Write one like ${example}.`);
}

/** The semitone that a name starts with, and the rest of the name. */
function splitName(name: string): [number, string] | undefined {
  const [, letter, accidental, rest] = /^([A-G])([#b]?)(.*)$/.exec(name) ?? [];
  if (!letter) return undefined;
  return [LETTERS.indexOf(letter) + ['b', '', '#'].indexOf(accidental) - 1, rest];
}

function pitchOf(name: string): number {
  const [semitone = 0, octave = ''] = splitName(name) ?? [];
  if (!/^\d$/.test(octave)) misread(name, 'note', 'C4 or F#5');
  return semitone + 12 * (Number(octave) + 1);
}

function chordOf(name: string): Chord {
  const [root = 0, quality = 'none'] = splitName(name) ?? [];
  return { root, tones: CHORDS.get(quality) ?? misread(name, 'chord', 'C, Am, G7 or Bbmaj7') };
}

function pitchesOf(step: string, { root, tones }: Chord, register: number): number[] {
  const lowest = (semitone: number): number => register + ((semitone - register + 144) % 12);
  if (step === '.') return [];
  if (step === 'x' || step === 'o') return [register];
  if (step === '*') return tones.map((tone) => lowest(root + tone));
  const [, third, fifth, seventh = 12] = tones;
  const degrees = [0, third, fifth, seventh, 12, 14, 12 + third, 12 + fifth];
  const degree = ['1', '3', '5', '7', '8', '9', '10', '12'].indexOf(step);
  return [degree < 0 ? pitchOf(step) : lowest(root) + degrees[degree]];
}

function swung(beat: number, swing: number): number {
  return beat % 1 === 0.5 ? beat + swing / 2 : beat;
}

function playPart(
  score: Score,
  instrument: string,
  pattern: string,
  chords: readonly Chord[],
  firstBar: number,
): Note[] {
  const { register = 'C4' } =
    score.instruments[instrument] ?? misread(instrument, 'instrument of its own', 'those it lists');
  const bars = pattern.split('|').map(wordsOf);
  const notes: Note[] = [];
  let held: Note[] = [];
  chords.forEach((chord, bar) => {
    const steps = bars[bar % bars.length];
    const beatOf = (step: number): number =>
      swung(
        (firstBar + bar) * BEATS_PER_BAR + (step * BEATS_PER_BAR) / steps.length,
        score.swing ?? 0,
      );
    steps.forEach((step, index) => {
      const [start, end] = [beatOf(index), beatOf(index + 1)];
      if (step === '-') return held.forEach((note) => (note.end = end));
      const velocity = step === 'o' ? SOFT : 1;
      const pitches = pitchesOf(step, chord, pitchOf(register));
      held = pitches.map((pitch) => ({ instrument, pitch, velocity, start, end }));
      notes.push(...held);
    });
  });
  return notes;
}

/** Every note of a score, and its length in beats. */
export function sequence(score: Score): { notes: Note[]; beats: number } {
  const notes: Note[] = [];
  let bars = 0;
  for (const name of wordsOf(score.order)) {
    const section = score.sections[name] ?? misread(name, 'section of its own', 'those it lists');
    const chords = wordsOf(section.chords).map(chordOf);
    for (const [instrument, pattern] of Object.entries(section.parts)) {
      notes.push(...playPart(score, instrument, pattern, chords, bars));
    }
    bars += chords.length;
  }
  return { notes, beats: bars * BEATS_PER_BAR };
}
