// Items that can be carried. Each is also its own picture in the inventory.
import { DIRECTIONS } from '../../board/directions.ts';
import { box, disc, EDGE, GOLD, shade, star, STEEL, STOP } from './brush.ts';
import type { Brush } from './brush.ts';
import { all, colorFor, readDirection, readOn, readVariant } from './design.ts';
import type { Designs, Paint, Read } from './design.ts';
import { ARROW, paintBomb, paintKey, paintQuestion, paintSpark, paintYinYang } from './emblems.ts';

const WOOD = '#b9803f';

/** Something with a handle, which is painted upright and lies aslant. */
function aslant(paint: (b: Brush) => void): Paint {
  return (b) => b.turned(40, () => paint(b));
}

const readFuse: Read = ({ state }, look, seconds) => {
  look.isOn = state === 'burning';
  if (look.isOn) look.phase = (seconds * 4) % 1;
};

function paintGlasses(b: Brush): Brush {
  const lenses = disc(-6, 1, 4.6) + disc(6, 1, 4.6);
  return b
    .fill(lenses, '#a5e3f5b0')
    .rod(`${lenses}M-1.4 0h2.8M-10.6 0l-2 -5M10.6 0l2 -5`, GOLD, 1.1);
}

function paintCoil(b: Brush, color: string): Brush {
  return b.rod('M-6 8l12 -3l-12 -3l12 -3l-12 -3l12 -3', color, 1.7);
}

