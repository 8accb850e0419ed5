// What the player lands on or dies by. The sizes are the game's: see docs/dash-physics.md for sources.
import { plainKeys } from '../formats/codec.ts';
import { Surface } from '../player/collision/components.ts';
import { idsIn } from './kind.ts';
import type { Hitbox, KindEntry, Role } from './kind.ts';

type Boxes = readonly (readonly [width: number, height: number, ids: string, offsetX?: number])[];

const BLOCKS: Boxes = [
  [62, 32, '1568'],
  [43, 22, '329'],
  [37, 23, '34'],
  [32, 32, '1569'],
  [
    30,
    30,
    `1-4 6 7 63 69-72 74-78 81-83 90-96 116-119 121 122 146 160-163 165-169 173 175 207-210
    212 213 247-250 252-258 260 261 263-265 267-272 274 275 467 469-471 1203 1204 1209 1210
    1221 1222 1226`,
  ],
  [30, 21, '170-172 174 192'],
  [30, 16, '62 65 66 68'],
  [30, 15, '662-664'],
  [30, 14, '40 147 215 369 370 1903-1905'],
  [30, 10, '1561'],
  [30, 7, '1227'],
  [30, 6, '1220 1264'],
  [30, 3, '1202 1262'],
  [30, 2, '1562'],
  [30, 1.5, '468 475 1260'],
  [27, 2, '1340'],
  [25, 3, '1343'],
  [22, 22, '328'],
  [22, 21, '197'],
  [21, 21, '194'],
  [17, 17, '1565'],
  [15, 15, '64 195 206 220 661 1155-1157 1208 1910'],
  [15, 10, '1567'],
  [15, 8, '196 204 219 1911'],
  [15, 2, '1563'],
  [15, 1.5, '1154'],
  [14, 21, '176'],
  [12, 12, '1564 1566'],
];

const SLOPES: Boxes = [
  [
    60,
    30,
    `291 295 301 307 311 317 323 327 333 339 345 351 355 372 484 493 652 666 674 710 712
    727 729 887 1339 1342 1345 1744 1746 1748 1750 1907`,
  ],
  [
    30,
    30,
    `289 294 299 305 309 315 321 326 331 337 343 349 353 371 483 492 651 665 673 709 711 726
    728 886 1338 1341 1344 1743 1745 1747 1749 1906`,
  ],
];

const SPIKES: Boxes = [
  [25, 6, '919'],
  [14.1, 20, '135 1711'],
  [13.5, 22.4, '1712'],
  [11.7, 20, '1713'],
  [11.4, 16.4, '1714'],
  [8, 15, '1328'],
  [8, 8, '1327 1584'],
  [9, 12, '989 1732'],
  [9, 10.8, '9 1715'],
  [9, 7.2, '61 446 1719 1728'],
  [9, 6, '365 667 1716 1730'],
  [9, 5.2, '421 1725'],
  [9, 4, '368 1722'],
  [6, 12, '8 144 177 216'],
  [6, 7.2, '243 1720', -5],
  [6, 6.8, '244 1721', 5],
  [6, 6.4, '178'],
  [6, 5.6, '39 205 217'],
  [6, 4.4, '422 1726', -5],
  [5.2, 7.2, '447 1729', -5],
  [4.5, 5.2, '768 1727'],
  [4, 8, '179'],
  [4, 7.6, '103 145 218'],
  [2.6, 4.8, '392 458 459'],
  [2.4, 3.2, '720 991 1731 1733'],
];

const SPIKED_SLOPES: Boxes = [
  [60, 30, '364 367 1718 1724'],
  [30, 30, '363 366 1717 1723'],
];

const SAWS: readonly (readonly [radius: number, ids: string])[] = [
  [32.3, '88 186 740 1705'],
  [32, '675 1734'],
  [30.4, '678'],
  [28.9, '397 1708'],
  [25, '1619'],
  [24, '918'],
  [21.96, '187 741'],
  [21.6, '89 1706'],
  [20.4, '184'],
  [18.54, '679'],
  [17.51, '676 1735'],
  [17.44, '398 1709'],
  [15.66, '183'],
  [15, '1620 2012'],
  [12.9, '399 1710'],
  [12.6, '188 742'],
  [12.48, '677 1736'],
  [12, '98 1707'],
  [10.8, '680'],
  [6, '1701-1703'],
  [4, '1582 1583'],
  [2.85, '185'],
];

/** The ones that a level written by hand is most likely to want. */
const NAMES: Readonly<Record<number, string>> = {
  1: 'block',
  40: 'slab',
  8: 'spike',
  39: 'flatSpike',
  103: 'smallSpike',
  9: 'thorns',
  143: 'breakableBlock',
  289: 'slope',
  291: 'gentleSlope',
  1717: 'spikedSlope',
  3610: 'damageSquare',
  3611: 'damageCircle',
  88: 'largeSaw',
  89: 'saw',
  98: 'smallSaw',
};

const surface = {
  options: Surface.fields,
  component: Surface,
  keys: plainKeys(Surface.fields, {
    134: 'passable',
    136: 'nonStickX',
    137: 'ice',
    193: 'grip',
    289: 'nonStickY',
    356: 'scaleStick',
    446: 'material',
    495: 'extraSticky',
    496: 'noBoostY',
    509: 'noBoostX',
  }),
};

function boxes(category: string, role: Role, table: Boxes, traits?: Partial<Hitbox>): KindEntry[] {
  return table.flatMap(([width, height, ids, offsetX]) =>
    idsIn(ids).map((id) => ({
      id,
      name: NAMES[id],
      category,
      role,
      hitbox: { width, height, offsetX, ...traits },
      ...(role === 'hazard' ? {} : surface),
    })),
  );
}

export const terrain: readonly KindEntry[] = [
  ...boxes('block', 'solid', BLOCKS),
  ...boxes('block', 'solid', [[30, 30, '143']], { breakable: true }),
  ...boxes('slope', 'slope', SLOPES),
  ...boxes('spike', 'hazard', SPIKES),
  ...boxes('spikedSlope', 'slope', SPIKED_SLOPES, { deadly: true }),
  ...boxes('damage', 'hazard', [[30, 30, '3610']], { approximate: true }),
  ...boxes('damage', 'hazard', [[30, 30, '3611']], { approximate: true, round: true }),
  ...SAWS.flatMap(([radius, ids]) =>
    idsIn(ids).map((id): KindEntry => {
      const hitbox = { width: radius * 2, height: radius * 2, round: true };
      return { id, name: NAMES[id], category: 'saw', role: 'hazard', hitbox };
    }),
  ),
];
