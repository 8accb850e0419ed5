// Stones that are known by what they are made of.
import type { Kind } from '../../board/kind.ts';
import { box, disc, EDGE, GOLD, square, STEEL, STOP, TILE } from './brush.ts';
import type { Brush } from './brush.ts';
import { colorFor, readFlag, readOn, readVariant } from './design.ts';
import type { Design, Designs, Paint } from './design.ts';
import {
  paintBlock,
  paintCracks,
  paintHole,
  paintLoose,
  paintQuestion,
  paintStone,
  paintYinYang,
  unseen,
} from './emblems.ts';
import { cover } from './textures.ts';
import type { Material } from './textures.ts';

const GREY: Material = ['plain', '#8a8d96'];
const BRICK: Material = ['bricks', '#b0523c'];

const MATERIALS: Readonly<Record<string, Material>> = {
  rock1: ['cobbles', '#6d6f7a'],
  rock2: ['pebbles', '#5d6470'],
  rock3: ['blotches', '#857565'],
  rock4: ['veins', '#b59a86'],
  rock5: ['grain', '#4b4f5c'],
  rock6: ['cobbles', '#7f6250'],
  rock7: ['bricks', '#6b7480'],
  rock8: ['pebbles', '#4d6660'],
  rock9: ['veins', '#5b5568'],
  rock10: ['cobbles', '#96865f'],
  redrock: ['cobbles', '#a1483c'],
  stone1: ['grain', '#a3a39c'],
  stone2: ['tiles', '#767a72'],
  'blue-sand': ['grain', '#3f62b0'],
  bluegray: ['plain', '#4f6690'],
  brick: BRICK,
  bumps: ['studs', '#6f6a62'],
  camouflage: ['blotches', '#56693a'],
  greenbrown: ['blotches', '#6f6b36'],
  marble: ['veins', '#ddd3c8'],
  metal: ['plate', '#9aa8ba'],
  wood_001: ['boards', '#6f4526'],
  woven: ['weave', '#8c6c44'],
  yellow: ['plain', '#dcb93c'],
  brownie: ['grain', '#8a5632'],
};

/** Each material as a wall, as a hollow stone and as one that moves, whether or not that is a kind. */
function inEveryForm([name, material]: [string, Material]): [string, Paint][] {
  return [
    [`st-${name}`, (b) => paintStone(b, material, name === 'brownie')],
    [`st-${name}_hole`, (b) => paintHole(paintBlock(b, material))],
    [`st-${name}_move`, (b) => paintLoose(b, material)],
  ];
}

function paintGlass(b: Brush, color: string, isLoose = false): Brush {
  const outline = isLoose ? square(14.6, 5.5) : square(15.3, 1);
  return b
    .fill(outline, color)
    .line(outline, b.ramp(-12, -16, 12, 16, '#f2fcff', '#5d93b0'), 1.5)
    .line(square(11.5, isLoose ? 3.5 : 0.5), '#ffffff40', 0.8)
    .line('M-8 1l9 -9M-8 6l14 -14', '#ffffffa0', 1.1);
}

const CLEAR = '#a5e3f566';
const SMOKED = '#34506ee0';

const glass: Design = {
  read(piece, look) {
    look.isOn = piece.is('transparent');
    look.variant = Number(piece.isMovable);
  },
  paint: (b, { isOn, variant }) => paintGlass(b, isOn ? CLEAR : SMOKED, variant === 1),
};

function paintCrate(b: Brush, _: unknown, { name }: Kind): void {
  paintLoose(b, [name.endsWith('2') ? 'boards' : 'planks', '#c58a45']);
  b.line(`${square(10.5, 1)}M-10 10L10 -10`, '#5e3a17', 3.6).line(
    `${square(10.5, 1)}M-10 10L10 -10`,
    '#d9a35c',
    2.2,
  );
}

function cracked(material: Material): Paint {
  return (b, _, { family }) => paintCracks(paintStone(b, material, !!family.movable), 2);
}

function barred(path: string, color: string): Paint {
  return (b) => b.line(path, EDGE, 1.7).line(path, color, 0.9).rod(square(14.4, 1), color, 1.6);
}

function darkness(opacity: string): Design {
  return { isFlat: true, paint: (b) => b.fill(TILE, `#05040a${opacity}`) };
}

/** The marks of the four kinds of passage in each colour. */
const PASSAGE_HOLES = [
  square(10, 3),
  disc(0, 0, 11),
  'M0 -13L13 0L0 13L-13 0z',
  'M-5 -12h10v7h7v10h-7v7h-10v-7h-7v-10h7z',
];

