import type { Values, World } from 'tickwork';
import { groupId, Groups } from 'tickwork/scene';
import { trigger } from '../engine/trigger.ts';
import { proximityField, volumeField } from './proximity.ts';
import type { Proximity } from './proximity.ts';
import { sfxGroup, uniqueId } from './sfx.ts';
import { songChannel } from './song.ts';
import { Soundscape } from './soundscape.ts';
import { excerptFields, isLooping, playedAt, rampAt, rateOf, speedField, steady } from './voice.ts';
import type { Voice } from './voice.ts';

const editFields = {
  stop: 'bool',
  stopLoop: { type: 'bool', doc: 'It plays on to the end of the sound, and stops there.' },
  changeVolume: 'bool',
  volume: volumeField,
  changeSpeed: 'bool',
  speed: speedField,
  duration: { ...excerptFields.fadeIn, doc: 'Of the change of volume and speed.' },
  proximity: proximityField,
} as const;

type Edit = Values<typeof editFields>;

function edited(voice: Voice, edit: Edit, time: number): Voice {
  const rampTo = (old: Voice['rate'], to: number): Voice['rate'] => {
    return { from: rampAt(old, time), to, since: time, duration: edit.duration };
  };
  const played = playedAt(voice, time);
  return {
    ...voice,
    ...(edit.stopLoop && isLooping(voice) && { loopedFor: played }),
    ...(edit.changeVolume && { volume: rampTo(voice.volume, edit.volume) }),
    ...(edit.changeSpeed && { played, rate: rampTo(voice.rate, rateOf(edit.speed)) }),
  };
}

function editVoices(world: World, edit: Edit, isMeant: (voice: Voice) => boolean): void {
  const soundscape = world.resource(Soundscape);
  soundscape.voices = soundscape.voices.flatMap((voice) => {
    if (!isMeant(voice)) return [voice];
    return edit.stop ? [] : [edited(voice, edit, soundscape.time)];
  });
}

function setProximity(world: World, kind: Voice['kind'], bus: number, proximity: Proximity): void {
  if (proximity.emitters === 0) return;
  const soundscape = world.resource(Soundscape);
  const others = soundscape.buses.filter((each) => each.kind !== kind || each.bus !== bus);
  soundscape.buses = [...others, { kind, bus, proximity }];
}

/** Sets the pace, and so the pitch, of the song that a level starts with. 1 is its own. */
export function setSongRate(world: World, rate: number): void {
  const soundscape = world.resource(Soundscape);
  const { time } = soundscape;
  soundscape.voices = soundscape.voices.map((voice) =>
    voice.kind === 'song' && voice.bus === 0
      ? { ...voice, played: playedAt(voice, time), rate: steady(rate, time) }
      : voice,
  );
}

/** Changes a song that is playing. */
export const editSong = trigger('editSong', {
  doc: 'Changes or stops the song on a channel. Its proximity stays with the channel.',
  fields: { channel: songChannel, ...editFields },
  fire(values, { world }) {
    editVoices(world, values, ({ kind, bus }) => kind === 'song' && bus === values.channel);
    setProximity(world, 'song', values.channel, values.proximity);
  },
});

/** Changes effects that are playing. */
export const editSfx = trigger('editSfx', {
  doc: 'Changes or stops the effects that match any of its ids. Its proximity stays with the SFX group.',
  fields: {
    group: { ...groupId, doc: 'The group of the triggers that started them.' },
    sfxGroup,
    uniqueId,
    ...editFields,
  },
  fire(values, { world }) {
    const { group, sfxGroup, uniqueId } = values;
    const sources = group === 0 ? [] : world.service(Groups).membersOf(group);
    const matches = (voice: Voice): boolean =>
      (sfxGroup !== 0 && voice.bus === sfxGroup) ||
      (uniqueId !== 0 && voice.uniqueId === uniqueId) ||
      sources.includes(voice.source);
    editVoices(world, values, (voice) => voice.kind === 'effect' && matches(voice));
    if (sfxGroup !== 0) setProximity(world, 'effect', sfxGroup, values.proximity);
  },
});
