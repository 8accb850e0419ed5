// Backgrounds, middlegrounds and grounds. A level's style number picks one of a few designs.
import type { ImageDescription, ImagePart } from 'tickwork/render';
import { scatter } from 'tickwork/scene';
import { black, ellipse, fill, polygon, rosette, stroke, upward, white } from './brush.ts';
import type { Context, Family, Vertex } from './brush.ts';

const WIDTH = 600;
const HEIGHT = 720;
const MIDDLE_HEIGHT = 240;
export const GROUND_TILE = 120;

type Design = (context: Context) => void;

/** Paints things at even steps across a tile and a little beyond, so that its sides meet. */
function across(count: number, seed: number, paint: (x: number, chance: number) => void): void {
  for (let i = -3; i < count + 3; i++) {
    paint(((i + 0.5) / count - 0.5) * WIDTH, scatter(((i + count * 3) % count) + seed * 101));
  }
}

function grid(
  columns: number,
  rows: number,
  paint: (x: number, y: number, chance: number, row: number) => void,
): void {
  for (let row = 0; row <= rows; row++) {
    across(columns, row, (x, chance) => paint(x, (row / rows - 0.5) * HEIGHT, chance, row));
  }
}

function rectangle(left: number, bottom: number, width: number, height: number): Path2D {
  return new Path2D(`M${left} ${bottom}h${width}v${height}h${-width}z`);
}

/** A thing of a skyline, standing on `foot`. */
type Landmark = (x: number, top: number, foot: number, chance: number) => Path2D;

const peak: Landmark = (x, top, foot) =>
  polygon([
    [x, top],
    [x + (top - foot) * 0.8, foot],
    [x - (top - foot) * 0.8, foot],
  ]);
const hill: Landmark = (x, top, foot, chance) => ellipse(130 + chance * 70, top - foot, x, foot);
const tower: Landmark = (x, top, foot, chance) => {
  const outline = rectangle(x - 22 - chance * 14, foot, 44 + chance * 28, top - foot);
  outline.addPath(rectangle(x - 10, top, 14, 12));
  return outline;
};
const pine: Landmark = (x, top, foot) => {
  const side = (sign: number): Vertex[] =>
    [
      [18, 40],
      [9, 40],
      [30, 85],
      [16, 85],
      [42, 140],
    ].map(([out, down]) => [x + sign * out, top - down]);
  return polygon([[x, top], ...side(1), [x + 42, foot], [x - 42, foot], ...side(-1).toReversed()]);
};

/** Two rows of landmarks, of which the nearer is darker. Both fade into the haze at their feet. */
function skyline(landmark: Landmark, count: number): Design {
  return (context) => {
    [
      ['#acacac', 10],
      ['#8e8e8e', -60],
    ].forEach(([shade, height], row) => {
      const haze = upward(context, 420, '#fff', shade as string, shade as string);
      across(count + row, row, (x, chance) => {
        fill(context, landmark(x, (height as number) + chance * 100, -HEIGHT / 2, chance), haze);
      });
    });
  };
}

const panels: Design = (context) =>
  grid(5, 6, (x, y, chance) =>
    fill(context, rectangle(x - 55, y - 55, 110, 110), black(0.07 + chance * 0.14)),
  );

const bricks: Design = (context) =>
  grid(6, 16, (x, y, chance, row) => {
    fill(context, rectangle(x - 47 + (row % 2) * 50, y - 20, 94, 40), black(0.08 + chance * 0.14));
  });

const honeycomb: Design = (context) =>
  grid(6, 8, (x, y, chance, row) => {
    const cell = new Path2D();
    cell.addPath(rosette(53, 6, [[0, 1]]), { e: x + (row % 2) * 50, f: y });
    fill(context, cell, black(0.06 + chance * 0.15));
  });

const stars: Design = (context) => {
  fill(context, rectangle(-WIDTH, -HEIGHT, WIDTH * 2, HEIGHT * 2), black(0.25));
  grid(10, 12, (x, y, chance, row) => {
    const away = scatter(Math.floor(chance * 1e6) + row) - 0.5;
    const radius = 1 + chance ** 4 * 2.5;
    fill(context, ellipse(radius, radius, x + away * 55, y + ((chance * 700) % 50)));
  });
};