/** How walls, glass, grates and what breaks are drawn. */
export const wallDesigns: Designs = {
  ...Object.fromEntries(Object.entries(MATERIALS).flatMap(inEveryForm)),
  bigWall: {
    read: readVariant,
    paint: (b, { variant }, { name }) =>
      paintBlock(b, name.includes('sand') ? MATERIALS['blue-sand'] : BRICK, variant),
  },
  'st-invisible st-invisible_magic st-stonebrush st-break_invisible': unseen(square(6)),
  'st-invisible_hole': unseen(disc(0, 0, 6)),
  'st-invisible_move': unseen(square(6, 3)),
  chameleon: unseen('M-7 0q7 -8 14 0q-7 8 -14 0'),
  'easyStone stoneRemover': unseen('M-5 -5l10 10M5 -5l-10 10', '#ffd98f'),
  'st-disco-light': darkness('30'),
  'st-disco-medium': darkness('a0'),
  'st-disco-dark': darkness('ff'),

  glass,
  'st-beads': (b) => paintBlock(b, ['studs', '#5b7fa0']),
  'st-glass1_hole': (b) => paintHole(paintGlass(b, CLEAR)),
  'st-glass2_hole': (b) => paintHole(paintGlass(b, SMOKED)),
  polarSwitch: {
    read: readOn,
    paint: (b, { isOn }) =>
      paintGlass(b, isOn ? CLEAR : SMOKED).around(4, () => b.shape('M-15 -15h7l-7 7z', '#b07cf0')),
  },
  window: (b) =>
    paintGlass(b, '#c9f0ff40').rod(`${square(14.4)}M0 -14v28M-14 0h28`, '#e9e2d0', 1.3),
  'st-grate1': barred('M-5 -14v28M5 -14v28M-14 -5h28M-14 5h28', '#7d8696'),
  'st-grate2': barred('M-14 -14l28 28M14 -14l-28 28M0 -14l14 14l-14 14l-14 -14z', '#7d8696'),
  narrowGrate: barred('M-9 -14v28M-3 -14v28M3 -14v28M9 -14v28M-14 0h28', '#b08d57'),
  passage(b, _, kind) {
    paintHole(
      paintBlock(b, ['plain', colorFor(kind, '')]),
      PASSAGE_HOLES[Number(kind.name.at(-1)) - 1],
    );
  },
  yinYangStone: (b) => paintYinYang(paintBlock(b, GREY), 10),

  wood: paintCrate,
  'st-flhay': (b) =>
    paintLoose(b, ['straw', '#d5b24c']).line('M-6 -14v28M6 -14v28', '#6e4a1e', 1.4),
  'st-flrock': (b) => paintLoose(b, ['cobbles', '#8d877e']),
  block: (b) => paintLoose(b, ['plate', '#9aa3b2']).line(square(6, 2), '#00000050', 1.6),
  sprout: (b) => paintLoose(b, ['grass', '#7fa845']),

  'st-stone_break': cracked(['grain', '#a39780']),
  'st-rock3_break looseBreakable': cracked(MATERIALS.rock3),
  'st-break_gray st-plain_break plainCracked crumbling': cracked(GREY),
  'st-break_acblack st-break_acwhite': (b, _, kind) =>
    paintCracks(paintBlock(b, GREY), 2).ball(7, 7, 4, colorFor(kind, '')),
  laserBreakable: cracked(['veins', '#b0607a']),
  bolderBreakable: cracked(['cobbles', '#b07a4a']),
  bugBreakable: cracked(['blotches', '#7a9a48']),
  'plain plainMovable': (b, _, { family }) => paintStone(b, GREY, !!family.movable),
  plainHollow: (b) => paintHole(paintBlock(b, GREY)),
  fireBreakable: {
    read: readFlag('movable'),
    paint: (b, { isOn }) => paintStone(b, GREY, isOn).line('M-7 -7l14 14M7 -7l-14 14', STOP, 2),
  },
  'st-brick_magic': (b) => paintBlock(b, BRICK),
  'st-coffee': (b) =>
    paintBlock(b, ['grain', '#5a3a26'])
      .shape(disc(0, 0, 6, 8), '#a8744a')
      .line('M1 -7q-4 7 -1 14', EDGE),
  dongle: (b) => paintBlock(b, ['diamonds', '#8d5bc4']).shape(box(-6, -3, 12, 6, 1), STEEL),
  surpriseStone: (b) => paintQuestion(paintBlock(b, ['diamonds', '#c4578f']), GOLD),
  volcano: {
    read: readOn,
    paint(b, { isOn }) {
      paintBlock(b, ['cobbles', '#4c3a3a']).glow(
        0,
        0,
        11,
        ...(isOn ? ['#fff1a0', '#ff6a20', '#ff3a1000'] : ['#1c1010', '#5a2418', '#5a241800']),
      );
    },
  },
  explodingStone: {
    isFlat: true,
    paint: (b) => b.glow(0, 0, 16, '#ffffff', '#ffd35a', '#ff5a1e00'),
  },
  'missingFloor missingItem missingStone': {
    isFlat: true,
    paint(b, _, { layer }) {
      if (layer === 'floor') cover(b, ['stripes', '#6b6b75']);
      paintQuestion(b, '#ff6ad5');
    },
  },
};
