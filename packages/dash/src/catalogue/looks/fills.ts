// Decoration that fills space: the faces of blocks and slopes, plain shapes, and glows.
import { specialChannels } from '../../channels.ts';
import { spikes } from './hazards.ts';
import { drawn, series } from './look.ts';
import type { Images, LookEntry } from './look.ts';
import { slopes } from './solids.ts';

const { object, black, lightBackground, lighter, line3d } = specialChannels;

function ramps(surface: string, ids: string): Images {
  return slopes(surface, ids, '-');
}

/** Every set of pieces that give blocks depth has these nine, in this order. */
const DEPTH_PIECES = 'start middle half end nook corner halfStart gentle steep'.split(' ');

function depth(tone: string, firstIds: readonly number[]): Images {
  const pieces = DEPTH_PIECES.map((piece) => `depth ${piece} ${tone}`);
  const sets = firstIds.map((id) => series(pieces, `${id}-${id + pieces.length - 1}`));
  return Object.assign({}, ...sets);
}

export const fillLooks: readonly LookEntry[] = [
  ...drawn([1, -7, object], {
    '5 502': 'block 30 30 grid dark',
    73: 'block 30 30 bevel dark',
    80: 'block 30 30 rivets dark',
    120: 'block 30 30 brick dark',
    245: 'block 30 15 brick dark',
    246: 'block 15 15 plain dark',
    '164 324 325 358 737 1140-1147 1149-1153': 'block 30 30 stripe dark',
    '193 1148': 'block 30 30 plain dark',
    '476 669 738 1090': 'block 30 30 plain shadow',
    668: 'block 30 15 plain shadow',
    671: 'block 20 30 plain shadow',
    '658 955 976': 'block 30 30 plain base',
    656: 'block 30 15 plain base',
    653: 'block 15 15 plain base',
    722: 'block 30 30 plain grey',
    723: 'block 30 15 plain grey',
    724: 'block 15 15 plain grey',
    '659 905 911 1045 1186': 'block 30 30 plain slate',
    655: 'block 30 15 plain slate',
    654: 'block 15 15 plain slate',
    734: 'block 30 30 plain black',
    735: 'block 30 15 plain black',
    736: 'block 15 15 plain black',
    '1738 1742': 'block 30 30 checks faint',
    1737: 'block 30 15 checks faint',
    1740: 'block 20 30 checks faint',
    '713 1043': 'slope 30 30 plain base -',
    714: 'slope 60 30 plain base -',
    ...ramps('grid dark', '681 682'),
    ...ramps('bevel dark', '683 684'),
    ...ramps('rivets dark', '685 686'),
    ...ramps('brick dark', '689 690'),
    ...ramps('stripe dark', '691 692'),
    ...ramps('plain slate', '715 716'),
    ...ramps('plain grey', '730 731'),
    ...ramps('plain black', '732 733'),
    1187: 'slope 30 30 plain slate -',
    1188: 'slope 60 30 plain slate -',
    ...depth('dark', [515, 524, 533, 542, 551, 560, 569]),
  }),
  ...drawn([3, 10, object], ramps('plain black', '687 688')),
  ...drawn([1, -7, 1], {
    211: 'block 30 30 plain base',
    '251 1820 1821 1823-1828': 'block 30 30 grid base',
    259: 'block 30 30 bevel base',
    266: 'block 30 30 rivets base',
    273: 'block 30 30 brick base',
    277: 'block 30 15 brick base',
    278: 'block 15 15 plain base',
    ...ramps('plain base', '693 694'),
    ...ramps('grid base', '695 696'),
    ...ramps('bevel base', '697 698'),
    ...ramps('rivets base', '699 700'),
    ...ramps('brick base', '701 702'),
  }),
  ...drawn([1, -7, object, 1], {
    '477-482': 'block 30 30 panel inlaid',
    '485-491': 'block 30 30 diamond inlaid',
    '641-650 739 1076': 'block 30 30 cross inlaid',
    '807-825': 'block 30 30 rivets inlaid',
    '1431-1433 1461-1464 1861-1872 1874-1877 1882-1885': 'block 30 30 rock veined',
    '1873 1878-1881': 'block 30 30 plank veined',
    '952 974 975': 'turf 30 30',
    967: 'turf 30 16',
    '1348-1351 1434-1437': 'shape boulders 30 30',
    '1510-1512': 'shape boulders 26 26',
    ...ramps('panel inlaid', '703 704'),
    ...ramps('diamond inlaid', '705 706'),
    ...ramps('cross inlaid', '707 708'),
  }),
  ...drawn([1, -7, object, lighter], {
    '867-872 1266 1267': 'block 30 30 brick base',
    '873 891': 'block 30 15 brick base',
    874: 'block 15 15 plain base',
    '880 881 884 885 1062 1159-1161': 'block 30 30 smallBrick base',
    '882 883': 'block 22 30 smallBrick base',
    '890 1247-1255': 'block 30 30 bevel base',
    ...ramps('brick base', '877 878'),
    ...ramps('smallBrick base', '888 889'),
    ...ramps('bevel base', '895 896'),
    1471: 'thorns 30 12.5 round base',
  }),
  ...drawn([1, -9, 2], { '1352-1355 1442-1444 1513-1515': 'block 30 30 plain base' }),
  ...drawn([1, -7, object], { '841-848 1082-1089': 'block 30 30 frame hollow' }),
  ...drawn([1, -8, lightBackground], {
    '1099 1112 1118': 'block 24.5 24.5 plain base',
    '1100 1101': 'block 24 22.5 plain base',
    '1102 1103 1116': 'block 20 25 plain base',
    1111: 'block 24 8 plain base',
    1114: 'block 30 18 plain base',
    '1104 1117': 'block 18 18 plain base',
  }),
  ...drawn([3, 9, lightBackground], {
    '279 1228': 'block 30 30 plain faint',
    280: 'block 30 30 grid faint',
    281: 'block 30 30 rivets faint',
    282: 'block 30 30 bevel faint',
    233: 'block 30 30 brick faint',
    234: 'block 30 15 brick faint',
    235: 'block 15 15 plain faint',
    1753: 'block 30 1 plain base',
    1757: 'block 15 1 plain base',
    1756: 'block 4 30 plain base',
    1754: 'glowLine 30 1',
  }),
  ...drawn([3, -5, 1], { 916: 'block 15 15 plain base', 917: 'block 7.5 7.5 plain base' }),
  // Single pixels, whose size in a level comes from their scale.
  ...drawn([3, 9, 1], { '3092-3097': 'block 1 1 plain base' }),
  ...drawn([-1, -5, 1], {
    '2943-2951': 'block 30 30 plain base',
    '2952-2960': 'block 15 15 plain base',
  }),
  ...drawn([1, -5, 1], {
    '2703 2704': 'block 30 30 plain base',
    '2838-2841': 'block 15 15 plain base',
  }),
  ...drawn([5, 10, object], { 1191: 'block 30 8 plain base', 1195: 'block 15 15 plain base' }),

  ...drawn([3, -6, line3d], depth('line', [506])),
  ...drawn([1, -6, 3], depth('base', [578, 587, 596, 614])),
  ...drawn([1, -6, 3], depth('faint', [605])),

  ...drawn([1, -4, object], spikes('shadow plain', '191 198 199 393')),
  ...drawn([1, -4, black], spikes('base plain', '1889-1892')),
  ...drawn(
    [1, 5, 1],
    series(
      [30, 20, 15, 10].map((size) => `spike ${size} ${size} base plain`),
      '3034-3037',
    ),
  ),

  ...drawn(
    [1, 8, 1],
    series(
      ['24 24.5', '15 15.5', '10 10.5'].map((size) => `spike ${size} sheen plain`),
      '3042-3044',
    ),
  ),

  ...drawn([1, 9, 1], {
    ...series(['glow 30 10', 'glow 30 20', 'glow 30 30'], '1008 503 1011'),
    ...series(['glow 15 10', 'glow 15 20', 'glow 15 30'], '1292 1291 1293'),
    ...series(['glowFan 10 90', 'glowFan 20 90', 'glowFan 30 90'], '1009 504 1012'),
    ...series(['glowFan 10 45', 'glowFan 20 45', 'glowFan 30 45'], '1271 1273 1269'),
    ...series(['glowFan 10 26.6', 'glowFan 20 26.6', 'glowFan 30 26.6'], '1272 1274 1270'),
    ...series(['glowNook 15 10', 'glowNook 30 20', 'glowNook 30 30'], '1010 505 1013'),
    ...series(['glowSlope 30 10', 'glowSlope 30 20', 'glowSlope 30 30'], '1760 1758 1762'),
    ...series(['glowSlope 60 10', 'glowSlope 60 20', 'glowSlope 60 30'], '1761 1759 1763'),
    ...series(['glowBall 20', 'glowBall 40', 'glowBall 60'], '1887 1886 1888'),
  }),
];
