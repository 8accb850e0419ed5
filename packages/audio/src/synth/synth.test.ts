import { describe, expect, test } from 'vitest';
import { builtInSounds, synthesise } from '../index.ts';
import { renderNote } from './note.ts';
import { sequence } from './sequencer.ts';
import { treat } from './treat.ts';

const RATE = 44_100;

const scoreOf = (chords, pattern, extra = {}) => ({
  tempo: 120,
  instruments: { tone: { wave: 'sine', gain: 0.5 } },
  sections: { only: { chords, parts: { tone: pattern } } },
  order: 'only',
  ...extra,
});

const notesOf = (score) =>
  sequence(score).notes.map(({ pitch, start, end }) => [pitch, start, end]);
const rms = (samples) =>
  Math.sqrt(samples.reduce((sum, level) => sum + level * level, 0) / samples.length);

/** By the rising zero crossings. */
function frequencyOf(samples) {
  const rises = [];
  for (let i = 1; i < samples.length; i++) if (samples[i - 1] < 0 && samples[i] >= 0) rises.push(i);
  return ((rises.length - 1) * RATE) / (rises.at(-1) - rises[0]);
}

describe('a pattern', () => {
  test('shares a bar among its steps, and holds over a bar line', () => {
    expect(notesOf(scoreOf('C C', 'A4 . Bb3 - | - F#5'))).toEqual([
      [69, 0, 1],
      [58, 2, 6],
      [78, 6, 8],
    ]);
  });

  test('takes degrees and chords from each bar, and repeats', () => {
    const pitches = notesOf(scoreOf('Am7 F', '1 10 * .')).map(([pitch]) => pitch);
    expect(pitches).toEqual([69, 84, 69, 60, 64, 67, 65, 81, 65, 69, 60]);
  });

  test('swings', () => {
    const notes = notesOf(scoreOf('C', 'x x . . . . . .', { swing: 0.5 }));
    expect(notes.map(([, start]) => start)).toEqual([0, 0.75]);
  });

  test.each([
    [scoreOf('H', 'x'), '"H", which is no chord'],
    [scoreOf('C', 'C'), '"C", which is no note'],
    [scoreOf('C', 'x', { order: 'verse' }), '"verse", which is no section'],
    [scoreOf('C', 'x', { instruments: {} }), '"tone", which is no instrument'],
    [scoreOf('C', 'x', { tempo: 0 }), 'up to 600 seconds'],
  ])('that is wrong says how (%#)', (score, message) => {
    expect(() => synthesise(score)).toThrow(message);
  });
});

test.each(['sine', 'triangle', 'square', 'saw'])('a %s wave is in tune', (wave) => {
  const samples = renderNote({ wave, gain: 0.5, sustain: 1 }, 57, 1, RATE);
  expect(frequencyOf(samples)).toBeCloseTo(220, 1);
});

test.each([-12, -5, 7, 12])('a pitch shift of %d keeps the length and the level', (pitch) => {
  const tone = renderNote({ wave: 'sine', gain: 0.5, sustain: 1 }, 69, 1, RATE);
  const [shifted] = treat({ rate: RATE, channels: [tone] }, { pitch, reverb: 0 }).channels;
  expect(shifted).toHaveLength(tone.length);
  expect(12 * Math.log2(frequencyOf(shifted.subarray(2000, 40_000)) / 440)).toBeCloseTo(pitch, 1);
  expect(rms(shifted) / rms(tone)).toBeCloseTo(1, 1);
});

test('a larger room rings for longer', () => {
  const coin = synthesise(builtInSounds.coin);
  const lateLevel = (reverb) =>
    rms(treat(coin, { pitch: 0, reverb }).channels[0].subarray(RATE, 1.1 * RATE));
  expect(lateLevel(4)).toBeGreaterThan(10 * lateLevel(0.4));
});

describe.each([
  ['Daybreak', [2, 4, 6, 7, 9, 11, 1]],
  ['Overdrive', [4, 6, 7, 9, 11, 0, 2, 3]],
  ['Lanterns', [5, 7, 9, 10, 0, 2, 4]],
  ['Gyre', [9, 11, 0, 2, 4, 5, 7, 8]],
  ['Undertow', [2, 4, 5, 7, 9, 10, 0, 1]],
  ['Prism', [11, 1, 2, 4, 6, 7, 9, 10]],
  ['Downhill', [5, 7, 9, 10, 0, 2, 4]],
  ['Afterglow', [4, 6, 7, 9, 11, 0, 2]],
])('%s', (name, scale) => {
  const score = builtInSounds[name];

  test('stays in its key', () => {
    const drums = /^(kick|snare|rim|hat|openHat|shaker|crash|riser)$/;
    const tuned = sequence(score).notes.filter(({ instrument }) => !drums.test(instrument));
    expect(tuned.filter(({ pitch }) => !scale.includes(pitch % 12))).toEqual([]);
  });

  test('lasts 60 to 90 seconds, about as loud as the others, and never clips', () => {
    for (const channel of synthesise(score).channels) {
      expect(Math.abs(channel.length / RATE - 75)).toBeLessThan(15);
      expect(Math.abs(20 * Math.log10(rms(channel)) + 15)).toBeLessThan(1.5);
      expect(channel.filter((level) => Math.abs(level) > 0.9).length).toBeLessThan(100);
    }
  }, 120_000);
});

test.each(['death', 'coin', 'checkpoint', 'finish', 'click'])(
  '%s starts at once and dies away',
  (name) => {
    const [left] = synthesise(builtInSounds[name]).channels;
    expect(rms(left.subarray(0, RATE / 50))).toBeGreaterThan(0.05);
    expect(rms(left.subarray(-100))).toBeLessThan(0.001);
  },
);
