// Blocks, slabs, outlines and slopes. Each is drawn at the size of its hitbox.
import { specialChannels } from '../../channels.ts';
import { drawn, series } from './look.ts';
import type { Images, LookEntry } from './look.ts';

const { object } = specialChannels;

/** Alone, top, outer corner, inner corner, top of a pillar, pillar. */
const EDGES = ['tlrb', 't', 'tl', 'c', 'tlr', 'lr'];

function blocks(surface: string, ids: string, size = 30): Images {
  return series(
    EDGES.map((edges) => `block ${size} ${size} ${surface} ${edges}`),
    ids,
  );
}

/** A steep one and a gentle one. */
export function slopes(surface: string, ids: string, edges = 's'): Images {
  return series([`slope 30 30 ${surface} ${edges}`, `slope 60 30 ${surface} ${edges}`], ids);
}

export const solidLooks: readonly LookEntry[] = [
  ...drawn([5, 2, object], {
    1: 'block 30 30 plain shaded tlrb',
    195: 'block 15 15 plain shaded tlrb',
    40: 'block 30 14 plain shaded tlrb',
    369: 'block 30 14 plain shaded tb',
    370: 'block 30 14 plain shaded tlb',
    196: 'block 15 8 plain shaded tlrb',
    '62 65 66 68': 'block 30 16 plain black t',
    63: 'block 30 30 plain black tl',
    64: 'block 15 15 plain black c',
    '170-172 174 192': 'block 30 21 panel dark tlrb',
    '173 175': 'block 30 30 panel dark tlrb',
    176: 'block 14 21 plain dark tlrb',
    194: 'block 21 21 plain dark tlrb',
    197: 'block 22 21 plain dark tlrb',
    328: 'block 22 22 plain dark tlrb',
    329: 'block 43 22 plain dark tlrb',
    34: 'block 37 23 plain dark tlrb',
    143: 'block 30 30 rock dark tlrb',
    167: 'block 30 30 stripe dark clr',
    '168 169': 'block 30 30 diamond dark tlrb',
    ...blocks('grid dark', '83 2 3 4 6 7'),
    ...blocks('bevel dark', '69-72 74 75'),
    ...blocks('rivets dark', '76-78 0 81 82'),
    ...blocks('plain black', '90-93 95 96'),
    ...blocks('brick dark', '116-119 121 122'),
    ...blocks('stripe dark', '160-163 165 166'),
    ...blocks('plain bare', '0 0 1155 1158 1156 1157', 15),
    1154: 'block 15 1.5 plain base',
    '289 1743': 'slope 30 30 grid dark s',
    '291 1744': 'slope 60 30 grid dark s',
    '299 1745': 'slope 30 30 bevel dark s',
    '301 1746': 'slope 60 30 bevel dark s',
    '294 309 728 1747': 'slope 30 30 plain black s',
    '295 311 729 1748': 'slope 60 30 plain black s',
    '315 1749': 'slope 30 30 brick dark s',
    '317 1750': 'slope 60 30 brick dark s',
    '326 371 711': 'slope 30 30 plain dark s',
    '327 372 712': 'slope 60 30 plain dark s',
    '709 726': 'slope 30 30 plain grey s',
    '710 727': 'slope 60 30 plain grey s',
    ...slopes('rivets dark', '305 307'),
    ...slopes('stripe dark', '321 323'),
  }),
  ...drawn([5, 1, object], { 94: 'block 30 30 plain black' }),

  // Those with a colour of their own inside.
  ...drawn([5, 2, object, 1], {
    ...blocks('plain detail', '207-210 212 213'),
    ...blocks('grid detail', '247-250 252 253'),
    ...blocks('bevel detail', '255-258 260 261'),
    ...blocks('rivets detail', '263-265 0 267 268'),
    ...blocks('brick detail', '269-272 274 275'),
    254: 'block 30 30 grid detail clr',
    215: 'block 30 14 plain detail tlrb',
    219: 'block 15 8 plain detail tlrb',
    220: 'block 15 15 plain detail tlrb',
    1903: 'block 30 14 plain fading tlrb',
    1904: 'block 30 14 plain fading tb',
    1905: 'block 30 14 plain fading tlb',
    1910: 'block 15 15 plain fading tlrb',
    1911: 'block 15 8 plain fading tlrb',
    ...slopes('plain detail', '331 333'),
    ...slopes('grid detail', '337 339'),
    ...slopes('bevel detail', '343 345'),
    ...slopes('rivets detail', '349 351'),
    ...slopes('brick detail', '353 355'),
    ...slopes('panel detail', '483 484'),
    ...slopes('diamond detail', '492 493'),
    ...slopes('cross detail', '651 652'),
    ...slopes('smallBrick detail', '886 887'),
    ...slopes('plain fading', '1906 1907'),
  }),

  // Outlines, to lay over decoration.
  ...drawn([5, 3, object], {
    ...blocks('plain bare', '467 0 469 472 470 471'),
    473: 'block 30 30 plain bare k',
    474: 'block 30 30 plain bare w',
    661: 'block 15 15 plain bare tlrb',
    662: 'block 30 15 plain bare tlrb',
    663: 'block 30 15 plain bare tb',
    664: 'block 30 15 plain bare tlb',
    '665 1338': 'slope 30 30 plain bare s',
    '666 1339': 'slope 60 30 plain bare s',
    '468 475 1260': 'block 30 1.5 plain base',
    '1202 1262': 'block 30 3 plain base',
    '1220 1264': 'block 30 6 plain base',
    1227: 'block 30 7 plain base',
    ...series(
      ['30 10', '30 2', '15 2', '12 12', '17 17', '12 12', '15 10', '62 32', '32 32'].map(
        (size) => `block ${size} plain bare tlrb`,
      ),
      '1561-1569',
    ),
    1208: 'block 15 15 plain bare tlrb 3',
    ...series(
      ['tlrb', 'tl', 'tlr', 'c', 'k', 'w', 'tb'].map(
        (edges) => `block 30 30 plain bare ${edges} 3`,
      ),
      '1210 1203-1207 1209',
    ),
    ...series(
      ['tl', 'tlr', 'c', 'k', 'w', 'tb'].map((edges) => `block 30 30 plain bare ${edges} 6`),
      '1221-1226',
    ),
  }),

  // These can be glimpsed from afar, and are invisible by the time they matter.
  ...drawn([5, 2, object], {
    146: 'ghost block 30 30 plain shaded tlrb',
    147: 'ghost block 30 14 plain shaded tlrb',
    204: 'ghost block 15 8 plain shaded tlrb',
    206: 'ghost block 15 15 plain shaded tlrb',
    673: 'ghost slope 30 30 plain shaded s',
    674: 'ghost slope 60 30 plain shaded s',
  }),
];
