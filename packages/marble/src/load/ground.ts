import { FileError } from 'tickwork';
import type { Level } from 'tickwork/level';
import { typeNamed } from '../catalogue/catalogue.ts';
import { NO_WATER, paintCell } from '../catalogue/patches.ts';
import { readMap } from '../formats/map.ts';
import { settingsOf } from '../settings.ts';
import type { Settings } from '../settings.ts';
import { blankCells, cellFlags, POINTS } from '../terrain/cells.ts';
import type { Cells } from '../terrain/cells.ts';

/** A level's cells before anything moves them, and where its map puts the player. */
export interface Groundwork {
  readonly cells: Cells;
  readonly startX: number;
  readonly startY: number;
}

function bareFloor({ width, depth, floor, floorColor, floorKills }: Settings): Groundwork {
  const cells = blankCells(width, depth);
  cells.heights.fill(floor);
  cells.water.fill(NO_WATER);
  cells.flags.fill(floorKills ? cellFlags.kill | cellFlags.noGrid : 0);
  paintCell(cells.colors, 0, width * depth * POINTS, floorColor);
  paintCell(cells.wallColors, 0, width * depth * 4, floorColor);
  return { cells, startX: width / 2, startY: depth / 2 };
}

function storedMap({ files = {} }: Level, path: string): Groundwork {
  const key = path.endsWith('.base64') ? path : `${path}.base64`;
  if (!Object.hasOwn(files, key))
    throw new FileError(`The map ${path} is not among the level's files.`);
  let binary: string;
  try {
    binary = atob(files[key]);
  } catch {
    throw new FileError(`The map ${path} is damaged: it is not in base64.`);
  }
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return readMap(bytes, path);
}

/** The most cells that all of a level's patches may cover, counting a cell for each that is on it. */
const MOST_COVERED = 8_000_000;

function checkCover({ objects }: Level, cells: Cells): void {
  let covered = 0;
  for (const object of objects) {
    const type = typeNamed(object.type);
    if (!type?.lay) continue;
    covered += type.covers?.(object) ?? 0;
    const { width = 1, depth = 1 } = (object.options ?? {}) as { width?: number; depth?: number };
    covered += Math.min(width, cells.width) * Math.min(depth, cells.depth);
  }
  if (covered <= MOST_COVERED) return;
  throw new FileError(`The level's patches cover over ${MOST_COVERED} cells, which is the limit.`);
}

/** What a level's patches go over: its map, or a bare floor. */
export function bareGround(level: Level): Groundwork {
  const settings = settingsOf(level);
  return settings.map ? storedMap(level, settings.map) : bareFloor(settings);
}

/** Builds a level's ground, by laying its patches and strokes in order. */
export function layGround(level: Level, groundwork = bareGround(level)): Groundwork {
  checkCover(level, groundwork.cells);
  for (const object of level.objects) typeNamed(object.type)?.lay?.(groundwork.cells, object);
  return groundwork;
}
