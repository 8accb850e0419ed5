import { math } from 'tickwork';
import type { Fields, Values } from 'tickwork';
import { heightField } from '../settings.ts';
import { cellFlags, POINTS, toByte } from '../terrain/cells.ts';
import type { Cells } from '../terrain/cells.ts';
import { areaOf, sizeFields, withOptions } from './kind.ts';
import type { MarbleType } from './kind.ts';

/** One cell of a patch: its index, and its place from the patch's south-west cell. */
interface PatchCell {
  readonly cell: number;
  readonly column: number;
  readonly row: number;
}

type Layer<F> = (cells: Cells, at: PatchCell, options: Values<F & typeof sizeFields>) => void;

/** Where each point lies in its cell. */
export const POINT_PLACES = [
  [0, 0],
  [0, 1],
  [1, 0],
  [1, 1],
  [0.5, 0.5],
] as const;
/** Water this low is under any ground. */
export const NO_WATER = -10_000;

const shapeFields = {
  height: { ...heightField, doc: 'The corners count from this.' },
  sw: { ...heightField, doc: "The rectangle's south-west corner." },
  nw: heightField,
  se: heightField,
  ne: heightField,
  bulgeX: { ...heightField, doc: 'Added halfway from west to east, in a curve. Negative digs.' },
  bulgeY: { ...heightField, doc: 'The same from south to north.' },
} as const;

const layShape: Layer<typeof shapeFields> = (cells, { cell, column, row }, shape) => {
  POINT_PLACES.forEach(([dx, dy], point) => {
    const east = (column + dx) / shape.width;
    const north = (row + dy) / shape.depth;
    const slope = math.lerp(
      math.lerp(shape.sw, shape.se, east),
      math.lerp(shape.nw, shape.ne, east),
      north,
    );
    const bulge = 4 * (shape.bulgeX * east * (1 - east) + shape.bulgeY * north * (1 - north));
    cells.heights[cell * POINTS + point] = shape.height + slope + bulge;
  });
  // A centre on the curve would put a bump in every cell.
  const [sw, nw, se, ne] = cells.heights.subarray(cell * POINTS);
  cells.heights[cell * POINTS + 4] = (sw + nw + se + ne) / 4;
};

const speed = { type: 'f64', min: -50, max: 50, unit: 'cells a second' } as const;
/** How fast a track runs, or water flows. */
export const flowFields = {
  velocityX: { ...speed, doc: 'Of a track, and of any water.' },
  velocityY: speed,
} as const;

const FLAGS = [
  'ice',
  'sand',
  'acid',
  'kill',
  'trampoline',
  'track',
  'noGrid',
  'flatShading',
] as const;

const surfaceFields = {
  ...(Object.fromEntries(FLAGS.map((flag) => [flag, 'bool'])) as Record<
    (typeof FLAGS)[number],
    'bool'
  >),
  ...flowFields,
} as const;

const laySurface: Layer<typeof surfaceFields> = (cells, { cell }, surface) => {
  cells.flags[cell] = FLAGS.reduce(
    (bits, flag) => (surface[flag] ? bits | cellFlags[flag] : bits),
    0,
  );
  cells.velocities.set([surface.velocityX, surface.velocityY], 2 * cell);
};

const paintFields = {
  color: { type: 'color', default: '#d9dde3' },
  wallColor: { type: 'color', default: '#5b6b8c' },
  opacity: { type: 'f64', default: 1, min: 0, max: 1 },
  checker: { type: 'f64', min: 0, max: 1, doc: 'How much darker every other cell is.' },
} as const;

/** Gives all the points of one cell a colour. */
export function paintCell(
  colors: Uint8Array,
  cell: number,
  points: number,
  color: string,
  opacity = 1,
  shade = 1,
): void {
  const rgb = Number.parseInt(color.slice(1), 16);
  for (let at = cell * points * 4; at < (cell + 1) * points * 4; at += 4) {
    colors[at] = (rgb >> 16) * shade;
    colors[at + 1] = ((rgb >> 8) & 255) * shade;
    colors[at + 2] = (rgb & 255) * shade;
    colors[at + 3] = toByte(opacity);
  }
}

const layPaint: Layer<typeof paintFields> = (cells, { cell }, paint) => {
  const odd = ((cell % cells.width) + Math.floor(cell / cells.width)) % 2;
  paintCell(cells.colors, cell, POINTS, paint.color, paint.opacity, 1 - odd * paint.checker);
  paintCell(cells.wallColors, cell, 4, paint.wallColor, paint.opacity);
};

const waterFields = {
  level: { ...heightField, doc: 'The height of its surface.' },
  dry: { type: 'bool', doc: 'Takes water away instead.' },
  ...flowFields,
} as const;

const layWater: Layer<typeof waterFields> = (cells, { cell }, water) => {
  cells.water.fill(water.dry ? NO_WATER : water.level, cell * POINTS, (cell + 1) * POINTS);
  if (water.velocityX || water.velocityY)
    cells.velocities.set([water.velocityX, water.velocityY], 2 * cell);
};

function patch<const F extends Fields>(
  name: string,
  doc: string,
  fields: F,
  ...layers: readonly Layer<NoInfer<F>>[]
): MarbleType {
  const options = { ...sizeFields, ...fields };
  const lay = withOptions(options, (cells: Cells, at, values) => {
    const { x0, y0, x1, y1 } = areaOf(at, values as Values<typeof sizeFields>);
    for (let y = Math.max(y0, 0); y <= Math.min(y1, cells.depth - 1); y++) {
      for (let x = Math.max(x0, 0); x <= Math.min(x1, cells.width - 1); x++) {
        const place = { cell: y * cells.width + x, column: x - x0, row: y - y0 };
        for (const layer of layers) layer(cells, place, values);
      }
    }
  });
  return { name, category: 'ground', doc, options, lay };
}

/** Rectangles of cells. Later ones go over earlier ones. */
export const patches: readonly MarbleType[] = [
  patch(
    'ground',
    'A rectangle of cells, with their heights, surface and colours.',
    { ...shapeFields, ...surfaceFields, ...paintFields },
    layShape,
    laySurface,
    layPaint,
  ),
  patch('shape', 'Changes only the heights of cells.', shapeFields, layShape),
  patch('surface', 'Changes only what cells are made of.', surfaceFields, laySurface),
  patch('paint', 'Changes only the colours of cells.', paintFields, layPaint),
  patch('water', 'Floods the cells that are lower than its level.', waterFields, layWater),
];
