import { withDefaults } from 'tickwork';
import type { PartialValues, World } from 'tickwork';
import { trigger } from '../engine/trigger.ts';
import { volumeField } from './proximity.ts';
import { describeVoice, Soundscape, startVoice } from './soundscape.ts';
import { excerptFields, speedField } from './voice.ts';
import type { Voice } from './voice.ts';

const OPENING_FADE = 1;

export const songChannel = {
  type: 'u8',
  max: 4,
  refers: 'songChannel',
  doc: "Each of the five plays one song. The level's own is on 0.",
} as const;

/** The settings by which a level of any kit chooses the song that it starts with. */
export const songSettings = {
  song: { type: 'text', doc: 'The name of the song that the level starts with.' },
  songOffset: excerptFields.start,
  songFadeIn: { type: 'bool', doc: 'It fades in over a second.' },
  songFadeOut: { type: 'bool', doc: 'It fades out over a second when the level is finished.' },
  songLoop: 'bool',
} as const;

function playOnChannel(world: World, voice: Voice): void {
  startVoice(world, voice, ({ kind, bus }) => kind === 'song' && bus === voice.bus);
}

/** Starts a song on channel 0. A kit calls it with a level's settings. */
export function startSong(world: World, settings: PartialValues<typeof songSettings>): void {
  const { song, songOffset, songFadeIn, songFadeOut, songLoop } = withDefaults(
    songSettings,
    settings,
  );
  world.resource(Soundscape).fadesAtFinish = songFadeOut;
  if (song === '') return;
  const fadeIn = songFadeIn ? OPENING_FADE : 0;
  playOnChannel(world, describeVoice({ sound: song, start: songOffset, fadeIn, loop: songLoop }));
}

/** Starts a song. */
export const song = trigger('song', {
  doc: 'Starts a song, in place of the one on its channel.',
  fields: {
    sound: { type: 'text', doc: 'The name of the song.' },
    channel: songChannel,
    volume: volumeField,
    speed: speedField,
    ...excerptFields,
    prepare: { type: 'bool', doc: 'It waits for a trigger with `playPrepared`.' },
    playPrepared: { type: 'bool', doc: 'Starts the song that waits on the channel instead.' },
  },
  fire({ channel, prepare, playPrepared, ...rest }, { world }) {
    const soundscape = world.resource(Soundscape);
    const waiting = soundscape.prepared.find(({ bus }) => bus === channel);
    const others = soundscape.prepared.filter((voice) => voice !== waiting);
    const voice = playPrepared ? waiting : describeVoice({ ...rest, bus: channel });
    if (!voice) return;
    const waits = prepare && !playPrepared;
    soundscape.prepared = waits ? [...others, voice] : others;
    if (!waits) playOnChannel(world, voice);
  },
});
