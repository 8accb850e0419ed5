import { createRandom } from 'tickwork';
import type { Instrument } from './score.ts';

const TURN = 2 * Math.PI;
/** Pitch and filters move this often, in samples, since working them out is the costly part. */
const BLOCK = 16;
const VIBRATO = { rate: 5.5, onset: 0.35 };

/** Rounds off a jump in a wave, which would otherwise alias. */
function soften(phase: number, step: number): number {
  if (phase < step) return -((1 - phase / step) ** 2);
  return phase > 1 - step ? (1 + (phase - 1) / step) ** 2 : 0;
}

function oscillate(wave: Instrument['wave'], phase: number, step: number): number {
  if (wave === 'sine') return Math.sin(TURN * phase);
  if (wave === 'triangle') return 1 - 4 * Math.abs(((phase + 0.25) % 1) - 0.5);
  if (wave === 'saw') return 2 * phase - 1 - soften(phase, step);
  return (phase < 0.5 ? 1 : -1) + soften(phase, step) - soften((phase + 0.5) % 1, step);
}

function dying(change: Instrument['slide'], time: number): number {
  return change ? change.from * Math.exp(-time / change.time) : 0;
}

function addOscillator(
  samples: Float32Array,
  { wave, slide, vibrato = 0, fm }: Instrument,
  pitch: number,
  rate: number,
  startPhase: number,
): void {
  let turns = startPhase;
  let step = 0;
  let depth = 0;
  for (let i = 0; i < samples.length; i++) {
    if (i % BLOCK === 0) {
      const time = i / rate;
      const waver = Math.sin(TURN * VIBRATO.rate * time) * Math.min(time / VIBRATO.onset, 1);
      step = (440 * 2 ** ((pitch + dying(slide, time) + vibrato * waver - 69) / 12)) / rate;
      depth = fm ? (fm.depth * Math.exp(-time / fm.time)) / TURN : 0;
    }
    const phase = fm ? turns + depth * Math.sin(TURN * turns * fm.ratio) : turns;
    samples[i] += oscillate(wave, phase - Math.floor(phase), step);
    turns += step;
  }
}

/** A state-variable filter of two poles, which stays stable while its cutoff moves. */
function filter(
  samples: Float32Array,
  keeps: 'low' | 'high',
  cutoffAt: (time: number) => number,
  rate: number,
): void {
  const damping = 1.1;
  let [gain, bandState, lowState] = [0, 0, 0];
  for (let i = 0; i < samples.length; i++) {
    if (i % BLOCK === 0) gain = Math.tan(Math.PI * Math.min(cutoffAt(i / rate) / rate, 0.45));
    const high =
      (samples[i] - (damping + gain) * bandState - lowState) / (1 + gain * (damping + gain));
    const band = gain * high + bandState;
    const low = gain * band + lowState;
    bandState = band + gain * high;
    lowState = low + gain * band;
    samples[i] = keeps === 'low' ? low : high;
  }
}

function shape(samples: Float32Array, instrument: Instrument, held: number, rate: number): void {
  const { gain, attack = 0.002, decay = 0.2, sustain = 0 } = instrument;
  const fall = Math.exp(-1 / (decay * rate));
  const releasing = samples.length - held * rate;
  let level = 1;
  for (let i = 0; i < samples.length; i++) {
    const rise = Math.min(i / (attack * rate), 1);
    if (rise === 1) level = sustain + (level - sustain) * fall;
    const left = Math.min((samples.length - i) / releasing, 1);
    samples[i] *= gain * rise * level * left * left;
  }
}

/** One note, held for some seconds and then released. */
export function renderNote(
  instrument: Instrument,
  pitch: number,
  held: number,
  rate: number,
): Float32Array {
  const { wave, detune, release = 0.05, lowpass, highpass, sweep } = instrument;
  const samples = new Float32Array(Math.ceil((held + release) * rate) + 1);
  const noise = wave === 'noise' ? 1 : (instrument.noise ?? 0);
  const spread = detune ? [0, -detune, detune] : [0];
  if (noise < 1) {
    spread.forEach((cents, index) => {
      addOscillator(samples, instrument, pitch + cents / 100, rate, index * 0.29);
    });
  }
  const tone = (1 - noise) / Math.sqrt(spread.length);
  const random = createRandom(pitch);
  for (let i = 0; i < samples.length; i++) {
    samples[i] = samples[i] * tone + (noise && noise * random.range(-1, 1));
  }
  if (lowpass) filter(samples, 'low', (time) => lowpass * 2 ** dying(sweep, time), rate);
  if (highpass) filter(samples, 'high', () => highpass, rate);
  shape(samples, instrument, held, rate);
  return samples;
}
