import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Atlas } from './atlas.ts';
import { mipmapsOf, PADDING } from './bitmap.ts';
import { Picture } from './picture.ts';
import { Shelves } from './shelves.ts';

const solid = (width, height, pixel) => ({
  width,
  height,
  pixels: new Uint32Array(width * height).fill(pixel),
});

function setUp(largestSize = 4096) {
  const renewals = [];
  const store = { largestSize, renew: (size) => renewals.push(size), write() {} };
  const atlas = new Atlas(store, { paint: (_, width, height) => solid(width, height, 0) });
  const frame = (pictures, density = 4) => {
    atlas.beginFrame(density);
    for (const picture of pictures) if (picture.edition !== atlas.edition) atlas.add(picture);
  };
  return { atlas, renewals, frame };
}

const squares = (count, side) =>
  Array.from({ length: count }, () => new Picture(() => {}, side / 2, side / 2, 1));

test('packed rectangles stay inside the square and never overlap', () => {
  const side = fc.integer({ min: 1, max: 140 });
  fc.assert(
    fc.property(fc.array(fc.tuple(side, side), { maxLength: 60, size: 'max' }), (sizes) => {
      const shelves = new Shelves(128);
      const taken = new Uint8Array(128 * 128);
      for (const [width, height] of sizes) {
        const spot = shelves.place(width, height);
        if (!spot) continue;
        expect(Math.max(spot.x + width, spot.y + height)).toBeLessThanOrEqual(128);
        for (let y = spot.y; y < spot.y + height; y++) {
          const row = taken.subarray(y * 128 + spot.x, y * 128 + spot.x + width);
          if (row.includes(1)) return false;
          row.fill(1);
        }
      }
      return true;
    }),
  );
});

test('equal rectangles fill the square', () => {
  const shelves = new Shelves(128);
  const spots = Array.from({ length: 20 }, () => shelves.place(32, 32));
  expect(spots.filter(Boolean)).toHaveLength(16);
});

test('a cell is premultiplied, and its edges are repeated at every level', () => {
  const levels = mipmapsOf(solid(5, 11, 0x80ff4000));
  expect(levels.map(({ width, height }) => `${width}x${height}`)).toEqual([
    '24x32',
    '12x16',
    '6x8',
    '3x4',
  ]);
  for (const { pixels } of levels) expect(new Set(pixels)).toEqual(new Set([0x80802000]));
});

test('a mipmap averages, and takes no colour from what is transparent', () => {
  const pixels = Uint32Array.of(0xff0000ff, 0x0000ff00, 0x0000ff00, 0xffff0000);
  const [, half] = mipmapsOf({ width: 2, height: 2, pixels });
  expect(half.pixels[(PADDING / 2) * (half.width + 1)]).toBe(0x80400040);
});

test('the atlas grows until what is in use fits, and then rests', () => {
  const { atlas, renewals, frame } = setUp();
  const pictures = squares(100, 30);
  for (let i = 0; i < 5; i++) frame(pictures);
  expect(renewals).toEqual([1024, 2048]);
  expect(pictures.every(({ edition }) => edition === atlas.edition)).toBe(true);
  expect(pictures[0].right - pictures[0].left).toBe(120);
});

test('more than the largest texture holds is painted smaller, not again on every frame', () => {
  const { renewals, frame } = setUp(2048);
  const pictures = squares(400, 30);
  for (let i = 0; i < 5; i++) frame(pictures);
  renewals.length = 0;
  frame(pictures);
  expect(renewals).toEqual([]);
  expect(pictures[0].right - pictures[0].left).toBeLessThan(120);
});

test('a picture larger than any texture is scaled down to fit', () => {
  const { atlas, frame } = setUp(2048);
  const [huge] = squares(1, 700);
  frame([huge]);
  expect(huge.edition).toBe(atlas.edition);
  expect(huge.bottom).toBeLessThanOrEqual(2048 - PADDING);
});

test('density follows the screen in steps, and is never below it', () => {
  const { renewals, frame } = setUp();
  const [picture] = squares(1, 100);
  for (let density = 2.1; density < 4; density += 0.01) {
    frame([picture], density);
    expect(picture.right - picture.left).toBeGreaterThanOrEqual(density * 100 - 0.5);
  }
  expect(renewals).toHaveLength(2);
});
