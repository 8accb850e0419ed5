// Stones that are switched, or that open and close.
import { box, disc, EDGE, GO, GOLD, shade, square, STEEL, STOP } from './brush.ts';
import type { Brush } from './brush.ts';
import { all, colorFor, readDirection, readOn, readOpening } from './design.ts';
import type { Design, Designs, Read } from './design.ts';
import { ARROW, CASING, keyColor, paintBlock, paintPanel } from './emblems.ts';
import { cover } from './textures.ts';

const readWait: Read = (piece, look, seconds) => {
  readOn(piece, look, seconds);
  look.phase = look.isOn && piece.timeLeft > 0 ? piece.progress : 0;
};

function paintDial(b: Brush, phase: number, isOn: boolean): void {
  b.shape(disc(0, 0, 9), isOn ? '#d8ffe2' : '#b8b4ac').around(12, () =>
    b.line('M0 -8v1.3', EDGE, 0.6),
  );
  b.turned(phase * 360, () => b.line('M0 1.5V-6.5', STOP, 1.6)).fill(disc(0, 0, 1.4), EDGE);
}

function paintLens(b: Brush, isOn: boolean): void {
  b.around(4, () => b.shape('M10 -3l5 -1.5v9l-5 -1.5z', isOn ? '#ffd0c8' : '#b5566a'));
}

function slotted(paintSlot: (b: Brush, isOn: boolean, variant: number) => void): Design {
  return {
    read(piece, look, seconds) {
      readOn(piece, look, seconds);
      look.variant = piece.number('keycode') & 3;
    },
    paint(b, { isOn, variant }) {
      paintSlot(paintPanel(b), isOn, variant);
      b.lamp(8.5, -8.5, 2.4, isOn);
    },
  };
}

const GATES: Readonly<Record<string, string>> = {
  'st-door_a': '#b98a4a',
  'st-door_b': '#7f93b5',
  'st-door_c': '#6fa88a',
};

/** How switches and doors are drawn. */
export const switchDesigns: Designs = {
  switch: {
    read: readOn,
    paint(b, { isOn }, kind) {
      paintPanel(b, colorFor(kind, CASING[1]));
      b.shape(box(-9, -5, 18, 10, 5), isOn ? shade(GO, -0.15) : STOP).ball(
        isOn ? 4.3 : -4.3,
        0,
        4.4,
        '#e9edf3',
      );
    },
  },
  fourSwitch: {
    read: readDirection,
    paint(b, { direction }) {
      paintPanel(b).around(4, () => b.fill(disc(9, 0, 1.1), STEEL));
      b.facing(direction, () => b.shape('M9 0L-2 -5a5.2 5.2 0 1 0 0 10z', GO));
    },
  },
  laserSwitch: {
    read: readOn,
    paint: (b, { isOn }) => paintLens(paintPanel(b).lamp(0, 0, 6, isOn), isOn),
  },
  timeSwitch: {
    read: readWait,
    paint: (b, { phase, isOn }) => paintDial(paintPanel(b, '#8a6a3c'), phase, isOn),
  },
  laserTimeSwitch: {
    read: readWait,
    paint(b, { phase, isOn }) {
      paintDial(paintPanel(b, '#8a6a3c'), phase, isOn);
      paintLens(b, isOn);
    },
  },
  timer: {
    read: readWait,
    paint: (b, { phase, isOn }) => paintDial(paintBlock(b, CASING), phase, isOn),
  },
  coinSlot: slotted((b) => b.shape(disc(-1, 1, 7.5), GOLD).fill(box(-2.3, -4, 2.6, 10, 1), EDGE)),
  lock: slotted((b, isOn, code) => {
    b.shape(disc(-1, 1, 7.5), keyColor(code));
    b.at(-1, 1, 1, () =>
      b.turned(isOn ? 90 : 0, () => b.fill('M-1.2 0a2.6 2.6 0 1 1 2.4 0l1 5h-4.4z', EDGE)),
    );
  }),
  drive: slotted((b, isOn) => {
    b.shape(box(-9, -2, 18, 9, 1), '#cfc9b8').fill(box(-7, 0.5, 14, 2.6), isOn ? '#3f6fe0' : EDGE);
  }),

  door: {
    read: all(readDirection, readOpening),
    paint(b, { direction, phase }) {
      b.facing(direction, () =>
        b.around(2, () => {
          const leaf = box(-11, -16, 22, 16 - 13 * phase);
          b.inside(leaf, () => b.at(0, -13 * phase, 1, () => cover(b, ['boards', '#c98f3a'])));
          b.line(leaf, EDGE, 1.1).line(`M-10 ${-1.6 - 13 * phase}h20`, '#3a3140', 2);
          b.shape(box(-14, -16, 28, 3.4, 1), phase === 1 ? shade(GO, -0.3) : STEEL);
        }),
      );
    },
  },
  gate: {
    read: readOpening,
    paint(b, { phase }, { name }) {
      paintBlock(b, ['plate', GATES[name]]).line('M-14 -14l28 28M14 -14l-28 28', EDGE, 1.3);
      b.shape('M0 -5l5 5l-5 5l-5 -5z', GOLD);
      if (phase > 0)
        b.line(square(13.5 * phase, 2 * phase), EDGE, 1.6).cut(square(13.5 * phase, 2 * phase));
    },
  },
  blocker: (b) => paintBlock(b, ['stripes', '#d9a92f']).shape(disc(0, 0, 7), '#4a4f5e'),
  oneway: {
    isFlat: true,
    read: readDirection,
    paint(b, { direction }, kind) {
      const color = colorFor(kind, '#4fb3a5');
      b.facing(direction, () => {
        b.fill(square(15), `${color}48`).rod('M-14.5 -14.3H14M-14.5 14.3H14', color, 1.6);
        b.shape(box(11.5, -15, 3.6, 30), color).at(-2, 0, 0.95, () =>
          b.shape(ARROW, color).line(ARROW, '#c4c6d4', 0.8),
        );
      });
    },
  },
  jamb: (b, _, kind) =>
    paintBlock(b, CASING).around(4, () => b.ball(5.5, 5.5, 3.6, colorFor(kind, ''))),
};