/** How tools, keys, potions and explosives are drawn. */
export const toolDesigns: Designs = {
  'it-magicwand': aslant((b) =>
    b.rod('M0 12V-4', '#4a3a78').at(0, -7, 1, () => b.shape(star(5, 6.5, 2.8), '#ffe96a')),
  ),
  'it-hammer': aslant((b) =>
    b.rod('M0 12V-4', WOOD, 2.8).shape(box(-7.5, -11, 15, 7.5, 1.5), STEEL),
  ),
  'it-sword': aslant((b) =>
    b.shape('M-2 5V-10L0 -14L2 -10V5z', '#e6edf5').rod('M0 6v6', WOOD).rod('M-5 5.5h10', GOLD, 1.8),
  ),
  'it-wrench': aslant((b) =>
    b.shape('M-2 12V-1a6 6 0 0 1 -1 -11v6h6v-6a6 6 0 0 1 -1 11V12z', STEEL),
  ),
  spade: aslant((b) =>
    b.rod('M0 2V-12M-3 -12h6', WOOD, 2).shape('M-5 2h10v5q0 4 -5 6q-5 -2 -5 -6z', STEEL),
  ),
  brush: aslant((b) =>
    b
      .rod('M0 0V-12', STOP)
      .shape('M-5 3h10l1 9h-12z', '#e8cf8a')
      .shape(box(-5, -1, 10, 4), STEEL),
  ),
  pencil: aslant((b) =>
    b
      .shape('M-2.4 -12h4.8V7L0 13L-2.4 7z', '#f5b82e')
      .fill('M-2.4 7h4.8L0 13z', '#f0dcb4')
      .fill('M-1 10.5h2L0 13z', EDGE),
  ),
  pin: aslant((b) => b.rod('M0 12V-4', '#e6edf5', 1).ball(0, -6, 4.5, STOP)),
  'it-spoon': aslant((b) => b.rod('M0 12V-2', STEEL, 2).shape(disc(0, -6.5, 4.2, 6), STEEL)),
  'it-floppy': (b) =>
    b
      .shape('M-9 -9H6l3 3V9H-9z', '#3f6fe0')
      .fill(box(-5, -9, 9, 6), STEEL)
      .fill(box(-6, 1, 12, 8), '#f4efe2'),
  'it-odometer': (b) =>
    b.shape(box(-11, -5, 22, 10, 2), '#3a3f4e').line('M-6 -2v4M0 -2v4M6 -2v4', '#f4efe2', 3),
  'it-glasses': paintGlasses,
  'it-glasses-broken': (b) => paintGlasses(b).line('M-8 -2l3 3l-2 3M4 -2l2 3l3 1', EDGE, 0.8),
  'it-extralife': (b) =>
    b
      .ball(0, 0, 7.5, '#2b2b36', '#c9cede')
      .fill('M1 5.2C-6.5 0 -1.5 -4 1 -.5C3.5 -4 8.5 0 1 5.2z', '#ff5d6c'),
  'it-banana': (b) => b.shape('M-10 -7q2 12 20 9q-3 9 -13 6q-9 -4 -7 -15z', '#ffdd45'),
  'it-cherry': (b) =>
    b
      .rod('M-5 3Q-2 -4 3 -10Q3 -3 5 4', '#5aa840', 1)
      .ball(-5, 5, 4.5, '#e0203c')
      .ball(5, 6, 4.5, '#e0203c'),
  'it-coffee': (b) =>
    b
      .rod(disc(7, 2, 3.2), '#f4efe2', 1.5)
      .shape('M-8 -4H6V4q0 5 -7 5t-7 -5z', '#f4efe2')
      .fill(disc(-1, -3.5, 6, 1.8), '#5a3418')
      .line('M-3 -8q2 -2 0 -4M2 -8q2 -2 0 -4', '#ffffffb0'),
  'it-umbrella': (b) =>
    b
      .rod('M0 0V9a2.5 2.5 0 0 1 -5 0', WOOD, 1.5)
      .shape('M-12 0a12 11 0 0 1 24 0q-4 -3 -8 0q-4 -3 -8 0q-4 -3 -8 0z', '#4aa8f0'),
  'it-spring1': (b) => paintCoil(b, '#e6edf5'),
  'it-spring2': (b) => paintCoil(b, GOLD).shape(box(-8, 8, 16, 3, 1), STEEL),
  'it-booze': (b) =>
    b.shape('M-2 -12h4v6q4 2 4 6V11H-6V0q0 -4 4 -6z', '#3f9a55').fill(box(-6, 1, 12, 6), '#f4efe2'),
  drop: (b) => b.shape('M0 -11Q8 0 8 3A8 8 0 0 1 -8 3Q-8 0 0 -11z', '#7ad0f5'),
  surprise: (b) => paintQuestion(b.shape(box(-10, -11, 20, 22, 3), '#c4578f'), GOLD),
  weight: (b) => b.rod(disc(0, -7, 3), '#5d6472', 1.8).shape('M-6 -4H6L10 9H-10z', '#5d6472'),
  document: (b) =>
    b
      .shape('M-8 -11H4l4 4V11H-8z', '#f7f0dc')
      .line('M-5 -5h7M-5 -1h10M-5 3h10M-5 7h6', '#7a7088', 1.1),
  yinYang: (b) => paintYinYang(b, 9.5),
  ring: (b) => b.rod(disc(0, 3, 6.5), GOLD, 2.2).shape('M0 -11l4 4l-4 4l-4 -4z', '#7af0ff'),
  flag: (b, _, kind) =>
    b.rod('M-6 11V-11', WOOD, 1.6).shape('M-5 -11L10 -5.5L-5 0z', colorFor(kind, STOP)),
  bag: (b) =>
    b
      .shape('M-3 -5l-3 -6h12l-3 6q8 5 7 11q-1 5 -10 5t-10 -5q-1 -6 7 -11z', '#b08a55')
      .line('M-4 -5h8', STOP, 1.8),
  rubberItem: aslant((b) => b.rod(disc(0, 0, 5, 10), '#f09a4a', 1.8)),
  coin: {
    read: (piece, look) =>
      void (look.variant = Math.min(2, Math.floor(Math.max(0, piece.number('value')) / 6))),
    paint(b, { variant }) {
      const [radius, color] = [6 + 1.7 * variant, ['#d98c4f', '#d5dbe4', GOLD][variant]];
      b.shape(disc(0, 0, radius), color).line(disc(0, 0, radius - 1.8), shade(color, -0.3), 0.7);
      b.fill(star(4 + variant, radius - 3, radius / 4), shade(color, -0.3));
    },
  },
  key: {
    read: (piece, look) => void (look.variant = piece.number('keycode') & 3),
    paint: (b, { variant }) => paintKey(b, variant),
  },
  seed: {
    read: ({ state, progress }, look) => void (look.phase = state === 'growing' ? progress : 0),
    paint(b, { phase }, { name }) {
      const color = name.endsWith('volcano')
        ? '#e0562f'
        : name.endsWith('nowood')
          ? '#8a8a45'
          : WOOD;
      b.at(0, 0, 1 + phase * 0.6, () =>
        b.shape(disc(0, 3, 4, 5), color).shape('M0 -2q0 -7 7 -7q0 7 -7 7z', '#6cc850'),
      );
    },
  },
  puller: {
    read: all(readDirection, readOn),
    paint: (b, { direction, isOn }) =>
      b.facing(direction, () =>
        b.shape(ARROW, isOn ? '#ffe96a' : '#c07ad8').rod('M-10 -7v14', STEEL),
      ),
  },
  pipe: {
    read: readVariant,
    paint(b, { variant }) {
      const sides = DIRECTIONS.filter((side) => variant & (1 << side));
      const path = sides.map((side) => `M0 0${['H-16', 'V16', 'H16', 'V-16'][side]}`).join('');
      b.rod(path, '#5f8fb8', 7).line(path, '#bfe0f5', 1.6);
      if (sides.length === 1) b.fill(disc(0, 0, 2.8), EDGE);
    },
  },
  extinguisher(b, _, { preset }) {
    b.rod('M0 -7v-3h5l4 5', '#3a3f4e', 1.4).shape(box(-5, -7, 10, 19, 4), '#8a5a5a');
    const height = 9.5 * Number(preset.get('load'));
    b.inside(box(-5, 12 - height, 10, height), () => b.fill(box(-5, -7, 10, 19, 4), b.lit(STOP)));
  },
  dynamite: {
    read: readFuse,
    paint(b, { isOn, phase }) {
      b.rod('M4 -5q2 -5 6 -5', '#d9c08a', 1.1).turned(40, () =>
        b.shape(box(-3.5, -7, 7, 19, 1.5), STOP).fill(box(-3.5, 0, 7, 4), '#f4efe2'),
      );
      if (isOn) paintSpark(b, 10, -10, phase);
    },
  },
  bomb: {
    read: readFuse,
    paint(b, { isOn, phase }, { preset }) {
      paintBomb(b, preset.has('white') ? '#eeeef2' : '#2b2b36');
      b.line('M-5 2h8M-1 -2v8', STOP, 1.6);
      if (isOn) paintSpark(b, 10, -10, phase);
    },
  },
};
