import { math } from 'tickwork';
import type { Fields, Values } from 'tickwork';
import type { LevelObject } from 'tickwork/level';
import { heightField } from '../settings.ts';
import { cellFlags, LONGEST_SIDE, POINTS } from '../terrain/cells.ts';
import type { Cells } from '../terrain/cells.ts';
import { withOptions } from './kind.ts';
import type { MarbleType, Placing } from './kind.ts';
import { flowFields, NO_WATER, paintCell, POINT_PLACES } from './patches.ts';

const step = { type: 'i32', min: -LONGEST_SIDE, max: LONGEST_SIDE } as const;

/** What every stroke has. */
export const strokeFields = {
  size: { type: 'u8', default: 3, min: 1, max: 32, unit: 'cells', doc: 'The width of the brush.' },
  path: {
    type: 'list',
    of: { type: 'record', fields: { x: step, y: step } },
    doc: 'The cells that the brush went on to, from the one that it is in.',
  },
} as const;

/** What a stroke passed over. */
interface Trail {
  /** The middle of the brush at each step. */
  readonly middles: readonly Placing[];
  /** The cells under the brush. */
  readonly covered: ReadonlySet<number>;
  /** The cell that it began in, or the nearest on the map. */
  readonly first: number;
}

function trailOf(cells: Cells, at: Placing, { size, path }: Values<typeof strokeFields>): Trail {
  const covered = new Set<number>();
  const before = Math.floor((size - 1) / 2);
  const middles = [{ x: 0, y: 0 }, ...path].map(({ x, y }) => {
    const [west, south] = [Math.floor(at.x) + x - before, Math.floor(at.y) + y - before];
    const middle = { x: west + size / 2, y: south + size / 2 };
    for (let row = Math.max(south, 0); row < Math.min(south + size, cells.depth); row++) {
      for (let column = Math.max(west, 0); column < Math.min(west + size, cells.width); column++) {
        const distance = math.hypot(column + 0.5 - middle.x, row + 0.5 - middle.y);
        if (distance <= size / 2) covered.add(row * cells.width + column);
      }
    }
    return middle;
  });
  const row = math.clamp(Math.floor(at.y), 0, cells.depth - 1);
  return {
    middles,
    covered,
    first: row * cells.width + math.clamp(Math.floor(at.x), 0, cells.width - 1),
  };
}

/** Gives each corner of some cells a new height, and their centres the mean of those. */
function reshape(
  cells: Cells,
  covered: Iterable<number>,
  heightAt: (x: number, y: number, old: number) => number,
): void {
  for (const cell of covered) {
    const points = cells.heights.subarray(cell * POINTS, (cell + 1) * POINTS);
    const [x, y] = [cell % cells.width, Math.floor(cell / cells.width)];
    for (let corner = 0; corner < 4; corner++) {
      const [east, north] = POINT_PLACES[corner];
      const change = heightAt(x + east, y + north, points[corner]) - points[corner];
      points[corner] += change;
      points[4] += change / 4;
    }
  }
}

function level({ heights }: Cells, cell: number, height: number): void {
  heights.fill(height, cell * POINTS, (cell + 1) * POINTS);
}

function stroke<const F extends Fields>(
  name: string,
  doc: string,
  fields: F,
  apply: (cells: Cells, trail: Trail, options: Values<F & typeof strokeFields>) => void,
): MarbleType {
  const options = { ...fields, ...strokeFields };
  const lay = withOptions(options, (cells: Cells, at, values) =>
    apply(cells, trailOf(cells, at, values as Values<typeof strokeFields>), values),
  );
  const cost = withOptions(
    strokeFields,
    (_: undefined, _at, { size, path }) => size * size * (path.length + 1),
  );
  return {
    name,
    category: 'strokes',
    doc,
    options,
    lay,
    covers: (object: LevelObject) => cost(undefined, object),
  };
}

/** The colours of painted ground. */
export const colorFields = {
  color: { type: 'color', default: '#8ccf5e' },
  wallColor: { type: 'color', default: '#c49a6c' },
} as const;

function recolor(
  cells: Cells,
  cell: number,
  { color, wallColor }: Values<typeof colorFields>,
): void {
  paintCell(cells.colors, cell, POINTS, color);
  paintCell(cells.wallColors, cell, 4, wallColor);
}

/** What a cell can be made of. */
export const surfaces = ['plain', 'ice', 'sand', 'acid', 'track', 'trampoline', 'kill'] as const;

const SURFACE_BITS = surfaces.reduce(
  (bits, name) => (name === 'plain' ? bits : bits | cellFlags[name]),
  0,
);

