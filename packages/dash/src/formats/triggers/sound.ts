import type { Fields } from 'tickwork';
import { bpmGuide, editSfx, editSong, sfx, song } from 'tickwork/triggers';
import { keyCodec, plainKeys, spellingOf, toNumber, within } from '../codec.ts';
import type { Codec } from '../codec.ts';
import { effectSpelling, songSpelling } from '../sound-names.ts';
import { zeroIfAbsent } from './mapping.ts';
import type { TriggerMapping } from './mapping.ts';

/** Keys whose numbers are in other units: each `keyUnits` of them are `fieldUnits` of ours. */
function converted<F extends Fields>(
  fields: F,
  [keyUnits, fieldUnits]: readonly [number, number],
  nameByKey: Readonly<Record<number, keyof F & string>>,
): Codec[] {
  return Object.entries(nameByKey).map(([key, name]) => {
    const { parse } = spellingOf(fields[name]);
    return keyCodec(key, name, {
      parse: (text) => parse(String((toNumber(text) * fieldUnits) / keyUnits)),
      format: (value) => String(Math.round(((value as number) * keyUnits) / fieldUnits)),
    });
  });
}

const MILLISECONDS = [1000, 1] as const;
const TENTHS_OF_A_BLOCK = [1, 3] as const;

const proximity = sfx.fields.proximity.fields;

const proximityKeys = [
  ...plainKeys(proximity, {
    51: 'emitters',
    71: 'listener',
    138: 'player1',
    200: 'player2',
    423: 'farVolume',
    428: 'camera',
    458: 'direction',
  }),
  ...zeroIfAbsent(proximity, { 421: 'nearVolume', 422: 'middleVolume' }),
  ...converted(proximity, TENTHS_OF_A_BLOCK, { 424: 'near', 425: 'middle', 426: 'far' }),
].map((codec) => within('proximity', codec));

const levelKeys = [
  ...plainKeys(song.fields, { 404: 'speed' }),
  ...zeroIfAbsent(song.fields, { 406: 'volume' }),
];

const playKeys = [
  ...levelKeys,
  ...plainKeys(song.fields, { 413: 'loop' }),
  ...converted(song.fields, MILLISECONDS, {
    408: 'start',
    409: 'fadeIn',
    410: 'end',
    411: 'fadeOut',
  }),
];

const editKeys = [
  ...levelKeys,
  ...plainKeys(editSong.fields, {
    10: 'duration',
    414: 'stopLoop',
    417: 'stop',
    418: 'changeVolume',
    419: 'changeSpeed',
  }),
  ...proximityKeys,
];

export const soundMappings: readonly TriggerMapping[] = [
  {
    id: 1934,
    trigger: song,
    keys: [
      keyCodec(392, 'sound', songSpelling),
      ...plainKeys(song.fields, {
        399: 'prepare',
        400: 'playPrepared',
        432: 'channel',
        595: 'playsOn',
      }),
      ...playKeys,
    ],
  },
  {
    id: 3605,
    trigger: editSong,
    keys: [...plainKeys(editSong.fields, { 432: 'channel' }), ...editKeys],
  },
  {
    id: 3602,
    trigger: sfx,
    keys: [
      keyCodec(392, 'sound', effectSpelling),
      ...plainKeys(sfx.fields, {
        405: 'pitch',
        407: 'reverb',
        415: 'unique',
        416: 'uniqueId',
        420: 'override',
        434: 'minInterval',
        455: 'sfxGroup',
        489: 'playIfSilent',
        502: 'room',
        503: 'changeRoom',
        596: 'speedVariation',
        597: 'pitchVariation',
        598: 'volumeVariation',
        599: 'pitchSteps',
      }),
      ...playKeys,
      ...proximityKeys,
    ],
  },
  {
    id: 3603,
    trigger: editSfx,
    keys: [
      ...plainKeys(editSfx.fields, { 416: 'uniqueId', 455: 'sfxGroup', 457: 'group' }),
      ...editKeys,
    ],
  },
  {
    id: 3642,
    trigger: bpmGuide,
    keys: plainKeys(bpmGuide.fields, {
      10: 'duration',
      498: 'bpm',
      499: 'speed',
      500: 'disabled',
      501: 'beatsPerBar',
    }),
  },
];
