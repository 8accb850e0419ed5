import { frameLayers } from 'tickwork/scene';
import {
  bulge,
  chromatic,
  chromaticGlitch,
  editColor,
  glitch,
  greyScale,
  hue,
  invertColor,
  lensCircle,
  motionBlur,
  pinch,
  pixelate,
  radialBlur,
  sepia,
  shader,
  shockLine,
  shockWave,
  splitScreen,
} from 'tickwork/triggers';
import type { AnyTrigger } from 'tickwork/triggers';
import { GROUND_LAYER, namedLayers } from '../../layers.ts';
import { choices, isOn, keyCodec, plainKeys } from '../codec.ts';
import type { Bag, Codec, Pairs, Spelling } from '../codec.ts';
import { easingKeys, targetPlayerKeys, zeroIfAbsent } from './mapping.ts';
import type { TriggerMapping } from './mapping.ts';

type Names = Readonly<Record<number, string>>;

/** A range takes in the gradients just above its last layer, where there is room for them. */
const tops = namedLayers.map((layer) => (namedLayers.includes(layer + 1) ? layer : layer + 1));
export const highestLayers = choices({ ...[undefined, ...tops.slice(0, -1), frameLayers.overlay] });

/** The first takes in the clear colour, and the UI's layers begin above the ground's. */
const bottoms = [frameLayers.background, ...namedLayers.slice(1, -2), GROUND_LAYER + 2];
export const lowestLayers = choices({ ...[undefined, ...bottoms, frameLayers.overlay] });

const unused: Spelling = { parse: (text) => !isOn(text), format: (keep) => (keep ? '0' : '1') };

/** The game says which axes to use, and we say which to keep. */
function axes(useX: number, useY: number): Codec[] {
  const absent = { means: true, fieldDefault: false };
  return [keyCodec(useX, 'keepX', unused, absent), keyCodec(useY, 'keepY', unused, absent)];
}

/** Keys that count only while a switch is on. */
function behind(key: number, codecs: readonly Codec[]): Codec {
  const pairsOf = (values: Readonly<Bag>): Pairs => {
    const pairs: Pairs = new Map();
    for (const codec of codecs) codec.write(values, pairs);
    return pairs;
  };
  const idle = String([...pairsOf({})]);
  return {
    keys: [key, ...codecs.flatMap(({ keys }) => keys)],
    read(pairs, values) {
      if (isOn(pairs.get(String(key)))) for (const codec of codecs) codec.read(pairs, values);
    },
    write(values, pairs) {
      const own = pairsOf(values);
      if (String([...own]) === idle) return;
      pairs.set(String(key), '1');
      for (const [each, text] of own) pairs.set(each, text);
    },
  };
}

/** A missing key of `numbers` means 0, whatever our default is. */
function effect(
  id: number,
  trigger: AnyTrigger,
  numbers: Names,
  others: Names = {},
  ...more: Codec[]
): TriggerMapping {
  const keys = [
    ...zeroIfAbsent(trigger.fields, numbers),
    ...plainKeys(trigger.fields, { 10: 'duration', ...others }),
    ...easingKeys,
    ...more,
  ];
  return { id, trigger, keys };
}

const focus = [...plainKeys(bulge.fields, { 51: 'center' }), targetPlayerKeys];
const target = behind(188, focus);
const offsets = { 290: 'offsetX', 291: 'offsetY' };
const relative = { 514: 'relative' };
const xy = { 180: 'x', 189: 'y' };
const shockNumbers = {
  175: 'speed',
  176: 'strength',
  179: 'waveWidth',
  180: 'thickness',
  181: 'fadeIn',
  182: 'fadeOut',
};
const shockOthers = {
  177: 'delay',
  184: 'invert',
  190: 'follow',
  512: 'maxSize',
  513: 'animate',
  514: 'withScreen',
};
const blurOthers = { 71: 'channel', 181: 'fade', 515: 'emptyOnly' };

