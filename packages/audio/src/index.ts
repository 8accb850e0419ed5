export { createAudio } from './create-audio.ts';
export type { Audio, AudioOptions, MissingSound } from './create-audio.ts';
export type { Transport, Volumes } from './follower.ts';
export { detach, listAttached } from './attachments.ts';
export { readSound } from './library.ts';
export type { SoundSource } from './library.ts';
export { addSounds } from './world-sounds.ts';

export { beats, drums } from './scores/drums.ts';
export { effect } from './scores/effects.ts';
export { builtInSongs, builtInSounds } from './scores/index.ts';
export type { Instrument, Samples, Score, Section } from './synth/score.ts';
export { synthesise } from './synth/synthesise.ts';
export { writeWav } from './synth/wav.ts';
