import { UsageError } from 'tickwork';
import { renderNote } from './note.ts';
import type { Instrument, Samples, Score } from './score.ts';
import { sequence } from './sequencer.ts';
import type { Note } from './sequencer.ts';
import { addEcho, addReverb } from './space.ts';

const RATE = 44_100;
const LONGEST = 600;
const ECHO_BEATS = 0.75;
const REVERB_SECONDS = 1.8;
/** Louder samples are bent towards the ceiling, which they never reach. */
const KNEE = 0.6;
const CEILING = 0.95;

/** One instrument's notes. Music repeats itself, so each distinct note is worked out once. */
function addNotes(
  track: Float32Array,
  instrument: Instrument,
  notes: readonly Note[],
  beatSeconds: number,
): void {
  const rendered = new Map<string, Float32Array>();
  for (const { pitch, velocity, start, end } of notes) {
    const held = (end - start) * beatSeconds;
    const key = `${pitch} ${held.toFixed(4)}`;
    const samples = rendered.get(key) ?? renderNote(instrument, pitch, held, RATE);
    rendered.set(key, samples);
    const offset = Math.round(start * beatSeconds * RATE);
    const count = Math.min(samples.length, track.length - offset);
    for (let i = 0; i < count; i++) track[offset + i] += samples[i] * velocity;
  }
}

function duckOnBeats(track: Float32Array, depth: number, beatSamples: number): void {
  for (let i = 0; i < track.length; i++) {
    const beats = i / beatSamples;
    const phase = beats - Math.floor(beats);
    // It goes down just before the beat, which avoids a click, and is back half a beat later.
    const dip = Math.max(1 - phase * 2, (phase - 0.98) * 50, 0);
    track[i] *= 1 - depth * dip * dip;
  }
}

function mix(into: Float32Array, track: Float32Array, gain: number): void {
  if (gain !== 0) for (let i = 0; i < track.length; i++) into[i] += track[i] * gain;
}

export function limit(samples: Float32Array): Float32Array {
  const room = CEILING - KNEE;
  for (let i = 0; i < samples.length; i++) {
    const excess = Math.abs(samples[i]) - KNEE;
    if (excess > 0) samples[i] = Math.sign(samples[i]) * (KNEE + room * Math.tanh(excess / room));
  }
  return samples;
}

function finish(channel: Float32Array, body: number, loops: boolean): Float32Array {
  const tail = channel.subarray(body);
  for (let i = 0; i < tail.length; i++) tail[i] *= Math.min(2 - (2 * i) / tail.length, 1);
  if (!loops) return limit(channel);
  mix(channel, tail, 1);
  return limit(channel.subarray(0, body));
}

/** Plays a score into samples: 44.1 kHz stereo, the same every time. It needs no page. */
export function synthesise(score: Score): Samples {
  const { tempo, instruments, tail = 2, loops = false } = score;
  const { notes, beats } = sequence(score);
  const beatSeconds = 60 / tempo;
  const seconds = beats * beatSeconds;
  if (!(seconds > 0 && seconds + tail <= LONGEST)) {
    throw new UsageError(`A score must last up to ${LONGEST} seconds, not ${seconds + tail}.`);
  }
  const body = Math.round(seconds * RATE);
  const silence = (): Float32Array => new Float32Array(body + Math.round(tail * RATE));
  const [left, right, echoed, reverberated, track] = Array.from({ length: 5 }, silence);

  for (const [name, instrument] of Object.entries(instruments)) {
    const { pan = 0, echo = 0, reverb = 0, duck } = instrument;
    const own = notes.filter((note) => note.instrument === name);
    addNotes(track.fill(0), instrument, own, beatSeconds);
    if (duck) duckOnBeats(track, duck, beatSeconds * RATE);
    mix(left, track, Math.sqrt(1 - pan));
    mix(right, track, Math.sqrt(1 + pan));
    mix(echoed, track, echo);
    mix(reverberated, track, reverb);
  }
  addEcho(echoed, [left, right], ECHO_BEATS * beatSeconds * RATE);
  addReverb(reverberated, [left, right], REVERB_SECONDS, RATE);
  return { rate: RATE, channels: [left, right].map((channel) => finish(channel, body, loops)) };
}
