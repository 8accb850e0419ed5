// Apps that list the songs import the index itself, which then cannot also be a chunk that waits.
export { builtInSounds } from './index.ts';
