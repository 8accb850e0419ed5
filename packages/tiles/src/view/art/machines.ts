// Stones that shine, move, push or harm.
import { DIRECTIONS } from '../../board/directions.ts';
import { box, disc, EDGE, GOLD, shade, square, star, STEEL, STOP } from './brush.ts';
import type { Brush } from './brush.ts';
import { all, looping, readDirection, readFlag, readOn, readVariant } from './design.ts';
import type { Design, Designs, Read } from './design.ts';
import {
  ARROW,
  CASING,
  paintBlock,
  paintBomb,
  paintEyes,
  paintHole,
  paintLoose,
  paintPanel,
  paintSkull,
  paintStone,
} from './emblems.ts';

const LOOSE = 1;
const SEE_THROUGH = 2;

const readTraits: Read = (piece, look) => {
  look.variant = (piece.isMovable ? LOOSE : 0) | (piece.is('transparent') ? SEE_THROUGH : 0);
};

/** A mirror stands in an open frame, so that the beam is seen to meet it. */
function mirror(paintGlass: (b: Brush, direction: number, color: string) => void): Design {
  return {
    isFlat: true,
    read: all(readDirection, readTraits),
    paint(b, { direction, variant }) {
      const frame = variant & LOOSE ? square(14, 6) : square(14.4, 0.5);
      b.fill(frame, '#1a1e2c70').rod(frame, variant & LOOSE ? '#d09a52' : '#77839a', 1.7);
      paintGlass(b, direction, variant & SEE_THROUGH ? '#5fd0f5' : '#f4f7fb');
    },
  };
}

const pulsing: Design = {
  read({ state, progress }, look) {
    look.phase = state === 'growing' ? progress : state === 'shrinking' ? 1 - progress : 0;
  },
  paint(b, { phase }, { family }) {
    paintStone(b, ['plain', '#3f6b8f'], !!family.movable);
    if (family.floats) paintHole(b, disc(0, 0, 7));
    else b.ball(0, 0, 3.5, '#ffb347');
    b.around(4, () =>
      b.shape(`M${7.5 + phase * 3} -4.5l5 4.5l-5 4.5z`, phase > 0 ? '#fff0b0' : '#ffb347'),
    );
  },
};

const HORSE = 'M-7 10h15q1 -12 -3 -16q-2 -3 -6 -3l-1 -3l-2 4l-6 8l3 3l6 -3q-1 5 -6 10z';

