import { createRandom } from 'tickwork';
import { builtInSounds, synthesise } from 'tickwork/audio';
import { describe, expect, test } from 'vitest';
import { Peaks } from './peaks.ts';
import { detectTempo, tempoOfTaps } from './tempo.ts';

const RATE = 8000;

/** Thumps on the beat and softer ticks between, over noise. */
function drums(bpm, firstBeat, seconds = 40) {
  const random = createRandom(1);
  const period = 60 / bpm;
  const samples = Float32Array.from({ length: seconds * RATE }, (_, i) => {
    const time = i / RATE - firstBeat + period;
    const [thump, tick] = [time % period, (time + period / 2) % period];
    const noise = random.range(-1, 1) * (0.05 + 0.2 * Math.exp(-60 * tick));
    return Math.sin(500 * thump) * Math.exp(-20 * thump) + noise;
  });
  return new Peaks({ rate: RATE, channels: [samples] });
}

describe('peaks', () => {
  const samples = new Float32Array(3 * RATE).fill(0.5, RATE, 2 * RATE).fill(-0.25, 2 * RATE);
  const peaks = new Peaks({ rate: RATE, channels: [samples] });

  test('are measured against the loudest moment, either way round', () => {
    expect(peaks.length).toBe(3);
    expect([peaks.between(0, 1), peaks.between(1, 2), peaks.between(3, 2)]).toEqual([0, 1, 0.5]);
    expect(peaks.between(1.5, 1.5)).toBe(1);
  });

  test('are silent outside the sound', () => {
    expect([peaks.between(-9, -1), peaks.between(4, 99)]).toEqual([0, 0]);
    expect(new Peaks({ rate: RATE, channels: [] }).between(0, 1)).toBe(0);
  });
});

describe('listening for the tempo', () => {
  test.each([
    [90, 0.2],
    [128, 0.1],
    [143.5, 0.3],
    [174, 0.05],
  ])('finds %d and its first beat', (bpm, firstBeat) => {
    const found = detectTempo(drums(bpm, firstBeat));
    expect(found.bpm).toBeCloseTo(bpm, 1);
    expect(Math.abs(found.firstBeat - firstBeat)).toBeLessThan(0.02);
  });

  test.each(['Daybreak', 'Overdrive', 'Lanterns'])('finds that of %s', (name) => {
    const score = builtInSounds[name];
    const opening = { ...score, order: score.order.split(/\s+/).slice(0, 3).join(' ') };
    expect(detectTempo(new Peaks(synthesise(opening))).bpm).toBe(score.tempo);
  });

  test('finds none in silence or in a short sound', () => {
    const silence = new Peaks({ rate: RATE, channels: [new Float32Array(9 * RATE)] });
    expect(detectTempo(silence)).toBeUndefined();
    expect(detectTempo(drums(120, 0, 2))).toBeUndefined();
  });
});

describe('tapping the tempo', () => {
  test('evens out an unsteady hand, a missed beat and a doubled tap', () => {
    const random = createRandom(2);
    const beats = [4, 5, 6, 7, 9, 10, 10.05, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20];
    const found = tempoOfTaps(beats.map((beat) => 0.1 + beat * 0.4 + random.range(-0.02, 0.02)));
    expect(Math.abs(found.bpm - 150)).toBeLessThan(1);
    expect(found.firstBeat).toBeCloseTo(0.1, 1);
  });

  test('needs four taps that are apart', () => {
    expect(tempoOfTaps([0, 1, 2])).toBeUndefined();
    expect(tempoOfTaps([1, 1, 1, 1])).toBeUndefined();
    expect(tempoOfTaps([0, 1, 2, 3])).toEqual({ bpm: 60, firstBeat: 0 });
  });
});