const [acrossKey] = plainKeys(shockLine.fields, { 290: 'offsetX' });
const [upKey] = plainKeys(shockLine.fields, { 290: 'offsetY' });

/** A line has one offset, along the way that it goes. */
const lineOffset: Codec = {
  keys: [290],
  read(pairs, values) {
    // What is read must be enough to write back, even without the codec of key 186.
    if (isOn(pairs.get('186'))) values.vertical = true;
    (values.vertical ? upKey : acrossKey).read(pairs, values);
  },
  write: (values, pairs) => (values.vertical ? upKey : acrossKey).write(values, pairs),
};

export const shaderMappings: readonly TriggerMapping[] = [
  {
    id: 2904,
    trigger: shader,
    keys: [
      keyCodec(196, 'lowestLayer', lowestLayers),
      keyCodec(197, 'highestLayer', highestLayers),
      ...plainKeys(shader.fields, { 188: 'noPlayerParticles', 192: 'disableAll' }),
    ],
  },
  effect(
    2905,
    shockWave,
    { ...shockNumbers, 191: 'outer' },
    { ...shockOthers, ...offsets, 183: 'inner' },
    target,
  ),
  effect(
    2907,
    shockLine,
    shockNumbers,
    { ...shockOthers, 185: 'flip', 186: 'vertical', 187: 'dual' },
    lineOffset,
    target,
  ),
  effect(
    2909,
    glitch,
    {
      175: 'speed',
      179: 'sliceHeight',
      181: 'colorOffsetX',
      182: 'colorOffsetY',
      191: 'sliceOffset',
    },
    { 176: 'strength', ...relative },
  ),
  effect(2910, chromatic, {}, { ...xy, ...relative }, ...axes(188, 190)),
  effect(
    2911,
    chromaticGlitch,
    { 175: 'speed', 179: 'lineThickness', 189: 'segmentHeight' },
    {
      176: 'strength',
      180: 'colorOffset',
      191: 'lineStrength',
      192: 'disable',
      194: 'scrolls',
      ...relative,
    },
  ),
  effect(
    2912,
    pixelate,
    {},
    { ...xy, 194: 'snapGrid', 515: 'hardEdges', ...relative },
    ...axes(188, 190),
  ),
  effect(
    2913,
    lensCircle,
    { 179: 'size' },
    { 71: 'channel', 176: 'strength', 181: 'fade', ...offsets, ...relative },
    ...focus,
  ),
  effect(
    2914,
    radialBlur,
    { 176: 'intensity' },
    { 179: 'size', ...blurOthers, ...offsets },
    target,
  ),
  effect(
    2915,
    motionBlur,
    { 176: 'intensity' },
    { ...xy, ...blurOthers, 191: 'followEase', 194: 'dual', 201: 'followCamera', ...relative },
    ...axes(188, 190),
    ...focus,
  ),
  effect(2916, bulge, { 180: 'radius' }, { 176: 'amount', ...offsets, ...relative }, target),
  effect(
    2917,
    pinch,
    { 179: 'modifier' },
    { ...xy, 512: 'radius', ...offsets, ...relative },
    ...axes(190, 194),
    target,
  ),
  effect(
    2919,
    greyScale,
    {},
    { 176: 'amount', 188: 'luminance' },
    behind(190, plainKeys(greyScale.fields, { 51: 'channel' })),
  ),
  effect(2920, sepia, {}, { 176: 'amount' }),
  effect(
    2921,
    invertColor,
    {},
    { 176: 'amount', 190: 'fadeRgb', 194: 'limit' },
    behind(188, zeroIfAbsent(invertColor.fields, { 179: 'red', 180: 'green', 189: 'blue' })),
  ),
  effect(2922, hue, {}, { 176: 'turn' }),
  effect(
    2923,
    editColor,
    { 176: 'red', 191: 'green', 175: 'blue' },
    { 179: 'addRed', 180: 'addGreen', 189: 'addBlue' },
  ),
  effect(2924, splitScreen, {}, xy, ...axes(188, 190)),
];