const cave: Design = (context) => {
  for (const side of [1, -1]) {
    across(9, side + 1, (x, chance) => {
      const tip = 55 + side * (5 + chance * 80);
      const foot = (side * HEIGHT) / 2;
      fill(
        context,
        polygon([
          [x, tip],
          [x + 85, foot],
          [x - 85, foot],
        ]),
        black(0.16),
      );
    });
  }
};

const BACKGROUNDS = [
  skyline(peak, 4),
  panels,
  skyline(tower, 8),
  honeycomb,
  skyline(hill, 3),
  bricks,
  cave,
  skyline(pine, 9),
  stars,
];

/** Levels choose this one to have nothing but their own decoration behind them. */
const EMPTY_BACKGROUND = 13;

function pick<T>(designs: readonly T[], style: string): T {
  return designs[(Math.max(1, Number(style)) - 1) % designs.length];
}

function soft(paint: Design, color: ImagePart['color'] = 'base'): ImagePart {
  return { paint, color, resolution: 0.4 };
}

const background: Family = (style): ImageDescription => ({
  width: WIDTH,
  height: HEIGHT,
  parts: Number(style) === EMPTY_BACKGROUND ? [] : [soft(pick(BACKGROUNDS, style))],
});

const MIDDLEGROUNDS: readonly (readonly [Landmark, number])[] = [
  [peak, 5],
  [hill, 3],
  [pine, 10],
  [tower, 7],
];

const middleground: Family = (style) => {
  const [landmark, count] = pick(MIDDLEGROUNDS, style);
  const foot = -MIDDLE_HEIGHT / 2 - 10;
  const row =
    (seed: number, height: number, shade: string): Design =>
    (context) => {
      const light = upward(context, MIDDLE_HEIGHT, '#fff', shade, shade);
      fill(context, rectangle(-WIDTH, foot, WIDTH * 2, 60), light);
      across(count + seed, seed, (x, chance) => {
        fill(context, landmark(x, height + chance * 55, foot, chance), light);
      });
    };
  const parts = [soft(row(0, 20, '#b4b4b4'), 'detail'), soft(row(1, -25, '#8c8c8c'))];
  return { width: WIDTH, height: MIDDLE_HEIGHT, parts };
};

/** The outlines of one tile's pattern. The surface is at the top. */
const GROUNDS: readonly string[] = [
  'M-60 60h30L-150-60h-30zM0 60h30L-90-60h-30zM60 60h30L-30-60h-30zM120 60h30L30-60H0z',
  'M-56 4h52v52h-52zM4 4h52v52H4zM-56-56h52v52h-52zM4-56h52v52H4z',
  'M-90 20-60 60-30 20 0 60 30 20 60 60 90 20V-5L60 35 30-5 0 35-30-5-60 35-90-5z',
  'M-58 34h56v22h-56zM2 34h56v22H2zM-88 8h56v22h-56zM-28 8h56v22h-56zM32 8h56v22H32z',
  'M-90 62V42q15-26 30 0 15-22 30 0 15-30 30 0 15-18 30 0 15-26 30 0 15-22 30 0V62z',
  'M-30 54-6 30-30 6-54 30zM30 54 54 30 30 6 6 30zM0 20 20 0 0-20-20 0z',
];

const ground: Family = (style) => {
  const pattern = (): Path2D => new Path2D(pick(GROUNDS, style));
  const shade: Design = (context) =>
    fill(context, pattern(), upward(context, GROUND_TILE, black(0), black(0.05), black(0.2)));
  const trim: Design = (context) =>
    stroke(context, pattern(), 1.5, upward(context, GROUND_TILE, white(0), white(0.1), white(0.7)));
  return {
    width: GROUND_TILE,
    height: GROUND_TILE,
    parts: [{ paint: shade }, { paint: trim, color: 'detail' }],
  };
};

export const backdropFamilies: Readonly<Record<string, Family>> = {
  background,
  middleground,
  ground,
};
