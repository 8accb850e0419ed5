import { expect, test } from 'vitest';
import { testEachFunction } from '../testing/api-cases.ts';
import { flat } from '../testing/rig.ts';
import { cells } from './cells.ts';
import { constants as c } from './constants.ts';

function partsOf(terrain, layer, x, y) {
  const { values, stride } = terrain[layer];
  return [...values.subarray(terrain.cellAt(x, y) * stride).subarray(0, stride)];
}

testEachFunction(cells, {
  setCellFlag({ api, survives }) {
    api.setCellFlag(12, 12, 9, 9, c.cellKill + c.cellIce, true);
    api.setCellFlag(10, 10, 10, 10, c.cellKill, false);
    expect(survives(0.1)).toBe(Infinity);
    expect(api.getCellFlag(10, 10, c.cellIce)).toBe(true);
    api.setCellFlag(-5, -5, 99, 99, c.cellKill, true);
    expect(survives()).toBeLessThan(0.01);
  },
  getCellFlag({ api }) {
    api.setCellFlag(0, 3, 0, 3, c.cellSand, true);
    const asked = [
      [0, 3, c.cellSand],
      [-9, 3, c.cellSand],
      [1, 3, c.cellSand],
      [0, 3, c.cellAcid],
    ];
    expect(asked.map((each) => api.getCellFlag(...each))).toEqual([true, true, false, false]);
  },
  setCellVelocity({ api, run, ball }) {
    api.setCellFlag(0, 0, 31, 31, c.cellTrack, true);
    api.setCellVelocity(0, 0, 31, 31, -1, 2);
    run(3);
    expect(ball().vx).toBeCloseTo(-1, 1);
    expect(ball().vy).toBeCloseTo(2, 1);
  },
  setCellHeights({ api, terrain, world, ball }) {
    api.setCellHeights(3, 3, 4, 4, 1, 2, 3, 4);
    const places = [
      [4, 4],
      [4, 4.999],
      [4.999, 4],
      [4.999, 4.999],
      [4.5, 4.5],
      [4.25, 4.5],
    ];
    expect(places.map(([x, y]) => terrain.heightAt(x, y).toFixed(1))).toEqual([
      '1.0',
      '2.0',
      '3.0',
      '4.0',
      '2.5',
      '2.0',
    ]);
    api.setCellHeights(10, 10, 10, 10, 1, 1, 1, 1, 2);
    world.step(2);
    expect(ball().z).toBeGreaterThan(2.25);
  },
  setCellWaterHeights({ api, terrain, run, standing }) {
    api.setCellWaterHeights(10, 10, 10, 10, 0, 0, 0, 0, 2);
    expect(terrain.waterAt(10.25, 10.5)).toBe(1);
    run(1);
    expect(standing.oxygen).toBeCloseTo(0.9, 3);
  },
  setCellColors({ api, terrain }) {
    const before = partsOf(terrain, 'colors', 3, 3);
    api.setCellColors(3, 3, 3, 3, c.cellCenter, 1, 0.2, 0.4, 0);
    expect(partsOf(terrain, 'colors', 3, 3)).toEqual([...before.slice(0, 16), 255, 51, 102, 0]);
  },
  setCellWallColors({ api, terrain }) {
    const before = partsOf(terrain, 'wallColors', 3, 3);
    api.setCellWallColors(3, 3, 3, 3, c.cellSw, 1, 0.2, 0.4);
    api.setCellWallColors(2, 3, 2, 3, c.cellCenter, 0, 0, 0);
    expect(partsOf(terrain, 'wallColors', 3, 3)).toEqual([255, 51, 102, 255, ...before.slice(4)]);
  },
  copyCells({ api, terrain }) {
    api.setCellHeights(3, 3, 3, 3, 1, 1, 1, 1);
    api.setCellHeights(4, 3, 4, 3, 2, 2, 2, 2);
    api.setCellFlag(4, 3, 4, 3, c.cellIce, true);
    api.copyCells(3, 3, 4, 3, 4, 3, false, false, false);
    expect([3, 4, 5].map((x) => terrain.heightAt(x, 3))).toEqual([1, 1, 2]);
    expect([4, 5].map((x) => api.getCellFlag(x, 3, c.cellIce))).toEqual([false, true]);
  },
});

test.for([0, 1, 2, 3, 4, 5, 6, 7])(
  'copied cells keep their shape and flow, turned way %d',
  async (bits) => {
    const [flipX, flipY, transpose] = [1, 2, 4].map((bit) => (bits & bit) !== 0);
    const { api, terrain } = await flat([
      {
        type: 'ground',
        x: 2,
        y: 2,
        options: { width: 3, depth: 2, nw: 1, se: 2, ne: 5, velocityX: 1, velocityY: 2 },
      },
    ]);
    api.copyCells(2, 2, 4, 3, 20, 20, flipX, flipY, transpose);
    const turn = (x, y) => {
      const mirrored = [flipX ? -x : x, flipY ? -y : y];
      return transpose ? mirrored.toReversed() : mirrored;
    };
    for (const [x, y] of [
      [0.3, -0.2],
      [1.9, 1.4],
      [2.4, 0.1],
    ]) {
      const [dx, dy] = turn(x, y);
      expect(terrain.heightAt(20.5 + dx, 20.5 + dy)).toBeCloseTo(
        terrain.heightAt(2.5 + x, 2.5 + y),
        6,
      );
    }
    expect(partsOf(terrain, 'velocities', 20, 20)).toEqual(turn(1, 2));
  },
);
