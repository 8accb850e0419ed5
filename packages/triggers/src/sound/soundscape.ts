import { Pace, resource, service, system, withDefaults } from 'tickwork';
import type { PartialValues, World } from 'tickwork';
import { seconds } from '../engine/targets.ts';
import { proximityField } from './proximity.ts';
import { positionAt, rateOf, steady, voiceFields } from './voice.ts';
import type { Voice } from './voice.ts';

/** Effects and cues at once. Beyond that the oldest gives way, and a loop last of all. */
const MOST_EFFECTS = 32;

const voiceList = { type: 'list', of: { type: 'record', fields: voiceFields } } as const;

/** What should be sounding. The simulation keeps it, and `tickwork/audio` makes it heard. */
export const Soundscape = resource(
  'Soundscape',
  {
    time: { ...seconds, doc: 'The clock of all sounds. Time warp does not change its pace.' },
    gameTime: { ...seconds, doc: 'The clock of cooldowns, which time warp does change.' },
    started: { type: 'f64', doc: 'How many voices there have been.' },
    voices: voiceList,
    prepared: { ...voiceList, doc: 'Songs that wait for their turn.' },
    buses: {
      type: 'list',
      of: {
        type: 'record',
        fields: { kind: voiceFields.kind, bus: 'i32', proximity: proximityField },
      },
      doc: 'The proximity of song channels and SFX groups.',
    },
    cooldowns: { type: 'list', of: { type: 'record', fields: { key: 'text', since: seconds } } },
    reverb: { ...voiceFields.reverb, default: 1.5 },
    fadesAtFinish: 'bool',
    outlivesDeath: { type: 'bool', doc: 'It plays on while the world is stopped at a death.' },
  },
  { cosmetic: true, doc: 'What should be sounding.' },
);

/** Seconds by the name of a sound. Whatever plays sounds fills it in as it learns them. */
export const SoundLengths = service('SoundLengths', () => new Map<string, number>());

export const keepSoundTime = system('keepSoundTime', {
  stage: 'start',
  writes: [Soundscape],
  run({ resource, dt }) {
    const soundscape = resource(Soundscape);
    soundscape.time += dt / resource(Pace).scale;
    soundscape.gameTime += dt;
  },
});

/** A voice as a trigger describes it. */
export type VoiceRequest = Omit<PartialValues<typeof voiceFields>, 'volume'> & {
  readonly volume?: number;
  readonly speed?: number;
};

export function describeVoice({ volume = 1, speed = 0, ...rest }: VoiceRequest): Voice {
  const ramps = { volume: steady(volume, 0), rate: steady(rateOf(speed), 0) };
  return withDefaults(voiceFields, { ...rest, ...ramps });
}

/** Undefined for a sound whose length is not known. */
export function isOver(world: World, voice: Voice): boolean | undefined {
  const length = world.service(SoundLengths).get(voice.sound);
  if (length === undefined) return undefined;
  return positionAt(voice, world.resource(Soundscape).time, length) === undefined;
}

function makeRoom(world: World, voices: readonly Voice[]): readonly Voice[] {
  const effects = voices.filter(({ kind }) => kind !== 'song');
  if (effects.length < MOST_EFFECTS) return voices;
  const leaving =
    effects.find((voice) => isOver(world, voice)) ??
    effects.find(({ loop }) => !loop) ??
    effects[0];
  return voices.filter((voice) => voice !== leaving);
}

/** Starts a voice now, in place of those that it `replaces`. */
export function startVoice(world: World, voice: Voice, replaces?: (old: Voice) => boolean): void {
  const soundscape = world.resource(Soundscape);
  const { time } = soundscape;
  const others = soundscape.voices.filter((old) => !replaces?.(old));
  soundscape.voices = [
    ...(voice.kind === 'song' ? others : makeRoom(world, others)),
    { ...voice, id: ++soundscape.started, began: time, rate: steady(voice.rate.to, time) },
  ];
}

/**
 * Plays one of the game's own effects, from a tick system. Once begun it plays to its end, even if
 * the game stops or restarts, as it does after a death.
 */
export function playSound(
  world: World,
  sound: string,
  options: Pick<VoiceRequest, 'volume' | 'speed'> = {},
): void {
  startVoice(world, describeVoice({ ...options, kind: 'cue', sound }));
}
