import { channelFields } from 'tickwork/level';
import type { Level, LevelChannel } from 'tickwork/level';
import { songSettings } from 'tickwork/triggers';
import { specialChannels } from '../channels.ts';
import { sceneryFields } from '../scenery.ts';
import { settingsFields } from '../settings.ts';
import { isOn, plainKeys, rgbCodec, toNumber, within } from './codec.ts';
import type { Bag, Codec } from './codec.ts';
import { copyCodec } from './copy-codec.ts';
import { guidelinesCodec } from './guidelines.ts';
import { KeyTable } from './key-table.ts';

const { background, ground, line, object, line3d, player1, player2 } = specialChannels;

/** Version 1.9 has a key for each of these, from kS29. Before it, the first five had three each. */
const OLD_CHANNELS = [background, ground, line, object, 1, 2, 3, 4, line3d];
const OLDEST_COUNT = 5;

/** Without key 8 the game ignores the opacity, which old levels give as 0. */
const opacityCodec: Codec = {
  keys: [7, 8],
  read(pairs, values) {
    if (isOn(pairs.get('8'))) values.opacity = Math.min(Math.max(toNumber(pairs.get('7')), 0), 1);
  },
  write({ opacity }, pairs) {
    if (opacity !== undefined) pairs.set('7', String(opacity)).set('8', '1');
  },
};

function playerChannel(choice: string | undefined): number | undefined {
  return [undefined, player1, player2][toNumber(choice)];
}

const channelTable = new KeyTable(
  [
    rgbCodec([1, 2, 3]),
    ...plainKeys(channelFields, { 5: 'blending', 6: 'id', 10: 'hsv', 17: 'copyOpacity' }),
    opacityCodec,
    copyCodec(9, {
      keys: [4],
      read: (pairs) => playerChannel(pairs.get('4')),
    }),
  ],
  '_',
);

function readChannel(entry: string): Bag {
  return channelTable.read(entry.split('_'), { id: 0 });
}

function oldestChannel(pairs: ReadonlyMap<string, string>, index: number): Bag | undefined {
  const [red, green, blue] = [1, 2, 3].map((part) => `kS${index * 3 + part}`);
  if (index >= OLDEST_COUNT || ![red, green, blue].some((key) => pairs.has(key))) return undefined;
  const channel: Bag = {};
  rgbCodec([red, green, blue]).read(pairs, channel);
  const copy = playerChannel(pairs.get(`kS${16 + index}`));
  if (copy) channel.copy = copy;
  if (OLD_CHANNELS[index] === 1 && isOn(pairs.get('kA5'))) channel.blending = true;
  return channel;
}

function oldChannels(pairs: ReadonlyMap<string, string>): Bag[] {
  return OLD_CHANNELS.flatMap((id, index) => {
    const entry = pairs.get(`kS${29 + index}`);
    const channel = entry ? readChannel(entry) : oldestChannel(pairs, index);
    if (!channel) return [];
    const { foreign: _, id: _id, ...settings } = channel;
    return [{ id, ...settings }];
  });
}

/** Reads all three generations of colour list, and writes the newest. */
const channelsCodec: Codec = {
  keys: [
    'kA5',
    ...Array.from({ length: 38 }, (_, i) => `kS${i + 1}`).filter((key) => !/^kS2[1-8]$/.test(key)),
  ],
  read(pairs, values) {
    const entries = pairs
      .get('kS38')
      ?.split('|')
      .filter((entry) => entry !== '');
    // Each entry is kept whole, so that an untouched list is written back to the letter.
    const listed = entries?.map((entry) => Object.assign(readChannel(entry), { foreign: entry }));
    values.channels = listed ?? oldChannels(pairs);
  },
  write(values, pairs) {
    const channels = (values.channels ?? []) as Bag[];
    if (channels.length === 0) return;
    const entries = channels.map((channel) =>
      channelTable.write({ color: '#ffffff', ...channel }, true),
    );
    pairs.set('kS38', entries.map((entry) => `${entry.join('_')}|`).join(''));
  },
};

/** A start position has these keys too. */
export const startKeys = plainKeys(settingsFields, {
  kA2: 'mode',
  kA3: 'mini',
  kA4: 'speed',
  kA8: 'dual',
  kA11: 'upsideDown',
  kA20: 'reversed',
  kA28: 'mirrored',
  kA29: 'sideways',
});

const settingsKeys = [
  ...startKeys,
  ...plainKeys(settingsFields, {
    kA10: 'twoPlayer',
    kA22: 'platformer',
    kA27: 'multiRotation',
    kA31: 'squeeze',
    kA32: 'gravityFix',
    kA33: 'scaleFix',
    kA34: 'robotFix',
    kA36: 'spawnGroup',
    kA37: 'dynamicHeight',
    kA39: 'circleFix',
    kA40: 'modern',
    kA41: 'turningSolids',
    kA42: 'reverseSync',
    kA45: 'shortSlide',
  }),
];

const songKeys = plainKeys(songSettings, {
  kA13: 'songOffset',
  kA15: 'songFadeIn',
  kA16: 'songFadeOut',
  kA46: 'songPlaysOn',
});

const sceneryKeys = plainKeys(sceneryFields, {
  kA6: 'background',
  kA7: 'ground',
  kA17: 'groundLine',
  kA18: 'font',
  kA25: 'middleground',
});

const headerTable = new KeyTable([
  channelsCodec,
  ...[...settingsKeys, ...songKeys, guidelinesCodec, ...sceneryKeys].map((codec) =>
    within('settings', codec),
  ),
]);

export interface Header {
  readonly settings: Bag;
  readonly channels: LevelChannel[];
  readonly foreign?: string;
}

export function readHeader(text: string): Header {
  const empty = { settings: {}, channels: [] };
  return text === '' ? empty : (headerTable.read(text.split(','), empty) as unknown as Header);
}

export function writeHeader({ settings, channels, foreign }: Level): string {
  return headerTable.write({ settings, channels, foreign: foreign?.header }).join() || 'kA2,0';
}