/** How much a soft stroke lifts each corner of the grid, from 0 to 1, by `y * stride + x`. */
function moundOf({ middles }: Trail, radius: number, stride: number): Map<number, number> {
  const shares = new Map<number, number>();
  for (const middle of middles) {
    const east = Math.min(middle.x + radius, stride - 1);
    for (let y = Math.max(Math.ceil(middle.y - radius), 0); y <= middle.y + radius; y++) {
      for (let x = Math.max(Math.ceil(middle.x - radius), 0); x <= east; x++) {
        const nearness = Math.max(0, 1 - math.hypot(x - middle.x, y - middle.y) / radius);
        const share = nearness * nearness * (3 - 2 * nearness);
        if (share > (shares.get(y * stride + x) ?? 0)) shares.set(y * stride + x, share);
      }
    }
  }
  return shares;
}

/** The cells on the map that share a corner of the grid. */
function cellsRound({ width, depth }: Cells, x: number, y: number): number[] {
  return POINT_PLACES.slice(0, 4).flatMap(([east, north]) =>
    x < east || y < north || x - east >= width || y - north >= depth
      ? []
      : (y - north) * width + x - east,
  );
}

/** What the editor's brushes leave. Like patches, later ones go over earlier ones. */
export const strokes: readonly MarbleType[] = [
  stroke(
    'groundStroke',
    'Lays flat, plain ground.',
    { height: heightField, ...colorFields },
    (cells, { covered }, options) => {
      for (const cell of covered) {
        level(cells, cell, options.height);
        recolor(cells, cell, options);
        cells.flags[cell] = 0;
      }
    },
  ),
  stroke(
    'raiseStroke',
    'Raises cells, or lowers them.',
    {
      amount: { ...heightField, default: 0.5 },
      soft: { type: 'bool', doc: 'It makes a mound, not a step.' },
    },
    (cells, trail, { amount, soft, size }) => {
      if (!soft) return reshape(cells, trail.covered, (_x, _y, old) => old + amount);
      const stride = cells.width + 1;
      const shares = moundOf(trail, size / 2 + 0.5, stride);
      const touched = [...shares.keys()].flatMap((key) =>
        cellsRound(cells, key % stride, Math.floor(key / stride)),
      );
      reshape(
        cells,
        new Set(touched),
        (x, y, old) => old + amount * (shares.get(y * stride + x) ?? 0),
      );
    },
  ),
  stroke(
    'flattenStroke',
    'Makes cells level.',
    { height: heightField },
    (cells, { covered }, { height }) => {
      for (const cell of covered) level(cells, cell, height);
    },
  ),
  stroke(
    'rampStroke',
    'Slopes evenly from its first cell to its last. Over cells that kill, it lays ground like the first.',
    { from: heightField, to: heightField },
    (cells, { middles, covered, first }, { from, to }) => {
      const [start, end] = [middles[0], middles[middles.length - 1]];
      const [dx, dy] = [end.x - start.x, end.y - start.y];
      const length = math.hypot(dx, dy) || 1;
      for (const cell of covered) {
        level(cells, cell, 0);
        if (!(cells.flags[cell] & cellFlags.kill)) continue;
        cells.flags[cell] = cells.flags[first];
        cells.colors.copyWithin(cell * 4 * POINTS, first * 4 * POINTS, (first + 1) * 4 * POINTS);
        cells.wallColors.copyWithin(cell * 16, first * 16, (first + 1) * 16);
      }
      // The cells at its ends stay level, so that it meets the ground there.
      reshape(cells, covered, (x, y) => {
        const along = ((x - start.x) * dx + (y - start.y) * dy) / length - 0.5;
        return math.lerp(from, to, math.clamp(along / Math.max(length - 1, 0.01), 0, 1));
      });
    },
  ),
  stroke(
    'smoothStroke',
    'Turns steps into slopes, and evens out bumps.',
    {},
    (cells, { covered }) => {
      const centers = new Map([...covered].map((cell) => [cell, cells.heights[cell * POINTS + 4]]));
      reshape(cells, covered, (x, y, old) => {
        const around = cellsRound(cells, x, y).flatMap((cell) => centers.get(cell) ?? []);
        return around.length < 2
          ? old
          : around.reduce((sum, height) => sum + height) / around.length;
      });
    },
  ),
  stroke(
    'surfaceStroke',
    'Changes what cells are made of.',
    { surface: { type: 'enum', options: surfaces, default: 'ice' }, ...flowFields },
    (cells, { covered }, { surface, velocityX, velocityY }) => {
      for (const cell of covered) {
        cells.flags[cell] =
          (cells.flags[cell] & ~SURFACE_BITS) | (surface === 'plain' ? 0 : cellFlags[surface]);
        cells.velocities.set([velocityX, velocityY], 2 * cell);
      }
    },
  ),
  stroke(
    'paintStroke',
    'Changes the colours of cells.',
    colorFields,
    (cells, { covered }, colors) => {
      for (const cell of covered) recolor(cells, cell, colors);
    },
  ),
  stroke(
    'waterStroke',
    'Floods the cells that are lower than its level.',
    { level: heightField, dry: { type: 'bool', doc: 'Takes water away instead.' } },
    (cells, { covered }, { level, dry }) => {
      for (const cell of covered)
        cells.water.fill(dry ? NO_WATER : level, cell * POINTS, (cell + 1) * POINTS);
    },
  ),
];
