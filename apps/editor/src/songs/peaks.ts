import type { Samples } from 'tickwork/audio';

/** Readings in a second of sound. */
export const PEAK_RATE = 200;

/** How loud a sound is over time, ready to be drawn at any zoom. */
export class Peaks {
  /** In seconds. */
  readonly length: number;
  /** The root mean square of each reading, where the loudest is 1. */
  readonly levels: Float32Array;
  /** Running sums of the squared levels, so that any stretch costs the same to read. */
  readonly #sums: Float64Array;

  constructor({ rate, channels }: Samples) {
    const samples = channels[0]?.length ?? 0;
    this.length = samples / rate;
    const energies = new Float32Array(Math.ceil(this.length * PEAK_RATE));
    let loudest = 0;
    for (let i = 0; i < energies.length; i++) {
      const from = Math.floor((i * rate) / PEAK_RATE);
      const to = Math.min(Math.floor(((i + 1) * rate) / PEAK_RATE), samples);
      let sum = 0;
      for (const channel of channels) for (let at = from; at < to; at++) sum += channel[at] ** 2;
      energies[i] = to > from ? sum / (to - from) : 0;
      loudest = Math.max(loudest, energies[i]);
    }
    this.levels = energies.map((energy) => (loudest > 0 ? Math.sqrt(energy / loudest) : 0));
    this.#sums = new Float64Array(energies.length + 1);
    this.levels.forEach((level, i) => (this.#sums[i + 1] = this.#sums[i] + level * level));
  }

  /** The loudness between two moments, from 0 to 1. Outside the sound it is 0. */
  between(from: number, to: number): number {
    const first = Math.floor(Math.min(from, to) * PEAK_RATE);
    const end = Math.max(first + 1, Math.floor(Math.max(from, to) * PEAK_RATE));
    const sumTo = (i: number): number => this.#sums[Math.min(Math.max(i, 0), this.levels.length)];
    return Math.sqrt(Math.max(0, sumTo(end) - sumTo(first)) / (end - first));
  }
}
