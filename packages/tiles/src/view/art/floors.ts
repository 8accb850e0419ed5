import { NORTH } from '../../board/directions.ts';
import { slopes } from '../../families/floors/gradient.ts';
import { box, disc, GOLD, shade, square, TILE } from './brush.ts';
import type { Brush } from './brush.ts';
import { all, looping, readOpening, readVariant } from './design.ts';
import type { Design, Designs, Read } from './design.ts';
import { paintEyes } from './emblems.ts';
import { cover } from './textures.ts';
import type { Material } from './textures.ts';

const LAWN: Material = ['grass', '#4f8f45'];
const VOID = '#050409';

const MATERIALS: Readonly<Record<string, Material>> = {
  'space space-force': ['stars', '#10143a'],
  'ice ice_001': ['ice', '#a9d8ec'],
  bluegreenx: ['diamonds', '#4fa5a0'],
  red: ['plain', '#a8504a'],
  dunes: ['ripples', '#d2b27a'],
  stone: ['veins', '#8f918c'],
  floor_001: ['mosaic', '#a08f78'],
  light: ['slab', '#d8d2bd'],
  nomouse: ['stripes', '#77809a'],
  woven_orange: ['weave', '#cf8440'],
  inverse: ['diamonds', '#65558c'],
  inverse2: ['diamonds', '#b9a9db'],
  black: ['slab', '#34343f'],
  white: ['slab', '#d9d9de'],
  trigger: ['tiles', '#858c93'],
  darkgray: ['slab', '#55575f'],
  lightgray: ['slab', '#b0b2b8'],
  'metal metal1': ['plate', '#7f8b99'],
  metal2: ['plate', '#8a95a1'],
  metal3: ['plate', '#748190'],
  metal4: ['plate', '#85909a'],
  metal5: ['plate', '#7a8a94'],
  metal6: ['plate', '#8890a2'],
  normal: ['slab', '#9b9c98'],
  normal_x: ['diamonds', '#9b9c98'],
  gravel: ['pebbles', '#8d8880'],
  brick: ['bricks', '#a56a55'],
  leaves: LAWN,
  leavesb: ['grass', '#3f7a42'],
  springboard: ['studs', '#7f9a8b'],
  concrete: ['grain', '#9a978f'],
  bluegray: ['tiles', '#71849f'],
  bumps: ['studs', '#8c8378'],
  rough_medium: ['grain', '#7d8a78'],
  hay: ['straw', '#c2a552'],
  himalaya: ['veins', '#7d9cc0'],
  gray: ['slab', '#7c7e84'],
  plank: ['planks', '#96764f'],
  sand: ['grain', '#d0bb8a'],
  bluegreen: ['tiles', '#4d8f8f'],
  tigris: ['veins', '#c9a06b'],
  'samba samba1': ['planks', '#bd9a72'],
  samba2: ['boards', '#bd9a72'],
  sahara: ['tiles', '#d6b273'],
  marble: ['veins', '#c9bdb0'],
  'wood wood1': ['planks', '#ad7f4c'],
  wood2: ['boards', '#ad7f4c'],
  'stwood stwood1': ['planks', '#94622f'],
  stwood2: ['boards', '#94622f'],
  rock: ['cobbles', '#827d76'],
  woven: ['weave', '#a9a18c'],
  rough_slow: ['pebbles', '#6e6252'],
  rough: ['grain', '#8b857a'],
  'rough-blue': ['grain', '#5872a8'],
  'rough-red': ['grain', '#ab5c52'],
  mortar: ['cobbles', '#a59f90'],
};

/** One of four pictures, by its place, so that a wide floor shows no pattern. */
const readPlace: Read = ({ cell }, look) => {
  look.variant = Math.imul(cell ^ (cell >> 3), 0x9e3779b1) >>> 30;
};

/** Whether solid ground lies to the north, whose bank is then seen. */
const readBank: Read = ({ board, cell }, look) => {
  const above = board.floorAt(board.step(cell, NORTH));
  look.isOn = !!above && !above.family.depth && !BANKLESS.has(above.kind.name);
};

const BANKLESS = new Set(
  ['abyss_fake', 'bridge', 'bridge-open', 'bridge-closed', 'space', 'space-force'].map(
    (name) => `fl-${name}`,
  ),
);

function paintAbyss(b: Brush, hasBank: boolean): void {
  b.fill(TILE, VOID);
  if (hasBank) b.fill(box(-16, -16, 32, 11), b.ramp(0, -16, 0, -5, '#3d3846', '#17141d', VOID));
}

