import { gzipSync } from 'fflate';
import { createRandom, FileError } from 'tickwork';
import { expect, test } from 'vitest';
import { writeMap } from '../testing/files.ts';
import { readMap } from './map.ts';

const odd = {
  heights: [400, 800, -400, 1200, 200],
  color: [100, 20, 0, 40],
  flags: 2048 + 7,
  texture: 0,
  velocity: [150, -50],
  water: [800, 800, 800, 800, 400],
};
const cellAt = (x, y) => (x === 1 && y === 2 ? odd : {});

test.for([
  [1, 88],
  [2, 88],
  [3, 136],
  [4, 172],
  [5, 180],
  [6, 200],
  [7, 232],
])('reads version %d, with %d bytes a cell', ([version, size]) => {
  const bytes = writeMap({ version, width: 2, depth: 3, cellAt });
  expect(bytes.length).toBe(24 + (version === 7 ? 68 : 0) + 6 * size);
  const { cells, startX, startY } = readMap(gzipSync(bytes), 'a.map');
  const last = (column, count) => [...column.subarray(-count)];
  expect([cells.width, cells.depth, startX, startY]).toEqual([2, 3, 2.5, 3.5]);
  expect(last(cells.heights, 5)).toEqual([1, 2, -1, 3, 0.5]);
  expect(last(cells.colors, 4)).toEqual([255, 51, 0, version < 4 ? 255 : 102]);
  expect(cells.flags[5]).toBe(version === 1 ? 3 : 2055);
  expect(last(cells.wallColors, 4)).toEqual(
    version < 3 ? [179, 51, 51, 255] : [26, 51, 77, version < 4 ? 255 : 128],
  );
  expect(last(cells.velocities, 2)).toEqual(version < 5 ? [0, 0] : [1.5, -0.5]);
  expect(last(cells.water, 5)).toEqual(version < 6 ? [0.5, 1.5, -1.5, 2.5, 0] : [2, 2, 2, 2, 1]);
  expect(last(cells.textures, 2).map((index) => cells.textureNames[index])).toEqual([
    '',
    version < 7 ? '' : 'sand.png',
  ]);
  expect(readMap(bytes, 'a.map').cells).toEqual(cells);
});

const sound = writeMap({ width: 2, depth: 2 });

test.for([
  [sound.slice(0, 10), 'a.map is cut short: its header takes 24 bytes, and it has 10.'],
  [sound.slice(0, 50), 'a.map is cut short: its names of textures take 92 bytes'],
  [sound.slice(0, -1), 'a.map is cut short: its 2 by 2 cells take 1020 bytes, and it has 1019.'],
  [gzipSync(sound).slice(0, -12), 'a.map is cut short or damaged'],
  [writeMap({ version: 8, width: 1, depth: 1 }), 'a.map is not a map, or is of version 8'],
  [writeMap({ width: 0 }), 'a.map says that it has 0 by 16 cells'],
])('names the file and the cause (%#)', ([bytes, message]) => {
  expect(() => readMap(bytes, 'a.map')).toThrow(message);
});

test('a mutated map is read, or refused with a FileError', () => {
  const random = createRandom(7);
  const outcomes = new Set();
  for (let round = 0; round < 1500; round++) {
    const bytes = (round % 3 ? sound : gzipSync(sound)).slice(
      0,
      random.chance(0.2) ? random.integer(0, 200) : undefined,
    );
    for (let i = 0; i < 2; i++) bytes[random.integer(0, 120)] = random.integer(0, 255);
    try {
      outcomes.add(readMap(bytes, 'a.map').cells.heights.every(Number.isFinite));
    } catch (error) {
      outcomes.add(error.constructor);
    }
  }
  expect(outcomes).toEqual(new Set([true, FileError]));
});
