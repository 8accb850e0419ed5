import type { Samples } from './score.ts';
import { addReverb } from './space.ts';
import { limit } from './synthesise.ts';

/** What howler cannot do as it plays, and so is done to a copy of the sound beforehand. */
export interface Treatment {
  /** Semitones. */
  readonly pitch: number;
  /** Seconds. */
  readonly reverb: number;
}

const GRAIN_SECONDS = 0.04;
const WET = 0.5;

function sampleAt(samples: Float32Array, place: number): number {
  const index = Math.floor(place);
  if (index < 0 || index + 1 >= samples.length) return 0;
  return samples[index] + (samples[index + 1] - samples[index]) * (place - index);
}

/** The place near `wanted` from which the sound is most like it is from `natural`. */
function bestJoin(samples: Float32Array, wanted: number, natural: number, reach: number): number {
  let [best, bestLikeness] = [wanted, 0];
  for (let place = wanted - reach; place <= wanted + reach; place += 2) {
    let likeness = 0;
    for (let i = 0; i < 2 * reach; i += 8) {
      likeness += sampleAt(samples, place + i) * sampleAt(samples, natural + i);
    }
    if (likeness > bestLikeness) [best, bestLikeness] = [place, likeness];
  }
  return best;
}

/** Plays overlapping grains faster or slower, each joined to the last where their waves agree. */
function shiftPitch({ rate, channels }: Samples, semitones: number): Float32Array[] {
  const ratio = 2 ** (semitones / 12);
  const hop = Math.round((GRAIN_SECONDS * rate) / 2);
  const shifted = channels.map(({ length }) => new Float32Array(length));
  const [guide] = channels;
  let from = 0;
  for (let centre = 0; centre < guide.length + hop; centre += hop) {
    if (centre > 0) from = bestJoin(guide, centre, from + hop * ratio, Math.round(hop / 2));
    channels.forEach((channel, side) => {
      for (let i = Math.max(-hop, -centre); i < Math.min(hop, guide.length - centre); i++) {
        const weight = (1 + Math.cos((Math.PI * i) / hop)) / 2;
        shifted[side][centre + i] += weight * sampleAt(channel, from + i * ratio);
      }
    });
  }
  return shifted;
}

/** The result is longer by the reverberation. */
export function treat(samples: Samples, { pitch, reverb }: Treatment): Samples {
  const { rate } = samples;
  const dry = pitch === 0 ? samples.channels : shiftPitch(samples, pitch);
  if (reverb === 0) return { rate, channels: dry };
  const [first, second = first] = dry;
  const channels = [first, second].map((channel) => {
    const longer = new Float32Array(channel.length + Math.round(reverb * rate));
    longer.set(channel);
    return longer;
  });
  const sent = channels[0].map((level, i) => ((level + channels[1][i]) / 2) * WET);
  addReverb(sent, channels, reverb, rate);
  return { rate, channels: channels.map(limit) };
}
