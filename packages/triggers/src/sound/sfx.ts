import { createRandom, math } from 'tickwork';
import type { World } from 'tickwork';
import { seconds } from '../engine/targets.ts';
import { trigger } from '../engine/trigger.ts';
import { proximityField, volumeField } from './proximity.ts';
import { gainByDistance } from './sounding.ts';
import { describeVoice, isOver, Soundscape, startVoice } from './soundscape.ts';
import { excerptFields, semitones, speedField } from './voice.ts';
import type { Voice } from './voice.ts';

/** Seconds for which each place reverberates. */
const ROOMS = {
  generic: 1.5,
  paddedCell: 0.17,
  room: 0.4,
  bathroom: 1.5,
  livingRoom: 0.5,
  stoneRoom: 2.3,
  auditorium: 4.3,
  concertHall: 3.9,
  cave: 2.9,
  arena: 7.2,
  hangar: 10,
  carpetedHallway: 0.3,
  hallway: 1.5,
  stoneCorridor: 0.27,
  alley: 1.5,
  forest: 1.5,
  city: 1.5,
  mountains: 1.5,
  quarry: 1.5,
  plain: 1.5,
  parkingLot: 1.7,
  sewerPipe: 2.8,
  underwater: 1.5,
} as const;

const MOST_COOLDOWNS = 256;

export const sfxGroup = { type: 'i32', refers: 'sfxGroup' } as const;
export const uniqueId = { type: 'i32', refers: 'uniqueSfx' } as const;

const variation = { ...semitones, min: 0, doc: 'At random, up to this much either way.' } as const;

function isCoolingDown(world: World, key: string, interval: number): boolean {
  const { cooldowns, gameTime } = world.resource(Soundscape);
  return cooldowns.some((each) => each.key === key && gameTime - each.since < interval);
}

function coolDown(world: World, key: string): void {
  const soundscape = world.resource(Soundscape);
  const others = soundscape.cooldowns.filter((each) => each.key !== key).slice(1 - MOST_COOLDOWNS);
  soundscape.cooldowns = [...others, { key, since: soundscape.gameTime }];
}

/** It has chance of its own, since drawing on the world's would let a sound change the game. */
function variations(world: World): (value: number, spread: number) => number {
  const random = createRandom(world.tick * 64 + world.resource(Soundscape).started);
  return (value, spread) => value + (random.next() * 2 - 1) * spread;
}

function withinOctave(shift: number): number {
  return math.clamp(shift, semitones.min, semitones.max);
}

/** Plays a sound effect. */
export const sfx = trigger('sfx', {
  doc: 'Plays a sound effect.',
  fields: {
    sound: { type: 'text', doc: 'The name of the effect.' },
    volume: volumeField,
    speed: speedField,
    pitch: { ...semitones, doc: 'Leaves the speed as it is.' },
    volumeVariation: { ...volumeField, default: 0, doc: variation.doc },
    speedVariation: variation,
    pitchVariation: variation,
    pitchSteps: { type: 'bool', doc: 'The pitch varies by whole semitones.' },
    ...excerptFields,
    reverb: { type: 'bool', doc: 'It reverberates in the present room.' },
    changeRoom: { type: 'bool', doc: 'Makes `room` the present one.' },
    room: { type: 'enum', options: Object.keys(ROOMS) as (keyof typeof ROOMS)[] },
    unique: { type: 'bool', doc: 'It does not play while one with its `uniqueId` does.' },
    uniqueId,
    override: { type: 'bool', doc: 'A unique effect replaces the one that is playing.' },
    sfxGroup,
    minInterval: { ...seconds, min: 0, doc: 'It does not play again within this time.' },
    playIfSilent: { type: 'bool', doc: 'It starts even if it cannot be heard yet.' },
    proximity: proximityField,
  },
  fire(values, { world, source }) {
    const soundscape = world.resource(Soundscape);
    if (values.changeRoom) soundscape.reverb = ROOMS[values.room];
    const id = values.unique ? values.uniqueId : 0;
    const key = id === 0 ? `trigger ${source}` : `unique ${id}`;
    if (isCoolingDown(world, key, values.minInterval)) return;
    const isRival = (voice: Voice): boolean => id !== 0 && voice.uniqueId === id;
    const rival = soundscape.voices.find(isRival);
    if (rival && !values.override && isOver(world, rival) === false) return;

    const vary = variations(world);
    const pitch = withinOctave(vary(values.pitch, values.pitchVariation));
    const voice = describeVoice({
      ...values,
      kind: 'effect',
      source,
      bus: values.sfxGroup,
      uniqueId: id,
      volume: Math.max(vary(values.volume, values.volumeVariation), 0),
      speed: withinOctave(vary(values.speed, values.speedVariation)),
      pitch: values.pitchSteps ? Math.round(pitch) : pitch,
      reverb: values.reverb ? soundscape.reverb : 0,
    });
    if (!values.playIfSilent && voice.volume.to * gainByDistance(world, voice) === 0) return;
    if (id !== 0 || values.minInterval > 0) coolDown(world, key);
    startVoice(world, voice, isRival);
  },
});