/** How machines, puzzles and dangerous stones are drawn. */
export const machineDesigns: Designs = {
  laser: {
    read: all(readDirection, readOn),
    paint(b, { direction, isOn }) {
      paintBlock(b, ['plate', '#41485a']).facing(direction, () => {
        b.shape(box(0, -3.5, 15, 7, 1), STEEL).shape(box(-11, -7.5, 15, 15, 5), STEEL);
        b.fill(box(13, -2.5, 3, 5), isOn ? '#ffe2dc' : '#6a2530').lamp(
          -3.5,
          0,
          3.6,
          isOn,
          '#ff4a3d',
        );
      });
    },
  },
  planeMirror: mirror((b, direction, color) =>
    b.turned(45 - 45 * direction, () =>
      b.shape(box(-13, -2, 26, 4, 1.5), color).line('M-11 -.5h22', '#ffffff', 0.7),
    ),
  ),
  prism: mirror((b, direction, color) =>
    b.facing(direction, () => b.shape('M6 0L-6 -12V12z', color)),
  ),
  lightPassenger: {
    read: readOn,
    paint: (b, { isOn }) =>
      paintLoose(b, ['plain', '#5a4a78']).shape(star(8, 11, 5.5), isOn ? '#ffe27a' : '#8a8496'),
  },
  bolder: {
    read: readDirection,
    paint: (b, { direction }) =>
      paintLoose(b, ['cobbles', '#6d5f58']).facing(direction, () => b.shape(ARROW, '#ff8f3a')),
  },
  'impulse hollowImpulse movableImpulse': pulsing,
  rotator: {
    read: all(readTraits, readFlag('clockwise'), looping(0.8)),
    paint(b, { variant, isOn, phase }) {
      const way = isOn ? 1 : -1;
      paintStone(b, CASING, (variant & LOOSE) > 0).turned(way * phase * 120, () =>
        b.around(3, () =>
          b.shape(
            `M0 0Q${-way * 8} -5 0 -12L${way * 6} -8Q${-way} -6 0 0z`,
            isOn ? '#7fe0c0' : '#f0a0d0',
          ),
        ),
      );
      b.ball(0, 0, 2.6, STEEL);
    },
  },
  bumper: {
    read: readOn,
    paint(b, { isOn }) {
      paintBlock(b, ['plain', '#44305e']).rod(
        disc(0, 0, isOn ? 13 : 10.5),
        isOn ? '#ffffff' : '#ff5fa8',
        2.8,
      );
      b.ball(0, 0, 6, isOn ? '#fff3a0' : GOLD);
    },
  },
  flash: (b) => paintPanel(b).shape('M3 -10L-6 2h5l-2 8l9 -12h-5z', '#ffe45a'),
  charge: {
    read(piece, look, seconds) {
      readOn(piece, look, seconds);
      look.variant = Math.sign(piece.number('charge')) + 1;
    },
    paint(b, { variant, isOn }) {
      paintBlock(b, ['plate', shade(['#3a66c9', '#6d7280', '#c9463a'][variant], isOn ? 0.4 : 0)]);
      b.rod(['M-7 0h14', disc(0, 0, 6), 'M-7 0h14M0 -7v14'][variant], '#ffffff', 3);
    },
  },
  rubberStone: (b) =>
    paintBlock(b, ['plain', '#4d5a4a'])
      .rod(disc(0, 0, 9), '#f09a4a', 2)
      .ball(0, 0, 4, STEEL),
  scissors: {
    read: readOn,
    paint(b, { isOn }) {
      paintPanel(b);
      for (const side of [-1, 1]) {
        b.turned(side * (isOn ? 14 : 30), () =>
          b.shape('M-1.4 3L0 -11L1.4 3z', STEEL).line(disc(0, 6.5, 2.6), STOP, 1.6),
        );
      }
    },
  },
  mail: {
    read: readDirection,
    paint(b, { direction }) {
      paintBlock(b, ['plain', '#3f6cb5']).facing(direction, () =>
        b.shape('M10 -5l5.5 5l-5.5 5z', GOLD),
      );
      b.shape(box(-8, -5.5, 16, 11, 1), '#f4efe2').line('M-7.5 -5L0 1L7.5 -5', '#6a6478');
    },
  },
  spitter: {
    read: readOn,
    paint: (b, { isOn }) =>
      paintBlock(b, ['cobbles', '#55505c'])
        .ball(0, 0, 10, '#a8763a')
        .fill(disc(0, 0, 6), isOn ? '#ffb13a' : EDGE),
  },
  bombStone: (b) => paintBomb(paintBlock(b, ['stripes', '#c9573a']), '#2b2b36'),
  deathStone: {
    read: readOn,
    paint: (b, { isOn }) =>
      paintSkull(paintBlock(b, ['plain', isOn ? '#c22a2a' : '#4a1820']), isOn ? STOP : EDGE),
  },
  knight: {
    read({ variant }, look) {
      look.variant = Math.min(variant, 4);
    },
    paint(b, { variant }) {
      paintBlock(b, ['bricks', '#3a3644']);
      if (variant === 4) return void paintHole(b);
      b.shape('M-8 10V-3a8 8 0 0 1 16 0V10z', STEEL).line('M-5 -2h10M0 -2v8', EDGE, 2.2);
      for (let left = 0; left < 4 - variant; left++) b.fill(disc(left * 4 - 6, 13, 1.3), STOP);
    },
  },
  thief: {
    read: ({ state }, look) => void (look.isOn = state !== 'idle'),
    paint: (b, { isOn }) =>
      paintBlock(b, ['stripes', isOn ? '#c9b45a' : '#7a7f92']).at(0, 0, isOn ? 1.15 : 0.95, () =>
        paintEyes(b),
      ),
  },

  swap: (b) =>
    paintLoose(b, ['plain', '#3f8f7a']).around(2, () =>
      b.at(0, -5, 0.6, () => b.shape(ARROW, '#eafff6')),
    ),
  pull: (b) =>
    paintLoose(b, ['plain', '#8f4f8a']).around(4, () => b.shape('M11 -4.5L4 0l7 4.5z', '#ffe3fb')),
  'brake brakeItem'(b, _, { layer }) {
    b.at(0, 0, layer === 'item' ? 0.7 : 1, () =>
      b
        .turned(22.5, () => b.shape(star(4, 14, 14), STOP))
        .fill(box(-8, -2.2, 16, 4.4, 1), '#ffffff'),
    );
  },
  shogun: {
    read: readVariant,
    paint(b, { variant }) {
      b.fill(square(14.8, 5.5), '#20243460').line(square(14.8, 5.5), EDGE, 1.2);
      for (const size of [2, 1, 0]) {
        if (variant & (1 << size))
          b.rod(disc(0, 0, 4 + size * 4.2), ['#ffe07a', '#ff9f55', '#f0605a'][size], 2.6);
      }
    },
  },
  puzzle: {
    read: all(readVariant, readFlag('oxyd')),
    paint(b, { variant, isOn }) {
      const [body, pipe] = isOn ? ['#b8902a', '#fff0a8'] : ['#2f5f9e', '#a8e0ff'];
      const arms = DIRECTIONS.filter((side) => (variant || 15) & (1 << side));
      paintLoose(b, ['plain', body]).rod(
        arms.map((side) => `M0 0${['H-16', 'V16', 'H16', 'V-16'][side]}`).join(''),
        pipe,
        6,
      );
      if (variant === 0) paintHole(b, disc(0, 0, 10));
      else b.ball(0, 0, 4.6, pipe);
    },
  },
  chess: {
    read: readVariant,
    paint: (b, { variant }) =>
      paintLoose(b, ['tiles', '#9a7b55'])
        .shape(HORSE, variant ? '#f4f1ea' : '#2b2b36')
        .fill(disc(-2, -4, 0.9), '#8a8a96'),
  },
  turnstile(b, _, { preset }) {
    b.rod('M-16 0h32M0 -16v32', STEEL, 5)
      .shape(square(12, 6), '#5b6678')
      .ball(0, 0, 8, preset.has('green') ? '#3fc46a' : STOP);
  },
  turnstileArm: {
    read: readDirection,
    paint(b, { direction }) {
      b.facing(direction, () =>
        b
          .rod('M-16 0H0', STEEL, 5)
          .shape(box(-12, -13, 27, 26, 8), '#97a3b5')
          .line('M-6 -6h14M-6 0h14M-6 6h14', '#00000050', 1.6),
      );
    },
  },
};
