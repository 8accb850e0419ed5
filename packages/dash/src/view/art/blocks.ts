import type { ImageDescription, ImagePart } from 'tickwork/render';
import { black, fill, polygon, stroke, upward, white } from './brush.ts';
import type { Context, Family } from './brush.ts';
import { patterns } from './patterns.ts';

const CELL = 30;
const OUTLINE = 1.5;

/** How a face is coloured: its fill from bottom to top, its marks, and which take the detail. */
interface Tone {
  readonly fill?: readonly [bottom: string, top: string];
  readonly marks: string;
  readonly detail?: 'face' | 'marks';
}

function flat(color: string, marks: string, detail?: Tone['detail']): Tone {
  return { fill: [color, color], marks, detail };
}

export const tones: Readonly<Record<string, Tone>> = {
  bare: { marks: '#fff' },
  hollow: { marks: white(0.6) },
  base: flat('#fff', black(0.22)),
  grey: flat('#999', black(0.22)),
  slate: flat('#555', black(0.3)),
  black: flat('#000', white(0.12)),
  dark: flat(black(0.78), white(0.15)),
  shadow: flat(black(0.4), black(0.25)),
  faint: flat(white(0.25), white(0.3)),
  shaded: { fill: [black(0.45), '#000'], marks: white(0.15) },
  glass: { fill: [white(0.1), white(0.55)], marks: white(0.3) },
  sheen: { fill: [white(0), '#fff'], marks: white(0.3) },
  detail: flat('#fff', black(0.22), 'face'),
  fading: { fill: [white(0.3), '#fff'], marks: black(0.22), detail: 'face' },
  veined: flat('#ddd', '#fff', 'marks'),
  inlaid: flat(black(0.6), '#fff', 'marks'),
};

interface Face {
  readonly width: number;
  readonly height: number;
  readonly shape: () => Path2D;
}

/** By letter: the four sides, the slope, and three shapes of patch for an inner corner. */
function paintEdges(
  context: Context,
  { width, height }: Face,
  edges: string,
  thickness: number,
): void {
  const [x, y] = [width / 2, height / 2];
  const patch = (length: number): void => context.fillRect(-x, y - thickness, length, thickness);
  context.fillStyle = '#fff';
  if (edges.includes('t')) patch(width);
  if (edges.includes('b')) context.fillRect(-x, -y, width, thickness);
  if (edges.includes('l')) context.fillRect(-x, -y, thickness, height);
  if (edges.includes('r')) context.fillRect(x - thickness, -y, thickness, height);
  if (edges.includes('c')) patch(thickness);
  for (const [letter, run] of [
    ['k', 1],
    ['w', 2],
  ] as const) {
    if (!edges.includes(letter)) continue;
    const drop = (thickness * Math.hypot(run, 1)) / run;
    context.fill(
      polygon([
        [-x, y],
        [drop * run - x, y],
        [-x, y - drop],
      ]),
    );
  }
  if (edges.includes('s'))
    stroke(context, new Path2D(`M${-x * 2} ${-y * 2}L${x * 2} ${y * 2}`), thickness * 2);
}

function paintMarks(context: Context, { width }: Face, pattern: string, style: string): void {
  context.fillStyle = context.strokeStyle = style;
  const cells = Math.max(1, Math.round(width / CELL));
  for (let cell = 0; cell < cells; cell++) {
    context.save();
    context.translate((cell - (cells - 1) / 2) * CELL, 0);
    context.clip(new Path2D('M-15-15h30v30h-30z'));
    patterns[pattern](context);
    context.restore();
  }
}

/** A shape with a fill, a pattern and edges. What shares a channel shares a part. */
function surfaced(face: Face, words: readonly string[]): ImageDescription {
  const [pattern, toneName, edges = '', thickness = OUTLINE] = words;
  const { width, height, shape } = face;
  const tone = tones[toneName];
  const paintFill = (context: Context): void => {
    if (tone.fill) fill(context, shape(), upward(context, height, ...tone.fill));
  };
  const marks = (context: Context): void => paintMarks(context, face, pattern, tone.marks);
  const outline = (context: Context): void => paintEdges(context, face, edges, Number(thickness));
  const part = (
    color: ImagePart['color'],
    ...coats: ((context: Context) => void)[]
  ): ImagePart => ({
    color,
    paint(context) {
      context.clip(shape());
      for (const coat of coats) coat(context);
    },
  });

  if (tone.detail === 'marks')
    return { width, height, parts: [part('base', paintFill, outline), part('detail', marks)] };
  if (!tone.detail) return { width, height, parts: [part('base', paintFill, marks, outline)] };
  return { width, height, parts: [part('detail', paintFill, marks), part('base', outline)] };
}

function family(corners: (x: number, y: number) => string): Family {
  return (across, up, ...words) => {
    const [width, height] = [Number(across), Number(up)];
    const shape = (): Path2D => new Path2D(corners(width / 2, height / 2));
    return surfaced({ width, height, shape }, words);
  };
}

/** Both take: width, height, pattern, tone, and perhaps edges and their thickness. */
export const blockFamilies: Readonly<Record<string, Family>> = {
  block: family((x, y) => `M${-x} ${-y}H${x}V${y}H${-x}z`),
  slope: family((x, y) => `M${-x} ${-y}H${x}V${y}z`),
};
