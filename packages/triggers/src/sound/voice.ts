// A voice says when a sound began and how it has been changed since. Where it has got to, and how
// loud it is, follow from the time, so a tick does no work for it.
import { math } from 'tickwork';
import type { Values } from 'tickwork';
import { seconds } from '../engine/targets.ts';
import { proximityField } from './proximity.ts';

const span = { ...seconds, min: 0, max: 86_400 } as const;

/** A field for a change of speed or pitch. */
export const semitones = { type: 'f64', min: -12, max: 12, unit: 'semitones' } as const;

export const speedField = {
  ...semitones,
  doc: '12 is twice as fast and an octave higher.',
} as const;

/** The fields that say which part of a sound is played, and how. */
export const excerptFields = {
  start: { ...span, doc: 'How far into the sound it begins.' },
  end: { ...span, doc: 'Where in the sound it ends or loops. 0 is its own end.' },
  fadeIn: span,
  fadeOut: span,
  loop: 'bool',
} as const;

const rampField = {
  type: 'record',
  fields: {
    from: { type: 'f64', default: 1 },
    to: { type: 'f64', default: 1 },
    since: seconds,
    duration: seconds,
  },
} as const;

export const voiceFields = {
  id: { type: 'f64', doc: 'Counts the voices of an attempt.' },
  kind: { type: 'enum', options: ['song', 'effect', 'cue'] },
  sound: 'text',
  bus: { type: 'i32', doc: "A song's channel, or an effect's SFX group." },
  uniqueId: 'i32',
  source: { type: 'u32', doc: 'The trigger that started it.' },
  began: seconds,
  ...excerptFields,
  outlasts: {
    type: 'enum',
    options: ['nothing', 'checkpoints', 'restarts'],
    doc: 'Which new attempts it plays on through.',
  },
  loopedFor: { ...seconds, default: -1, doc: 'How much had played when its loop was stopped.' },
  played: { ...seconds, doc: 'How much had played when its rate last changed.' },
  rate: rampField,
  volume: rampField,
  pitch: semitones,
  reverb: { ...seconds, doc: 'How long its reverberation lasts.' },
  proximity: proximityField,
} as const;

/** One playing of one sound. */
export type Voice = Readonly<Values<typeof voiceFields>>;

type Ramp = Voice['rate'];

export function rateOf(speed: number): number {
  return math.pow(2, speed / 12);
}

export function steady(value: number, since: number): Ramp {
  return { from: value, to: value, since, duration: 0 };
}

export function rampAt({ from, to, since, duration }: Ramp, time: number): number {
  return time >= since + duration ? to : math.lerp(from, to, (time - since) / duration);
}

/** Seconds of the sound that have gone by, counting every lap of a loop. */
export function playedAt({ played, rate }: Voice, time: number): number {
  const ramping = Math.min(time - rate.since, rate.duration);
  const meanRate = (rate.from + rampAt(rate, time)) / 2;
  return played + ramping * meanRate + (time - rate.since - ramping) * rate.to;
}

/** Where the part that is played ends, in a sound of some length. */
export function endOf({ end, start }: Voice, length: number): number {
  return end > start ? Math.min(end, length) : length;
}

export function isLooping({ loop, loopedFor }: Voice): boolean {
  return loop && loopedFor < 0;
}

/** Where in a sound of some length the voice is, or undefined once it is over. */
export function positionAt(voice: Voice, time: number, length: number): number | undefined {
  const { start, loop, loopedFor } = voice;
  const end = endOf(voice, length);
  const lap = end - start;
  if (lap <= 0) return undefined;
  const played = playedAt(voice, time);
  if (isLooping(voice)) return start + (played % lap);
  // A loop that is stopped runs on to the sound's own end.
  const position = start + played - (loop ? Math.floor(loopedFor / lap) * lap : 0);
  return position < (loop ? length : end) ? position : undefined;
}
