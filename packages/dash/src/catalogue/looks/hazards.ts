// What kills. As in the game, each is drawn a little larger than its hitbox.
import { specialChannels } from '../../channels.ts';
import { drawn, series } from './look.ts';
import type { Images, LookEntry } from './look.ts';

const { object, black, white, lighter } = specialChannels;

/** Full, flat, small and tiny. */
export function spikes(tone: string, ids: string, prefix = ''): Images {
  return series(
    ['30 30', '30 14', '20 19', '13 12'].map((size) => `${prefix}spike ${size} ${tone}`),
    ids,
  );
}

/** The same thorns come in black and, under later ids, in a colour. */
const THORNS: readonly (readonly [shape: string, inBlack: number, inColor: number])[] = [
  ['thorns 30 27 jagged', 9, 1715],
  ['thorns 30 15 jagged', 365, 1716],
  ['thorns 30 18 wavy', 61, 1719],
  ['thorns 30 10 wavy', 368, 1722],
  ['thorns 30 18 leftMound', 243, 1720],
  ['thorns 30 17 rightMound', 244, 1721],
  ['thorns 30 13 toothed', 421, 1725],
  ['thorns 30 11 leftMound', 422, 1726],
  ['thorns 15 13 toothed', 768, 1727],
  ['thorns 30 18 round', 446, 1728],
  ['thorns 26 18 leftMound', 447, 1729],
  ['thorns 30 15 square', 667, 1730],
  ['thorns 8 8 flat', 720, 1731],
  ['thorns 30 30 square', 989, 1732],
  ['thorns 8 8 square', 991, 1733],
  ['thornSlope 30 18 jagged', 363, 1717],
  ['thornSlope 60 18 jagged', 364, 1718],
  ['thornSlope 30 16 wavy', 366, 1723],
  ['thornSlope 60 16 wavy', 367, 1724],
];

/** Large, medium and small, by their radii. */
function saws(style: string, radii: readonly number[], ids: string): Images {
  return series(
    radii.map((radius) => `${style} ${radius}`),
    ids,
  );
}

export const hazardLooks: readonly LookEntry[] = [
  ...drawn([5, 2, object], {
    ...spikes('shaded', '8 39 103 392'),
    ...spikes('shaded', '144 205 145 459', 'ghost '),
    ...spikes('glass', '177-179'),
    135: 'thorns 44 50 jagged black',
    1711: 'thorns 47 50 jagged base',
    1712: 'thorns 45 56 jagged base',
    1713: 'thorns 39 50 jagged base',
    1714: 'thorns 38 41 jagged base',
  }),
  ...drawn([5, 2, object, 1], spikes('detail', '216-218 458')),
  ...THORNS.flatMap(([shape, inBlack, inColor]) => [
    ...drawn([5, 2, object], { [inBlack]: `${shape} black` }),
    ...drawn([5, 2, black], { [inColor]: `${shape} base` }),
  ]),
  ...drawn([5, 2, black], { 919: 'thorns 30 14 round base' }),

  ...drawn([5, 1, object], {
    ...saws('saw toothed black', [42, 30, 19], '88 89 98'),
    ...saws('saw toothed outlined', [42, 30, 20], '186-188'),
    ...saws('ghost saw toothed outlined', [42, 30, 20], '740-742'),
    ...saws('saw bladed outlined', [36, 29, 18], '183-185'),
  }),
  ...drawn([5, 1, black], saws('saw toothed base', [42, 30, 19], '1705-1707')),
  ...drawn([5, 1, object, 1], {
    ...saws('saw spiked blackWithHub', [42, 29, 21], '397-399'),
    ...saws('saw geared blackWithHub', [40, 26, 19], '675-677'),
    ...saws('saw bladed detail', [40, 24], '1619 1620'),
    '1701-1703': 'saw spiked detail 14',
  }),
  ...drawn([5, 0, object, 1], saws('saw geared detail', [40, 26, 18], '678-680')),
  ...drawn([5, 1, black, 1], saws('saw spiked baseWithHub', [42, 29, 21], '1708-1710')),
  ...drawn([5, 1, object, black], saws('saw geared detail', [40, 26, 19], '1734-1736')),
  ...drawn([3, 9, 1, lighter], { 1582: 'saw bladed baseWithHub 13' }),
  ...drawn([5, 2, black, white], {
    918: 'monster biter 32',
    1584: 'monster bat 22',
    2012: 'monster urchin 22',
    1327: 'beast 15',
    1328: 'beast 18',
  }),
];
