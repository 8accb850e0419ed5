import { math } from 'tickwork';
import { alpha, color, pulse, spawnParticles } from 'tickwork/triggers';
import { LAST_CHANNEL, specialChannels } from '../../channels.ts';
import {
  isOn,
  keyCodec,
  plainKeys,
  rgbCodec,
  spellingOf,
  switchesCodec,
  toNumber,
} from '../codec.ts';
import type { Codec, Spelling } from '../codec.ts';
import { copyCodec } from '../copy-codec.ts';
import type { TriggerMapping } from './mapping.ts';

const { background, ground, ground2, line, line3d, object, player1, player2 } = specialChannels;

/** For a key that switches a field off. */
const negated: Spelling = { parse: (text) => !isOn(text), format: (value) => (value ? '0' : '1') };

const channelNumber = spellingOf({ type: 'u16', max: LAST_CHANNEL });

/** Before version 2.0 each channel had a trigger of its own, so key 23 is usually absent. */
function colorMapping(id: number, channel: number): TriggerMapping {
  const orOwn = { ...channelNumber, parse: (text: string) => channelNumber.parse(text) || channel };
  const keys = [
    keyCodec(23, 'channel', orOwn, { means: channel, fieldDefault: 0 }),
    rgbCodec([7, 8, 9]),
    ...plainKeys(color.fields, {
      10: 'duration',
      17: 'blending',
      35: 'opacity',
      49: 'hsv',
      60: 'copyOpacity',
    }),
    keyCodec(210, 'instantHsv', negated, { means: true, fieldDefault: false }),
    switchesCodec('alsoChannel', { 14: ground }),
    copyCodec(50, {
      keys: [15, 16],
      read: (pairs) =>
        isOn(pairs.get('15')) ? player1 : isOn(pairs.get('16')) ? player2 : undefined,
    }),
  ];
  return { id, trigger: color, keys };
}

const pulseTarget: Codec = {
  keys: [51, 52],
  read(pairs, values) {
    const target = Math.trunc(toNumber(pairs.get('51')));
    if (isOn(pairs.get('52'))) values.group = math.clamp(target, 0, pulse.fields.group.max);
    else values.channel = math.clamp(target, 0, LAST_CHANNEL);
  },
  write({ group, channel }, pairs) {
    if (group) pairs.set('51', String(group)).set('52', '1');
    else if (channel) pairs.set('51', String(channel));
  },
};

export const lookMappings: readonly TriggerMapping[] = [
  colorMapping(899, 1),
  colorMapping(29, background),
  colorMapping(30, ground),
  colorMapping(104, line),
  colorMapping(915, line),
  colorMapping(105, object),
  colorMapping(744, line3d),
  colorMapping(900, ground2),
  colorMapping(221, 1),
  colorMapping(717, 2),
  colorMapping(718, 3),
  colorMapping(743, 4),
  {
    id: 1007,
    trigger: alpha,
    keys: plainKeys(alpha.fields, { 10: 'duration', 35: 'opacity', 51: 'group' }),
  },
  {
    id: 1006,
    trigger: pulse,
    keys: [
      pulseTarget,
      rgbCodec([7, 8, 9]),
      ...plainKeys(pulse.fields, {
        45: 'fadeIn',
        46: 'hold',
        47: 'fadeOut',
        48: 'useHsv',
        49: 'hsv',
        86: 'exclusive',
      }),
      keyCodec(210, 'staticHsv', negated),
      keyCodec(50, 'copy', channelNumber),
      switchesCodec('parts', { 65: 'base', 66: 'detail' }),
    ],
  },
  {
    id: 3608,
    trigger: spawnParticles,
    keys: plainKeys(spawnParticles.fields, {
      51: 'group',
      71: 'at',
      547: 'x',
      548: 'y',
      549: 'spreadX',
      550: 'spreadY',
      551: 'matchRotation',
      552: 'rotation',
      553: 'rotationSpread',
      554: 'scale',
      555: 'scaleSpread',
    }),
  },
];
