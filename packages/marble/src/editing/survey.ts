import { FileError } from 'tickwork';
import type { Area, Level } from 'tickwork/level';
import type { Point } from 'tickwork/scene';
import { surfaces } from '../catalogue/strokes.ts';
import { bareGround, layGround } from '../load/ground.ts';
import type { Groundwork } from '../load/ground.ts';
import { cellFlags, POINTS } from '../terrain/cells.ts';
import { TerrainGrid } from '../terrain/terrain.ts';

/** A map takes far longer to read than to copy, and few edits change it. */
let bare:
  | { settings: Level['settings']; files: Level['files']; groundwork: Groundwork }
  | undefined;
const surveys = new WeakMap<Level, TerrainGrid | FileError>();

function lay(level: Level): TerrainGrid | FileError {
  const { settings, files } = level;
  try {
    if (bare?.settings !== settings || bare.files !== files) {
      bare = { settings, files, groundwork: bareGround(level) };
    }
    return new TerrainGrid(layGround(level, structuredClone(bare.groundwork)).cells);
  } catch (error) {
    if (error instanceof FileError) return error;
    throw error;
  }
}

/** A level's ground before any script has run, or why it has none. It must not be changed. */
export function surveyOf(level: Level): TerrainGrid | FileError {
  const survey = surveys.get(level) ?? lay(level);
  surveys.set(level, survey);
  return survey;
}

/** The height of the ground at a place, to the nearest thousandth. */
export function heightOf(level: Level, { x, y }: Point): number {
  const terrain = surveyOf(level);
  return terrain instanceof FileError ? 0 : Math.round(terrain.heightAt(x, y) * 1000) / 1000 + 0;
}

/** Such as "1.5, ice". */
export function describePlace(level: Level, place: Point): string | undefined {
  const terrain = surveyOf(level);
  if (terrain instanceof FileError || !terrain.has(place.x, place.y)) return undefined;
  const bits = terrain.flags.values[terrain.cellAt(place.x, place.y)];
  const kinds = surfaces.filter((name) => name !== 'plain' && bits & cellFlags[name]);
  return [`height ${Number(heightOf(level, place).toFixed(2))}`, ...kinds].join(', ');
}

/** The part of a map that has been built on: all that is not at its commonest height. */
export function extentOf(parts: Omit<Level, 'objects'>): Area | undefined {
  if (!parts.settings.map) return undefined;
  const terrain = surveyOf({ ...parts, objects: [] });
  if (terrain instanceof FileError) return undefined;
  const { width, depth, heights } = terrain;
  const centers = heights.values.filter((_, at) => at % POINTS === POINTS - 1);
  const usual = centers.toSorted()[centers.length >> 1];
  let [west, south, east, north] = [width, depth, 0, 0];
  centers.forEach((height, cell) => {
    if (height === usual) return;
    const [x, y] = [cell % width, Math.floor(cell / width)];
    [west, south] = [Math.min(west, x), Math.min(south, y)];
    [east, north] = [Math.max(east, x + 1), Math.max(north, y + 1)];
  });
  if (east === 0) return { x: 0, y: 0, width, height: depth };
  return { x: west, y: south, width: east - west, height: north - south };
}
