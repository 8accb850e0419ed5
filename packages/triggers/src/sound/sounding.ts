import type { World } from 'tickwork';
import { proximityGain } from './proximity.ts';
import { Soundscape } from './soundscape.ts';
import { endOf, isLooping, positionAt, rampAt } from './voice.ts';
import type { Voice } from './voice.ts';

/** How a voice sounds at one moment. Places are in seconds from the start of its sound. */
export interface Sounding {
  readonly position: number;
  /** Where it will stop, or go back to the voice's `start`. */
  readonly end: number;
  readonly loop: boolean;
  readonly rate: number;
  readonly volume: number;
}

/** A voice's own proximity comes before that of its channel or SFX group. */
export function gainByDistance(world: World, voice: Voice): number {
  const shared = world
    .resource(Soundscape)
    .buses.find(({ kind, bus }) => kind === voice.kind && bus === voice.bus);
  return proximityGain(
    world,
    (voice.proximity.emitters === 0 && shared ? shared : voice).proximity,
  );
}

function fade(seconds: number, over: number): number {
  return seconds >= over ? 1 : seconds / over;
}

/** How a voice sounds at a time of the soundscape, given its sound's length. Undefined if over. */
export function soundingOf(
  world: World,
  voice: Voice,
  time: number,
  length: number,
): Sounding | undefined {
  const position = positionAt(voice, time, length);
  if (position === undefined) return undefined;
  const loop = isLooping(voice);
  const end = voice.loop && !loop ? length : endOf(voice, length);
  const rate = rampAt(voice.rate, time);
  const fadingOut = loop ? 1 : fade((end - position) / rate, voice.fadeOut);
  const fades = fade(time - voice.began, voice.fadeIn) * fadingOut;
  const volume = rampAt(voice.volume, time) * fades * gainByDistance(world, voice);
  return { position, end, loop, rate, volume };
}
