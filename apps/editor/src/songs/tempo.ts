import { PEAK_RATE } from './peaks.ts';
import type { Peaks } from './peaks.ts';

/** A steady beat. */
export interface Tempo {
  readonly bpm: number;
  /** Seconds into the song of its first beat. */
  readonly firstBeat: number;
}

export const FEWEST_TAPS = 4;
const SLOWEST = 70;
const FASTEST = 200;
/** Half and double a tempo fit nearly as well as it does. The one nearer to this is preferred. */
const LIKELIEST = 125;
/** Seconds of a song that are listened to. */
const LISTENED = 120;
/** Beats apart at which a song is expected to repeat itself. */
const ECHOES = [1, 2, 4, 8];

function tempoOf(period: number, anyBeat: number): Tempo {
  const firstBeat = ((anyBeat % period) + period) % period;
  return { bpm: Math.round(6000 / period) / 100, firstBeat: Math.round(firstBeat * 1000) / 1000 };
}

/** The steady beat that fits some taps best. A missed beat or a doubled tap does no harm. */
export function tempoOfTaps(taps: readonly number[]): Tempo | undefined {
  const gaps = taps.slice(1).map((time, i) => time - taps[i]);
  const usual = gaps.toSorted((a, b) => a - b)[gaps.length >> 1];
  if (taps.length < FEWEST_TAPS || !(usual > 0)) return undefined;
  const beats = [0];
  for (const [i, gap] of gaps.entries()) beats.push(beats[i] + Math.round(gap / usual));
  const mean = (values: readonly number[]): number =>
    values.reduce((sum, value) => sum + value, 0) / values.length;
  const [midBeat, midTime] = [mean(beats), mean(taps)];
  const period =
    mean(beats.map((beat, i) => (beat - midBeat) * (taps[i] - midTime))) /
    mean(beats.map((beat) => (beat - midBeat) ** 2));
  return period > 0 ? tempoOf(period, midTime - period * midBeat) : undefined;
}

/** How sharply the sound swells at each reading. */
function onsetsOf({ levels }: Peaks): Float32Array {
  const heard = levels.subarray(0, LISTENED * PEAK_RATE);
  // One reading is shorter than a bass note's wave, so three are taken together.
  const around = (i: number): number =>
    Math.hypot(heard[i] ?? 0, heard[i + 1] ?? 0, heard[i + 2] ?? 0);
  return heard.map((_, i) => Math.max(0, around(i) - around(i - 3)));
}

function likeness(onsets: Float32Array, lag: number): number {
  let sum = 0;
  for (let i = lag; i < onsets.length; i++) sum += onsets[i] * onsets[i - lag];
  return sum;
}

function roughBpm(onsets: Float32Array): number {
  const mean = onsets.reduce((sum, onset) => sum + onset, 0) / onsets.length;
  const centred = onsets.map((onset) => onset - mean);
  const known: number[] = [];
  let best = { bpm: 0, score: 0 };
  for (let bpm = SLOWEST; bpm <= FASTEST; bpm += 0.25) {
    const lags = ECHOES.map((beats) => Math.round((beats * 60 * PEAK_RATE) / bpm));
    const fit = lags.reduce((sum, lag) => sum + (known[lag] ??= likeness(centred, lag)), 0);
    const score = fit * Math.exp(-(Math.log2(bpm / LIKELIEST) ** 2) / 2);
    if (score > best.score) best = { bpm, score };
  }
  return best.bpm;
}

/** Lays the song's beats on top of each other, and finds where in a beat most of it swells. */
function fold(onsets: Float32Array, bpm: number): { at: number; strength: number } {
  const period = (60 * PEAK_RATE) / bpm;
  let best = { at: 0, strength: 0 };
  for (let phase = 0; phase < period; phase++) {
    let strength = 0;
    for (let i = phase + 0.5; i < onsets.length; i += period) strength += onsets[Math.floor(i)];
    if (strength > best.strength) best = { at: phase / PEAK_RATE, strength };
  }
  return best;
}

/** The tempo of a song with a steady beat, from 70 to 200. Undefined for silence or a short sound. */
export function detectTempo(peaks: Peaks): Tempo | undefined {
  const onsets = onsetsOf(peaks);
  const rough = peaks.length < 4 ? 0 : roughBpm(onsets);
  if (rough === 0) return undefined;
  let best = { bpm: rough, at: 0, strength: 0 };
  for (let step = -50; step <= 50; step++) {
    const bpm = rough + step / 50;
    const folded = fold(onsets, bpm);
    if (folded.strength > best.strength) best = { bpm, ...folded };
  }
  // Most songs are made at a whole tempo.
  const whole = Math.round(best.bpm);
  if (Math.abs(whole - best.bpm) > 0.05) return tempoOf(60 / best.bpm, best.at);
  return tempoOf(60 / whole, fold(onsets, whole).at);
}
