import {
  collectable,
  count,
  instantCount,
  itemCompare,
  itemEdit,
  persistentItem,
  pickup,
} from 'tickwork/triggers';
import { choices, isOn, keyCodec, plainKeys, spellingOf, toNumber } from '../codec.ts';
import type { Codec } from '../codec.ts';
import { zeroIfAbsent } from './mapping.ts';
import type { TriggerMapping } from './mapping.ts';

const PICKUP_MODES = ['add', 'multiply', 'divide'];

/** Setting is a switch of its own, which only counts while the mode is adding. */
const pickupModeCodec: Codec = {
  keys: [88, 139],
  read(pairs, values) {
    const mode = PICKUP_MODES[toNumber(pairs.get('88'))] ?? 'add';
    if (mode !== 'add') values.mode = mode;
    else if (isOn(pairs.get('139'))) values.mode = 'set';
  },
  write({ mode }, pairs) {
    const number = PICKUP_MODES.indexOf(mode as string);
    if (mode === 'set') pairs.set('139', '1');
    else if (number > 0) pairs.set('88', String(number));
  },
};

/** Older levels choose between counting and switching with key 79. */
const collectableModeCodec: Codec = {
  keys: [79, 381, 382],
  read(pairs, values) {
    const old = toNumber(pairs.get('79'));
    if (old === 1 || isOn(pairs.get('381'))) values.counts = true;
    if (old === 2 || isOn(pairs.get('382'))) values.switches = true;
  },
  write({ counts, switches }, pairs) {
    if (counts) pairs.set('381', '1');
    if (switches) pairs.set('382', '1');
  },
};

export const collectableKeys: readonly Codec[] = [
  collectableModeCodec,
  ...plainKeys(collectable.fields, {
    51: 'group',
    56: 'activate',
    78: 'subtract',
    80: 'item',
    383: 'points',
    440: 'particles',
    463: 'noAnimation',
  }),
];

const operation = choices({ 1: 'add', 2: 'subtract', 3: 'multiply', 4: 'divide' });
const kinds = { 1: 'item', 2: 'timer', 3: 'points' };

function optionalKind(key: number, name: string): Codec {
  const spelling = spellingOf(itemEdit.fields.firstKind);
  return keyCodec(key, name, spelling, { means: 'none', fieldDefault: 'item' });
}

export const itemMappings: readonly TriggerMapping[] = [
  {
    id: 1817,
    trigger: pickup,
    keys: [
      ...plainKeys(pickup.fields, { 77: 'count', 80: 'item' }),
      ...zeroIfAbsent(pickup.fields, { 449: 'factor' }),
      pickupModeCodec,
    ],
  },
  {
    id: 1611,
    trigger: count,
    keys: plainKeys(count.fields, {
      51: 'group',
      56: 'activate',
      77: 'target',
      80: 'item',
      104: 'repeat',
    }),
  },
  {
    id: 1811,
    trigger: instantCount,
    keys: plainKeys(instantCount.fields, {
      51: 'group',
      56: 'activate',
      77: 'target',
      80: 'item',
      88: 'is',
    }),
  },
  {
    id: 3619,
    trigger: itemEdit,
    keys: [
      ...plainKeys(itemEdit.fields, {
        51: 'target',
        80: 'first',
        95: 'second',
        480: 'apply',
        485: 'valueRounding',
        486: 'resultRounding',
        578: 'valueSign',
        579: 'resultSign',
      }),
      ...zeroIfAbsent(itemEdit.fields, { 479: 'factor' }),
      optionalKind(476, 'firstKind'),
      optionalKind(477, 'secondKind'),
      keyCodec(478, 'targetKind', choices(kinds)),
      keyCodec(481, 'combine', operation),
      keyCodec(482, 'scale', choices({ 3: 'multiply', 4: 'divide' })),
    ],
  },
  {
    id: 3620,
    trigger: itemCompare,
    keys: [
      ...plainKeys(itemCompare.fields, {
        51: 'ifTrue',
        71: 'ifFalse',
        80: 'first',
        95: 'second',
        482: 'is',
        484: 'tolerance',
        485: 'firstRounding',
        486: 'secondRounding',
        578: 'firstSign',
        579: 'secondSign',
      }),
      ...zeroIfAbsent(itemCompare.fields, { 479: 'firstModifier', 483: 'secondModifier' }),
      keyCodec(476, 'firstKind', choices({ ...kinds, 4: 'mainTime', 5: 'attempts' })),
      optionalKind(477, 'secondKind'),
      keyCodec(480, 'firstOperation', operation),
      keyCodec(481, 'secondOperation', operation),
    ],
  },
  {
    id: 3641,
    trigger: persistentItem,
    keys: plainKeys(persistentItem.fields, {
      80: 'item',
      491: 'persistent',
      492: 'all',
      493: 'reset',
      494: 'timer',
    }),
  },
];
