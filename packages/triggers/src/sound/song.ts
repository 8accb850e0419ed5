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
  songPlaysOn: { type: 'bool', doc: 'It plays on from one attempt to the next.' },
} as const;

function playOnChannel(world: World, voice: Voice): void {
  startVoice(world, voice, ({ kind, bus }) => kind === 'song' && bus === voice.bus);
}

/** Starts a song on channel 0. A kit calls it with a level's settings. */
export function startSong(world: World, settings: PartialValues<typeof songSettings>): void {
  const { song, songOffset, songFadeIn, songFadeOut, songLoop, songPlaysOn } = withDefaults(
    songSettings,
    settings,
  );
  world.resource(Soundscape).fadesAtFinish = songFadeOut;
  if (song === '') return;
  const fadeIn = songFadeIn ? OPENING_FADE : 0;
  const outlasts = songPlaysOn ? 'restarts' : 'nothing';
  playOnChannel(
    world,
    describeVoice({ sound: song, start: songOffset, fadeIn, loop: songLoop, outlasts }),
  );
}

/** Runs `goBack`, which restores a snapshot, without taking back the songs that are to play on. */
export function keepingSongs(world: World, goBack: () => void): void {
  const soundscape = world.resource(Soundscape);
  const { voices, time: then } = soundscape;
  goBack();
  const shift = soundscape.time - then;
  for (const voice of voices) {
    const { outlasts, began, rate, volume, bus } = voice;
    if (outlasts === 'nothing' || (outlasts === 'checkpoints' && world.tick === 0)) continue;
    const moved = {
      ...voice,
      id: ++soundscape.started,
      began: began + shift,
      rate: { ...rate, since: rate.since + shift },
      volume: { ...volume, since: volume.since + shift },
    };
    const others = soundscape.voices.filter((old) => old.kind !== 'song' || old.bus !== bus);
    soundscape.voices = [...others, moved];
  }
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
    playsOn: { type: 'bool', doc: 'It plays on when the player goes back to a checkpoint.' },
    prepare: { type: 'bool', doc: 'It waits for a trigger with `playPrepared`.' },
    playPrepared: { type: 'bool', doc: 'Starts the song that waits on the channel instead.' },
  },
  fire({ channel, prepare, playPrepared, playsOn, ...rest }, { world }) {
    const soundscape = world.resource(Soundscape);
    const waiting = soundscape.prepared.find(({ bus }) => bus === channel);
    const others = soundscape.prepared.filter((voice) => voice !== waiting);
    const outlasts = playsOn ? 'checkpoints' : 'nothing';
    const voice = playPrepared ? waiting : describeVoice({ ...rest, outlasts, bus: channel });
    if (!voice) return;
    const waits = prepare && !playPrepared;
    soundscape.prepared = waits ? [...others, voice] : others;
    if (!waits) playOnChannel(world, voice);
  },
});
