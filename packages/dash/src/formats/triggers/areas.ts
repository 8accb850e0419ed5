import { math } from 'tickwork';
import { hsvShift } from 'tickwork/scene';
import {
  areaFade,
  areaMove,
  areaRotate,
  areaScale,
  areaStop,
  areaTint,
  editArea,
} from 'tickwork/triggers';
import {
  choices,
  isOn,
  keyCodec,
  plainKeys,
  spellingOf,
  switchesCodec,
  toNumber,
} from '../codec.ts';
import type { Bag, Codec } from '../codec.ts';
import { zeroIfAbsent } from './mapping.ts';
import type { TriggerMapping } from './mapping.ts';

// An area's numbers, and the same again for Edit Area. Those in `...Factors` do not default to 0.
const shapeNumbers = {
  220: 'offset',
  221: 'offsetSpread',
  222: 'length',
  223: 'lengthSpread',
  252: 'offsetY',
  253: 'offsetYSpread',
  282: 'deadzone',
} as const;
const shapeFactors = { 263: 'frontFactor', 264: 'backFactor' } as const;
export const moveNumbers = {
  218: 'distance',
  219: 'distanceSpread',
  231: 'angle',
  232: 'angleSpread',
  237: 'x',
  238: 'xSpread',
  239: 'y',
  240: 'ySpread',
} as const;
const areaMoveNumbers = { ...moveNumbers, 288: 'softRadius' } as const;
export const rotateNumbers = { 270: 'degrees', 271: 'degreesSpread' } as const;
export const scaleNumbers = { 234: 'scaleXSpread', 236: 'scaleYSpread' } as const;
export const scaleFactors = { 233: 'scaleX', 235: 'scaleY' } as const;
const fadeNumbers = { 275: 'toOpacity' } as const;
const fadeFactors = { 286: 'fromOpacity' } as const;
const tintFactors = { 265: 'tint' } as const;

const anchors = Object.fromEntries(
  areaMove.fields.anchor.options.map((name, index) => [-index, name]),
);

const areaKeys = [
  ...plainKeys(areaMove.fields, {
    ...shapeNumbers,
    51: 'group',
    71: 'center',
    225: 'effectId',
    262: 'shape',
    276: 'inverted',
    280: 'ignoreParents',
    281: 'ignoreLinks',
    283: 'mirrored',
    341: 'priority',
    539: 'spareLeaders',
  }),
  ...zeroIfAbsent(areaMove.fields, shapeFactors),
  keyCodec(538, 'anchor', choices(anchors)),
];

const easingKeys = plainKeys(editArea.fields, { 242: 'easing', 243: 'easingRate' });

const sweepKeys = [
  ...areaKeys,
  ...easingKeys,
  ...plainKeys(areaMove.fields, { 248: 'outEasing', 249: 'outEasingRate', 261: 'easeOut' }),
];

/** The game prefers key 241 to key 287. */
const moveModeKeys = switchesCodec('mode', { 241: 'offset', 287: 'outwards' });

const hsvSpelling = spellingOf(hsvShift);
const SHIFTS = ['hue', 'saturation', 'value'] as const;

function readShift(pairs: ReadonlyMap<string, string>): Bag {
  const shift = hsvSpelling.parse(pairs.get('49') ?? '') as Bag;
  for (const name of SHIFTS) {
    const { min, max } = areaTint.fields[name];
    shift[name] = math.clamp(shift[name] as number, min, max);
  }
  return shift;
}

const tintShiftKeys: Codec = {
  keys: [49],
  read: (pairs, values) => void Object.assign(values, readShift(pairs)),
  write(values, pairs) {
    const given = Object.keys(hsvShift.fields).some((name) => values[name] !== undefined);
    if (given) pairs.set('49', hsvSpelling.format(values));
  },
};

const editable = Object.entries({
  ...shapeNumbers,
  ...shapeFactors,
  ...areaMoveNumbers,
  ...rotateNumbers,
  ...scaleNumbers,
  ...scaleFactors,
  ...fadeNumbers,
  ...fadeFactors,
  ...tintFactors,
});

/** Marks a setting that is not to change. One whose key is missing changes to 0. */
const UNCHANGED = -99;

interface Change {
  readonly setting?: string;
  readonly to?: number;
}

const changeKeys: Codec = {
  keys: [49, 278, ...editable.map(([key]) => key)],
  always: true,
  read(pairs, values) {
    const { min, max } = editArea.fields.changes.of.fields.to;
    const changes: Change[] = editable
      .map(([key, setting]) => ({ setting, to: math.clamp(toNumber(pairs.get(key)), min, max) }))
      .filter(({ to }) => to !== UNCHANGED);
    if (isOn(pairs.get('278'))) {
      const shift = readShift(pairs);
      changes.push(...SHIFTS.map((setting) => ({ setting, to: shift[setting] as number })));
    }
    values.changes = changes;
  },
  write(values, pairs) {
    const changes = (values.changes ?? []) as Change[];
    const wanted = Object.fromEntries(
      changes.map(({ setting = 'length', to = 0 }) => [setting, to]),
    );
    for (const [key, setting] of editable) {
      if (wanted[setting] !== 0) pairs.set(key, String(wanted[setting] ?? UNCHANGED));
    }
    if (SHIFTS.some((name) => name in wanted))
      pairs.set('278', '1').set('49', hsvSpelling.format(wanted));
  },
};

const editKeys = [
  ...plainKeys(editArea.fields, { 10: 'duration', 51: 'target', 355: 'byEffectId' }),
  ...easingKeys,
  changeKeys,
];

export const areaMappings: readonly TriggerMapping[] = [
  {
    id: 3006,
    trigger: areaMove,
    keys: [...sweepKeys, ...plainKeys(areaMove.fields, areaMoveNumbers), moveModeKeys],
  },
  {
    id: 3007,
    trigger: areaRotate,
    keys: [...sweepKeys, ...plainKeys(areaRotate.fields, rotateNumbers)],
  },
  {
    id: 3008,
    trigger: areaScale,
    keys: [
      ...sweepKeys,
      ...plainKeys(areaScale.fields, scaleNumbers),
      ...zeroIfAbsent(areaScale.fields, scaleFactors),
    ],
  },
  {
    id: 3009,
    trigger: areaFade,
    keys: [
      ...areaKeys,
      ...plainKeys(areaFade.fields, fadeNumbers),
      ...zeroIfAbsent(areaFade.fields, fadeFactors),
    ],
  },
  {
    id: 3010,
    trigger: areaTint,
    keys: [
      ...areaKeys,
      ...plainKeys(areaTint.fields, { 260: 'channel', 278: 'useHsv' }),
      ...zeroIfAbsent(areaTint.fields, tintFactors),
      switchesCodec('parts', { 65: 'base', 66: 'detail' }),
      tintShiftKeys,
    ],
  },
  // The game has one for each kind of area, but they differ only in what its editor shows.
  ...[3011, 3012, 3013, 3014, 3015].map((id) => ({ id, trigger: editArea, keys: editKeys })),
  { id: 3024, trigger: areaStop, keys: plainKeys(areaStop.fields, { 51: 'effectId' }) },
];
