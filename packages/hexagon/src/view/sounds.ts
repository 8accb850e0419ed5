import type { World } from 'tickwork';
import { addSounds, effect } from 'tickwork/audio';
import type { Instrument } from 'tickwork/audio';
import { Files } from '../start.ts';

const blip: Instrument = { wave: 'square', gain: 0.1, lowpass: 3000, decay: 0.05, release: 0.04 };

const whoosh: Instrument = {
  wave: 'saw',
  gain: 0.2,
  noise: 0.3,
  slide: { from: -19, time: 0.04 },
  lowpass: 3500,
  decay: 0.07,
  reverb: 0.2,
};

const effects = {
  beep: effect(0.08, 0.08, [blip, 'E6']),
  swap: effect(0.14, 0.2, [whoosh, 'A5']),
  increment: effect(0.32, 0.5, [{ ...blip, gain: 0.14, reverb: 0.4 }, 'A4 E5 A5 E6']),
};

function packed(world: World, name: string): Blob | undefined {
  const files = world.service(Files);
  const path = `${name}.base64`;
  if (!Object.hasOwn(files, path)) return undefined;
  return new Blob([Uint8Array.from(atob(files[path]), (character) => character.charCodeAt(0))]);
}

/** Gives a world the game's effects, and the sounds among its level's files. */
export function addHexagonSounds(world: World): void {
  addSounds(world, effects);
  addSounds(world, (name) => packed(world, name));
}
