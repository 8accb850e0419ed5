import { math } from 'tickwork';
import { activationFields, Linked } from 'tickwork/triggers';
import { LAST_CHANNEL, specialChannels } from '../channels.ts';
import { animationFields } from '../scenery.ts';
import { dashObjectFields } from '../settings.ts';
import { isOn, keyCodec, plainKeys, spellingOf, switchesCodec, toNumber, within } from './codec.ts';
import type { Codec } from './codec.ts';

const { player1, player2, lightBackground, line3d } = specialChannels;

/** What each value of key 19, from before there were free channels, stands for. */
const OLD_COLORS = [0, player1, player2, 1, 2, lightBackground, 3, 4, line3d];

const float = spellingOf('f32');

const scaleCodec: Codec = {
  keys: [32, 128, 129],
  read(pairs, values) {
    for (const [key, name] of [
      ['128', 'scaleX'],
      ['129', 'scaleY'],
    ]) {
      // To the game, a scale of 0 is one that was not given.
      const scale = float.parse(pairs.get(key) ?? '') || float.parse(pairs.get('32') ?? '');
      if (scale) values[name] = scale;
    }
  },
  write({ scaleX, scaleY }, pairs) {
    if (scaleX !== undefined) pairs.set('128', String(scaleX));
    if (scaleY !== undefined) pairs.set('129', String(scaleY));
  },
};

/** A skewed object has an angle for each axis instead of one rotation. */
const rotationCodec: Codec = {
  keys: [6, 131, 132],
  read(pairs, values) {
    const [ofY, ofX] = ['131', '132'].map((key) => float.parse(pairs.get(key) ?? '') as number);
    const plain = pairs.get('6');
    if (ofX !== ofY) Object.assign(values, { rotation: ofX, skew: float.parse(String(ofY - ofX)) });
    else if (plain !== undefined || ofX !== 0) values.rotation = float.parse(plain ?? String(ofX));
  },
  write({ rotation, skew }, pairs) {
    const angle = (rotation ?? 0) as number;
    if (skew) pairs.set('131', String(angle + (skew as number))).set('132', String(angle));
    else if (rotation !== undefined) pairs.set('6', String(angle));
  },
};

const channelsCodec: Codec = {
  keys: [19, 21, 22],
  read(pairs, values) {
    const old = OLD_COLORS[toNumber(pairs.get('19'))];
    for (const [key, name] of [
      ['21', 'channel'],
      ['22', 'detailChannel'],
    ]) {
      const channel = math.clamp(Math.trunc(toNumber(pairs.get(key))), 0, LAST_CHANNEL);
      if (channel) values[name] = channel;
    }
    if (old) values.oldChannel = old;
  },
  write({ channel, detailChannel, oldChannel }, pairs) {
    if (channel) pairs.set('21', String(channel));
    if (detailChannel) pairs.set('22', String(detailChannel));
    if (oldChannel) pairs.set('19', String(Math.max(0, OLD_COLORS.indexOf(oldChannel as number))));
  },
};

function hsvCodec(switchKey: string, valueKey: string, name: 'hsv' | 'detailHsv'): Codec {
  const spelling = spellingOf(dashObjectFields[name]);
  return {
    keys: [switchKey, valueKey],
    read(pairs, values) {
      const text = pairs.get(valueKey);
      if (text && isOn(pairs.get(switchKey))) values[name] = spelling.parse(text);
    },
    write(values, pairs) {
      if (values[name]) pairs.set(switchKey, '1').set(valueKey, spelling.format(values[name]));
    },
  };
}

/** The game's layers are the odd numbers from -5 to 11, and its 0 means the type's own. */
const layerCodec = keyCodec(24, 'layer', {
  parse: (text) => math.clamp(Math.trunc(toNumber(text)), -128, 127) || undefined,
  format: String,
});

/** The keys that mean the same on every object. */
export const commonKeys: readonly Codec[] = [
  ...plainKeys(dashObjectFields, {
    2: 'x',
    3: 'y',
    4: 'flipX',
    5: 'flipY',
    20: 'editorLayer',
    25: 'order',
    57: 'groups',
    61: 'secondEditorLayer',
    103: 'highDetail',
    121: 'noTouch',
    135: 'hidden',
    274: 'parentOf',
    511: 'extendedCollision',
  }),
  ...plainKeys(Linked.fields, { 34: 'pivot', 108: 'link', 279: 'leader' }).map((codec) =>
    within('linked', codec),
  ),
  rotationCodec,
  scaleCodec,
  layerCodec,
  channelsCodec,
  hsvCodec('41', '43', 'hsv'),
  hsvCodec('42', '44', 'detailHsv'),
  ...[
    switchesCodec('by', { 11: 'touch', 62: 'spawn' }),
    ...plainKeys(activationFields, {
      87: 'multi',
      115: 'order',
      170: 'lane',
      284: 'shared',
      534: 'controlId',
    }),
  ].map((codec) => within('activation', codec)),
];

/** The keys of an object's looks. A kind may give any of them a meaning of its own instead. */
export const lookKeys: readonly Codec[] = [
  ...plainKeys(dashObjectFields, {
    64: 'noFade',
    67: 'noEnter',
    96: 'noGlow',
    116: 'noEffects',
    343: 'enterChannel',
    372: 'noBeat',
  }),
  ...plainKeys(animationFields, {
    97: 'spin',
    98: 'noSpin',
    106: 'randomStart',
    107: 'speed',
    122: 'useSpeed',
    123: 'onTrigger',
    126: 'noRest',
    127: 'noShine',
    214: 'onlyIfActive',
    462: 'frame',
    592: 'playOn',
  }).map((codec) => within('animation', codec)),
];
