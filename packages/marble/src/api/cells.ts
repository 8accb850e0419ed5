import type { World } from 'tickwork';
import { corners, POINTS, toByte } from '../terrain/cells.ts';
import type { Layer } from '../terrain/layer.ts';
import { Terrain } from '../terrain/terrain.ts';
import type { Area, TerrainGrid } from '../terrain/terrain.ts';
import { choose, describe } from './describe.ts';
import type { ApiFunction } from './describe.ts';

const AREA = 'x0:int y0:int x1:int y1:int';

type Corners = [x0: number, y0: number, x1: number, y1: number];
type Heights = [...Corners, sw: number, nw: number, se: number, ne: number, center?: number];
type Colors = [
  ...Corners,
  corner: number,
  red: number,
  green: number,
  blue: number,
  alpha?: number,
];

/** Writes some of the numbers of each cell in an area, from the one at `first`. */
function fill(
  terrain: TerrainGrid,
  layer: Layer,
  area: Area,
  first: number,
  values: readonly number[],
): void {
  terrain.each(area, (cell) => {
    for (let i = 0; i < values.length; i++) layer.set(cell, first + i, values[i]);
  });
}

function heightSetter(layer: 'heights' | 'water', doc: string): ApiFunction<Heights, void> {
  return describe(
    `${AREA} sw nw se ne center?`,
    `${doc} The centre defaults to the mean of the corners.`,
    (world, ...[x0, y0, x1, y1, sw, nw, se, ne, center = (sw + nw + se + ne) / 4]: Heights) => {
      const terrain = world.service(Terrain);
      fill(terrain, terrain[layer], { x0, y0, x1, y1 }, 0, [sw, nw, se, ne, center]);
    },
  );
}

function colorSetter(layer: 'colors' | 'wallColors', doc: string): ApiFunction<Colors, void> {
  return describe(
    `${AREA} corner:int red green blue alpha?`,
    doc,
    (world, ...[x0, y0, x1, y1, corner, red, green, blue, alpha = 1]: Colors) => {
      const terrain = world.service(Terrain);
      const first = choose([0, 4, 8, 12, 16], corner, 'corner');
      // Walls have no centre, but a script that goes through all five points means no harm.
      if (first >= terrain[layer].stride) return;
      fill(
        terrain,
        terrain[layer],
        { x0, y0, x1, y1 },
        first,
        [red, green, blue, alpha].map(toByte),
      );
    },
  );
}

/** Where `copyCells` puts its first cell, and how it turns the rest. */
interface Pasting {
  readonly toX: number;
  readonly toY: number;
  readonly flipX: boolean;
  readonly flipY: boolean;
  readonly transpose: boolean;
}

/** Where a cell's number goes when the cell is turned. Its slopes would otherwise no longer meet. */
function turnedPart(layer: Layer, part: number, { flipX, flipY, transpose }: Pasting): number {
  if (layer.stride < POINTS) return transpose ? layer.stride - 1 - part : part;
  const each = layer.stride === POINTS ? 1 : 4;
  const corner = Math.floor(part / each);
  if (corner === corners.center) return part;
  const east = (corner >> 1) ^ Number(flipX);
  const north = (corner & 1) ^ Number(flipY);
  return (transpose ? 2 * north + east : 2 * east + north) * each + (part % each);
}

function copyCells(world: World, area: Area, pasting: Pasting): void {
  const { toX, toY, flipX, flipY, transpose } = pasting;
  const terrain = world.service(Terrain);
  const signs = [flipX ? -1 : 1, flipY ? -1 : 1];
  const sources: number[] = [];
  const targets: number[] = [];
  terrain.each(area, (cell) => {
    const dx = ((cell % terrain.width) - area.x0) * signs[0];
    const dy = (Math.floor(cell / terrain.width) - area.y0) * signs[1];
    const x = toX + (transpose ? dy : dx);
    const y = toY + (transpose ? dx : dy);
    if (!terrain.has(x, y)) return;
    sources.push(cell);
    targets.push(terrain.cellAt(x, y));
  });
  if (sources.length === 0) return;
  const [first, last] = [sources[0], sources[sources.length - 1]];
  for (const layer of terrain.layers) {
    const { stride } = layer;
    // A copy, since the source and the target may overlap.
    const values = new Float32Array(layer.values.subarray(first * stride, (last + 1) * stride));
    for (let part = 0; part < stride; part++) {
      const to = turnedPart(layer, part, pasting);
      const sign = layer === terrain.velocities ? signs[part] : 1;
      for (let i = 0; i < sources.length; i++) {
        layer.set(targets[i], to, sign * values[(sources[i] - first) * stride + part]);
      }
    }
  }
}

/** The functions that read and change the ground. They take whole cells, with corners in either order. */
export const cells = {
  setCellFlag: describe(
    `${AREA} flag:int state:bool`,
    'Sets or clears flags, which are a sum of `cell` constants.',
    (world, ...[x0, y0, x1, y1, flag, state]: [...Corners, flag: number, state: boolean]): void => {
      const terrain = world.service(Terrain);
      const { flags } = terrain;
      terrain.each({ x0, y0, x1, y1 }, (cell) => {
        flags.set(
          cell,
          0,
          (state ? flags.values[cell] | flag : flags.values[cell] & ~flag) & 0xffff,
        );
      });
    },
  ),
  getCellFlag: describe(
    'x:int y:int flag:int',
    'Whether a cell has a flag.',
    (world, x: number, y: number, flag: number) => {
      const terrain = world.service(Terrain);
      return (terrain.flags.values[terrain.cellAt(x, y)] & flag) !== 0;
    },
  ),
  setCellVelocity: describe(
    `${AREA} vx vy`,
    'Sets the velocity of tracks and of water.',
    (world, ...[x0, y0, x1, y1, vx, vy]: [...Corners, vx: number, vy: number]): void => {
      const terrain = world.service(Terrain);
      fill(terrain, terrain.velocities, { x0, y0, x1, y1 }, 0, [vx, vy]);
    },
  ),
  setCellHeights: heightSetter('heights', 'Sets the heights of each cell.'),
  setCellWaterHeights: heightSetter('water', 'Sets the heights of the water in each cell.'),
  setCellColors: colorSetter('colors', 'Colours one point of each cell.'),
  setCellWallColors: colorSetter('wallColors', "Colours one corner of each cell's walls."),
  copyCells: describe(
    `${AREA} toX:int toY:int flipX:bool flipY:bool transpose:bool`,
    'Copies cells so that the first corner lands on a cell, mirrored and then transposed as asked.',
    (
      world,
      ...[x0, y0, x1, y1, toX, toY, flipX, flipY, transpose]: [
        ...Corners,
        toX: number,
        toY: number,
        flipX: boolean,
        flipY: boolean,
        transpose: boolean,
      ]
    ) => copyCells(world, { x0, y0, x1, y1 }, { toX, toY, flipX, flipY, transpose }),
  ),
};
