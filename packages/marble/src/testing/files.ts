import { gzipSync } from 'fflate';
import { filesUnder, folderOf } from 'tickwork/level';
import { marble } from '../kit.ts';
import { rigOf } from './rig.ts';

/** A cell in the map's own whole numbers. */
const PLAIN = {
  heights: [0, 0, 0, 0, 0],
  color: [90, 90, 90, 100],
  flags: 0,
  texture: -1,
  wall: [10, 20, 30, 50],
  velocity: [0, 0],
  water: [-400, -400, -400, -400, -400],
};

/** The bytes of a `.map` file, not compressed. */
export function writeMap({
  version = 7,
  width = 16,
  depth = 16,
  cellAt = (_x, _y) => ({}),
} = {}): Uint8Array {
  const numbers = [2, 3, 0, width, depth, version];
  if (version >= 7) {
    const name = new Uint8Array(64);
    name.set(new TextEncoder().encode('sand.png'));
    const view = new DataView(name.buffer);
    numbers.push(1, ...Array.from({ length: 16 }, (_, i) => view.getInt32(4 * i)));
  }
  const repeat = (color, times) =>
    Array.from({ length: times }, () => color.slice(0, version < 4 ? 3 : 4)).flat();
  for (let index = 0; index < width * depth; index++) {
    const cell = { ...PLAIN, ...cellAt(index % width, Math.floor(index / width)) };
    numbers.push(...cell.heights, ...repeat(cell.color, 5), cell.flags, cell.texture);
    if (version >= 3) numbers.push(...repeat(cell.wall, 4));
    if (version >= 5) numbers.push(...cell.velocity);
    if (version >= 6) numbers.push(...cell.water);
    if (version >= 7) numbers.push(0, 0, 0, 0, 0, 0, 0, 0);
  }
  const view = new DataView(new ArrayBuffer(4 * numbers.length));
  numbers.forEach((number, index) => view.setInt32(4 * index, number));
  return new Uint8Array(view.buffer);
}

/** A flat map of 16 by 16 cells, as the game stores it. */
export const flatMap = gzipSync(writeMap());

/** A folder of texts and bytes, and ways to open what is in it. */
export function shelfOf(files: Record<string, string | Uint8Array>) {
  const bytesOf = (path) =>
    typeof files[path] === 'string' ? new TextEncoder().encode(files[path]) : files[path];
  const folder = folderOf(Object.keys(files).map((path) => [path, bytesOf(path)]));
  return {
    find: (path) =>
      marble.findLevels({ name: path, bytes: bytesOf(path), place: { folder, path } })?.[0],
    browse: async () => marble.browse(folder, await filesUnder(folder)),
  };
}

/** The level of a script on the flat map. */
export function scriptedLevel(source: string, others = {}) {
  return shelfOf({ 'one.scm': source, 'one.map': flatMap, ...others })
    .find('one.scm')
    .read();
}

/** Starts a script on the flat map. */
export async function scripted(source: string, others = {}) {
  return rigOf(await marble.start(await scriptedLevel(source, others)));
}
