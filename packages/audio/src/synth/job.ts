import type { Samples, Score } from './score.ts';
import { synthesise } from './synthesise.ts';
import { treat } from './treat.ts';
import type { Treatment } from './treat.ts';
import { writeWav } from './wav.ts';

export interface Job {
  readonly source: Score | Samples;
  readonly treatment: Treatment;
}

/** Makes a WAV file. A song takes long enough that it should be done in a worker. */
export function runJob({ source, treatment }: Job): Uint8Array<ArrayBuffer> {
  return writeWav(treat('channels' in source ? source : synthesise(source), treatment));
}
