import { enterEffectFields } from 'tickwork/scene';
import {
  ambience,
  animate,
  backgroundSpeed,
  changeBackground,
  changeGround,
  changeMiddleground,
  enterFade,
  enterMove,
  enterPreset,
  enterRotate,
  enterScale,
  enterTint,
  gradient,
  middlegroundSpeed,
  moveMiddleground,
  playerTrail,
  showPlayer,
  stopEnter,
} from 'tickwork/triggers';
import type { AnyTrigger } from 'tickwork/triggers';
import { specialChannels } from '../../channels.ts';
import { namedLayers } from '../../layers.ts';
import { choices, keyCodec, plainKeys, spellingOf, switchesCodec } from '../codec.ts';
import type { Codec } from '../codec.ts';
import { moveNumbers, rotateNumbers, scaleFactors, scaleNumbers } from './areas.ts';
import { easingKeys, zeroIfAbsent } from './mapping.ts';
import type { TriggerMapping } from './mapping.ts';

const styleNumber = spellingOf(changeGround.fields.style);

/** To the game, style 0 of a background or a ground is its first. */
const styleKeys = [
  keyCodec(
    533,
    'style',
    { ...styleNumber, parse: (text) => styleNumber.parse(text) || 1 },
    { means: 1, fieldDefault: 0 },
  ),
];

const speedKeys = { 143: 'speedX', 144: 'speedY' } as const;

const gradientKeys = [
  ...plainKeys(gradient.fields, {
    174: 'blend',
    203: 'top',
    204: 'bottom',
    205: 'left',
    206: 'right',
    207: 'corners',
    208: 'disable',
    209: 'id',
    508: 'disableAll',
  }),
  keyCodec(202, 'layer', choices({ ...[undefined, ...namedLayers] }), {
    means: namedLayers[0],
    fieldDefault: 0,
  }),
];

const targetKeys = plainKeys(stopEnter.fields, { 217: 'when', 344: 'channel' });

const PRESETS = {
  22: 'fade',
  23: 'below',
  24: 'above',
  25: 'left',
  26: 'right',
  27: 'grow',
  28: 'shrink',
  55: 'scatter',
  56: 'splitLeft',
  57: 'splitRight',
  58: 'split',
  59: 'cross',
  1915: 'none',
};

function customEnter(
  id: number,
  trigger: AnyTrigger,
  own: Readonly<Record<number, keyof typeof enterEffectFields>>,
  ...more: Codec[]
): TriggerMapping {
  const keys = plainKeys(enterEffectFields, {
    220: 'offset',
    221: 'offsetSpread',
    222: 'length',
    223: 'lengthSpread',
    225: 'effectId',
    242: 'easing',
    243: 'easingRate',
    ...own,
  });
  return { id, trigger, keys: [...targetKeys, ...keys, ...more] };
}

/** The game has one object to switch something on, and another to switch it off. */
function switchPair(trigger: AnyTrigger, onId: number, offId: number): TriggerMapping[] {
  return [onId, offId].map((id) => ({
    id,
    trigger,
    keys: [],
    implied: () => ({ on: id === onId }),
  }));
}

export const sceneryMappings: readonly TriggerMapping[] = [
  { id: 3029, trigger: changeBackground, keys: styleKeys },
  { id: 3030, trigger: changeGround, keys: styleKeys },
  { id: 3031, trigger: changeMiddleground, keys: [keyCodec(533, 'style', styleNumber)] },
  { id: 3606, trigger: backgroundSpeed, keys: zeroIfAbsent(backgroundSpeed.fields, speedKeys) },
  { id: 3612, trigger: middlegroundSpeed, keys: zeroIfAbsent(middlegroundSpeed.fields, speedKeys) },
  {
    id: 2999,
    trigger: moveMiddleground,
    keys: [...plainKeys(moveMiddleground.fields, { 10: 'duration', 29: 'y' }), ...easingKeys],
  },
  {
    id: 2903,
    trigger: gradient,
    keys: gradientKeys,
    implied: ({ channel = specialChannels.object, detailChannel = 1, hsv, detailHsv }) => ({
      channel,
      hsv,
      endChannel: detailChannel,
      endHsv: detailHsv,
      angle: 0,
    }),
  },
  ...Object.entries(PRESETS).map(([id, preset]) => ({
    id: Number(id),
    trigger: enterPreset,
    keys: targetKeys,
    implied: () => ({ preset }),
  })),
  customEnter(3017, enterMove, { ...moveNumbers, 241: 'byOffset' }),
  customEnter(3018, enterRotate, rotateNumbers),
  customEnter(3019, enterScale, { ...scaleNumbers, ...scaleFactors }),
  customEnter(3020, enterFade, { 275: 'opacity' }),
  customEnter(
    3021,
    enterTint,
    { 49: 'hsv', 260: 'tintChannel', 278: 'useHsv' },
    ...zeroIfAbsent(enterTint.fields, { 265: 'tint' }),
    switchesCodec('parts', { 65: 'base', 66: 'detail' }),
  ),
  {
    id: 3023,
    trigger: stopEnter,
    keys: [...targetKeys, ...plainKeys(stopEnter.fields, { 225: 'effectId' })],
  },
  { id: 1585, trigger: animate, keys: plainKeys(animate.fields, { 51: 'group', 76: 'clip' }) },
  ...switchPair(playerTrail, 32, 33),
  ...switchPair(showPlayer, 1613, 1612),
  ...switchPair(ambience, 1818, 1819),
];
