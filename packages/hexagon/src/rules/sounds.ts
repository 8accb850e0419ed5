import { math, resource } from 'tickwork';
import type { World } from 'tickwork';
import { playSound, setSongRate, startSong } from 'tickwork/triggers';
import { Difficulty } from './state.ts';

const sound = (name: string) => ({ type: 'text', default: name }) as const;

/** The sounds that the game makes, which a script may replace, and the pace of the music. */
export const Sounds = resource(
  'Sounds',
  {
    beep: sound('beep'),
    increment: sound('increment'),
    swap: sound('swap'),
    death: sound('death'),
    musicPitch: { type: 'f64', default: 1 },
    musicFollowsDifficulty: { type: 'bool', default: true },
  },
  { cosmetic: true, doc: 'The sounds that the game makes.' },
);

const SLOWEST_MUSIC = 0.1;
const FASTEST_MUSIC = 4;

/** Plays one of the game's own sounds, or what the level has put in its place. */
export function cue(world: World, name: 'beep' | 'increment' | 'swap' | 'death'): void {
  playSound(world, world.resource(Sounds)[name]);
}

/** Brings the music's pace into line with `Sounds` and the difficulty. */
export function paceMusic(world: World): void {
  const { musicPitch, musicFollowsDifficulty } = world.resource(Sounds);
  const rate = musicPitch * (musicFollowsDifficulty ? world.resource(Difficulty).pulse : 1);
  setSongRate(world, math.clamp(rate || 0, SLOWEST_MUSIC, FASTEST_MUSIC));
}

/** Loops a song from some seconds in, in place of the one that is playing. */
export function playMusic(world: World, song: string, seconds: number): void {
  startSong(world, { song, songOffset: math.clamp(seconds || 0, 0, 86_400), songLoop: true });
  paceMusic(world);
}