const abyss: Design = { read: readBank, paint: (b, { isOn }) => paintAbyss(b, isOn) };

function surfaced(material: Material): Design {
  return { read: readPlace, paint: (b) => cover(b, material) };
}

/** The edges and corners of a lawn, which lie on paler ground. */
const LAWN_EDGES = {
  c: 'M-16 -16H16Q16 16 -16 16z',
  d: 'M-16 -16H16V16Q16 -16 -16 -16zM-16 -16H4Q-14 -14 -16 4z',
  e: 'M-16 -16H16V2Q0 6 -16 2z',
};

function lawnEdges(): [string, Design][] {
  return Object.entries(LAWN_EDGES).flatMap(([letter, path]) =>
    [1, 2, 3, 4].map((turn): [string, Design] => [
      `fl-leaves${letter}${turn}`,
      {
        paint: (b) =>
          cover(b, ['grass', '#5f9b4c']).turned(turn * 90, () =>
            b.inside(path, () => cover(b, LAWN)),
          ),
      },
    ]),
  );
}

/** The first variant that pushes but looks flat. */
const FLAT_SLOPES = 20;

/** How every floor is drawn. */
export const floorDesigns: Designs = {
  ...Object.fromEntries(
    Object.entries(MATERIALS).map(([names, material]) => [
      names.replaceAll(/\S+/g, 'fl-$&'),
      surfaced(material),
    ]),
  ),
  ...Object.fromEntries(lawnEdges()),
  'abyss fl-abyss_fake': abyss,
  water: {
    read: all(readBank, looping(2.4)),
    paint(b, { phase, isOn }) {
      b.fill(TILE, '#2a6fb8');
      for (let row = 0; row < 4; row++) {
        const x = (row % 2 ? phase : -phase) * 16 - 32 + row * 4;
        b.line(
          `M${x - 16} ${row * 8 - 12}q4 -3 8 0${'t8 0'.repeat(9)}`,
          row % 2 ? '#5ba3e0' : '#3f88cf',
          1.1,
        );
      }
      if (isOn) b.fill(box(-16, -16, 32, 7), b.ramp(0, -16, 0, -9, '#0b2447d0', '#0b244700'));
    },
  },
  swamp: {
    read: readPlace,
    paint(b) {
      cover(b, ['blotches', '#4c5530']);
      for (let bubble = 0; bubble < 4; bubble++) {
        b.line(disc(b.random(-12, 12), b.random(-12, 12), b.random(1, 2.6)), '#93a55a', 0.7);
      }
    },
  },
  gradient: {
    read: readVariant,
    paint(b, { variant }) {
      const { x, y } = slopes[variant];
      const isFlat = variant >= FLAT_SLOPES;
      b.fill(
        TILE,
        isFlat ? '#8e929b' : b.ramp(-16 * x, -16 * y, 16 * x, 16 * y, '#b9bcc4', '#62666f'),
      );
      b.turned((Math.atan2(y, x) * 180) / Math.PI, () =>
        b.line('M-6 -5l5 5l-5 5M1 -5l5 5l-5 5', isFlat ? '#00000018' : '#00000038', 1.4),
      );
    },
  },
  bridge: {
    read: readOpening,
    paint(b, { phase }) {
      paintAbyss(b, false);
      const reach = 16 - 13.5 * phase;
      b.around(2, () => {
        const leaf = box(-16, -16, reach, 32);
        b.inside(leaf, () => b.at(reach - 16, 0, 1, () => cover(b, ['boards', '#a97c45'])));
        b.line(`M${reach - 16.7} -16v32`, shade(GOLD, -0.2), 1.2);
      });
    },
  },
  playerFloor(b, _, { preset }) {
    const [ground, mark] = preset.get('player') ? ['#d4d4da', '#f8f8fb'] : ['#45454f', '#22222a'];
    cover(b, ['slab', ground])
      .fill(disc(0, 0, 8), mark)
      .line(disc(0, 0, 8), '#88889080');
  },
  thiefFloor: {
    read: ({ state }, look) => void (look.isOn = state === 'appearing' || state === 'leaving'),
    paint(b, { isOn }) {
      cover(b, ['tiles', '#66708a']).fill(square(10, 4), isOn ? VOID : '#00000030');
      b.at(0, 0, isOn ? 0.9 : 0.55, () => paintEyes(b));
    },
  },
};
