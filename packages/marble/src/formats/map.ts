import { FileError } from 'tickwork';
import { inflate, isCompressed } from 'tickwork/level';
import { blankCells, cellFlags, LONGEST_SIDE, POINTS, toByte } from '../terrain/cells.ts';
import type { Cells } from '../terrain/cells.ts';

/** What a `.map` file holds. */
export interface MapFile {
  readonly version: number;
  readonly startX: number;
  readonly startY: number;
  readonly cells: Cells;
}

const NEWEST_VERSION = 7;
const HEADER_BYTES = 24;
const NAME_BYTES = 64;
const MOST_TEXTURES = 255;
const HEIGHT_UNIT = 0.0025;
const VELOCITY_UNIT = 0.01;
/** Where a map has no water, it lies this far under the ground. */
const WATER_TABLE = 0.5;
const OLD_WALL = [0.7, 0.2, 0.2, 1].map(toByte);
/** A colour's parts are in hundredths. */
const SHADES = Uint8Array.from({ length: 101 }, (_, part) => toByte(part / 100));

/** The numbers in a cell, for versions 1 to 7. */
const CELL_NUMBERS = [22, 22, 34, 43, 45, 50, 58];

/** Reads a `.map` file of version 1 to 7, compressed or not. `name` starts any error. */
export function readMap(file: Uint8Array, name: string): MapFile {
  const bytes = isCompressed(file) ? inflate(file, name) : file;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const need = (length: number, what: string): void => {
    if (bytes.length >= length) return;
    throw new FileError(
      `${name} is cut short: ${what} ${length} bytes, and it has ${bytes.length}.`,
    );
  };
  need(HEADER_BYTES, 'its header takes');
  const [x, y, , width, depth, version] = [0, 4, 8, 12, 16, 20].map((at) => view.getInt32(at));
  if (version < 0 || version > NEWEST_VERSION) {
    throw new FileError(
      `${name} is not a map, or is of version ${version}. Versions up to ${NEWEST_VERSION} can be read.`,
    );
  }
  if (Math.min(width, depth) < 1 || Math.max(width, depth) > LONGEST_SIDE) {
    throw new FileError(
      `${name} says that it has ${width} by ${depth} cells. A side must have 1 to ${LONGEST_SIDE}.`,
    );
  }

  let start = HEADER_BYTES;
  const textureNames = [''];
  if (version >= 7) {
    need((start += 4), 'its header takes');
    const count = view.getInt32(HEADER_BYTES);
    if (count < 0 || count > MOST_TEXTURES) {
      throw new FileError(
        `${name} says that it has ${count} textures. The limit is ${MOST_TEXTURES}.`,
      );
    }
    need(start + count * NAME_BYTES, 'its names of textures take');
    for (let i = 0; i < count; i++, start += NAME_BYTES) {
      textureNames.push(
        String.fromCharCode(...bytes.subarray(start, start + NAME_BYTES)).split('\0')[0],
      );
    }
  }
  const cellBytes = 4 * CELL_NUMBERS[Math.max(version, 1) - 1];
  need(start + width * depth * cellBytes, `its ${width} by ${depth} cells take`);
  const cells = { ...blankCells(width, depth), textureNames };
  for (let cell = 0; cell < width * depth; cell++)
    readCell(view, start + cell * cellBytes, version, cells, cell);
  return { version, startX: x + 0.5, startY: y + 0.5, cells };
}

/** Returns where the next thing begins. */
function readColors(
  view: DataView,
  at: number,
  version: number,
  into: Uint8Array,
  cell: number,
  count: number,
): number {
  const end = (cell + 1) * count * 4;
  for (let index = end - count * 4; index < end; index++) {
    if (version < 4 && index % 4 === 3) into[index] = 255;
    else {
      const part = view.getInt32(at);
      into[index] = SHADES[part < 0 ? 0 : part > 100 ? 100 : part];
      at += 4;
    }
  }
  return at;
}

function readCell(
  view: DataView,
  start: number,
  version: number,
  cells: Cells,
  cell: number,
): void {
  const { heights, water, wallColors, velocities } = cells;
  const first = cell * POINTS;
  for (let i = 0; i < POINTS; i++) heights[first + i] = HEIGHT_UNIT * view.getInt32(start + 4 * i);
  let at = readColors(view, start + 4 * POINTS, version, cells.colors, cell, POINTS);

  const flags = view.getInt32(at);
  cells.flags[cell] = version > 1 ? flags : flags & (cellFlags.ice | cellFlags.acid);
  // Before version 7 a texture is a number in a list that the file does not have.
  const texture = view.getInt32(at + 4) + 1;
  if (texture > 0 && texture < cells.textureNames.length) cells.textures[cell] = texture;
  at += 8;

  if (version >= 3) at = readColors(view, at, version, wallColors, cell, 4);
  else for (let i = 0; i < 16; i++) wallColors[16 * cell + i] = OLD_WALL[i % 4];
  if (version >= 5) {
    velocities[2 * cell] = VELOCITY_UNIT * view.getInt32(at);
    velocities[2 * cell + 1] = VELOCITY_UNIT * view.getInt32(at + 4);
  }
  for (let i = 0; i < POINTS; i++) {
    water[first + i] =
      version >= 6 ? HEIGHT_UNIT * view.getInt32(at + 8 + 4 * i) : heights[first + i] - WATER_TABLE;
  }
}
