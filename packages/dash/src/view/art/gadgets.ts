import type { Animation, ImagePart, PaintFunction } from 'tickwork/render';
import {
  ellipse,
  fill,
  halo,
  INK,
  polygon,
  pulsing,
  rim,
  spinning,
  stroke,
  TURN,
  upward,
  white,
  withStops,
} from './brush.ts';
import type { Context, Family } from './brush.ts';
import { emblems } from './emblems.ts';

/** The first word after a gadget's family is one of these. */
export const hues: Readonly<Record<string, string>> = {
  yellow: '#ffe23c',
  orange: '#ff9c2e',
  red: '#ff4d4d',
  pink: '#ff6ae0',
  purple: '#b066ff',
  blue: '#3cd2ff',
  green: '#5cff6e',
  white: '#eef2ff',
  black: '#4b4668',
};

function fixed(paint: PaintFunction, more: Partial<ImagePart> = {}): ImagePart {
  return { color: 'fixed', paint, ...more };
}

function aura(width: number, height: number, hue: string, margin: number): ImagePart {
  const paint = (context: Context): void => {
    context.scale(width / 2 + margin, height / 2 + margin);
    const light = context.createRadialGradient(0, 0, 0, 0, 0, 1);
    fill(context, ellipse(1), withStops(light, [`${hue}b0`, `${hue}70`, `${hue}20`, `${hue}00`]));
  };
  return fixed(paint, { additive: true, glow: true, margin, resolution: 0.5 });
}

function paintEmblem(context: Context, name: string, scale: number, style: string): void {
  context.scale(scale, scale);
  context.lineCap = 'round';
  stroke(context, new Path2D(emblems[name]), 1.5 / scale + 0.4, style);
}

const pad: Family = (name) => {
  const hue = hues[name];
  const dome = (context: Context): void => {
    const shape = new Path2D('M-13-2.5Q-11 3.5 0 3.5T13-2.5z');
    fill(context, shape, upward(context, 6, hue, hue, '#fff'));
    rim(context, shape, 0.6, white(0.7));
  };
  const beam = (context: Context): void => {
    const shape = polygon([
      [-12, -2],
      [12, -2],
      [14, 20],
      [-14, 20],
    ]);
    fill(
      context,
      shape,
      withStops(context.createLinearGradient(0, -2, 0, 20), [`${hue}b0`, `${hue}30`, `${hue}00`]),
    );
  };
  return {
    width: 26,
    height: 8,
    parts: [fixed(beam, { additive: true, margin: 16 }), fixed(dome)],
  };
};

/** Hue, and perhaps an emblem. */
const orb: Family = (name, emblem) => {
  const hue = hues[name];
  const core = (context: Context): void => {
    const shine = context.createRadialGradient(-3, 4, 0, 0, 0, 10);
    fill(context, ellipse(10), withStops(shine, [name === 'black' ? INK : '#fff', hue, hue]));
    rim(context, ellipse(10), 1.3);
    if (emblem) paintEmblem(context, emblem, 0.7, name === 'black' ? '#fff' : INK);
  };
  const ring = (context: Context): void => {
    const third = (15 * TURN) / 3;
    context.lineCap = 'round';
    context.setLineDash([third - 7, 7]);
    stroke(context, ellipse(15), 1.5, white(0.9));
  };
  const parts = [
    aura(32, 32, hue, 8),
    fixed(ring, { animate: spinning(120) }),
    fixed(core, { animate: pulsing(0.88) }),
  ];
  return { width: 32, height: 32, parts };
};

/** Hue, emblem, height. The player passes in front of its left half and behind its right. */
const portal: Family = (name, emblem, up) => {
  const hue = hues[name];
  const [width, height] = [Number(up) * 0.42, Number(up)];
  const hoop = (context: Context, side: number): void => {
    const path = ellipse(width / 2 - 4, height / 2 - 4);
    context.clip(
      polygon([
        [-side, -height],
        [side * width, -height],
        [side * width, height],
        [-side, height],
      ]),
    );
    stroke(context, path, 7.5, INK);
    stroke(context, path, 5, hue);
    stroke(context, path, 1.4, white(side > 0 ? 0.95 : 0.45));
  };
  const back = (context: Context): void => {
    fill(context, ellipse(width / 2 - 4, height / 2 - 4), `${INK}70`);
    context.save();
    paintEmblem(context, emblem, 0.85, '#fff');
    context.restore();
    hoop(context, -1);
  };
  const parts = [
    { ...aura(width, height, hue, 16), layerOffset: -2 },
    fixed(back, { layerOffset: -2 }),
    fixed((context) => hoop(context, 1)),
  ];
  return { width, height, parts };
};

/** Hue, how many chevrons (negative points back), width, height. */
const speed: Family = (name, chevrons, across, up) => {
  const [width, height, count] = [Number(across), Number(up), Math.abs(Number(chevrons))];
  const shape = (): Path2D => {
    const path = new Path2D();
    const step = (width - 32) / Math.max(1, count - 1);
    const y = height / 2 - 2;
    const thick = count > 3 ? 10 : 12;
    for (let i = 0; i < count; i++) {
      const x = (i - (count - 1) / 2) * step - 14;
      const chevron = `M${x} ${y}h${thick}l16 ${-y}l-16 ${-y}h${-thick}l16 ${y}z`;
      path.addPath(new Path2D(chevron), { a: Math.sign(Number(chevrons)) });
    }
    return path;
  };
  const paint = (context: Context): void => {
    stroke(context, shape(), 2.5, INK);
    fill(context, shape(), hues[name]);
    rim(context, shape(), 1, white(0.8));
  };
  return {
    width,
    height,
    parts: [{ ...halo(shape, 10, hues[name]), color: 'fixed' }, fixed(paint)],
  };
};

const flipping: Animation = ({ seconds, pose }) => {
  pose.a = Math.max(0.12, Math.abs(Math.cos(seconds * 2.4)));
};

const coin: Family = (name) => {
  const [light, dark] = name === 'yellow' ? ['#ffe98a', '#d98a12'] : ['#ffffff', '#8f9bc4'];
  const paint = (context: Context): void => {
    fill(context, ellipse(17), INK);
    fill(context, ellipse(15.5), upward(context, 30, dark, light));
    fill(context, ellipse(11.5), upward(context, 24, light, dark));
    context.lineCap = 'round';
    stroke(context, new Path2D('M0 7V0L5-3.5'), 2.6, INK);
  };
  return {
    width: 34,
    height: 34,
    parts: [aura(34, 34, hues[name], 8), fixed(paint, { animate: flipping })],
  };
};

export const gadgetFamilies: Readonly<Record<string, Family>> = { pad, orb, portal, speed, coin };
