import { FileError } from 'tickwork';
import { checkLevel } from 'tickwork/level';
import { expect, test } from 'vitest';
import { marble } from '../kit.ts';
import { scriptedLevel } from '../testing/files.ts';
import { flatLevel, rigOf } from '../testing/rig.ts';
import { marbleEditing as editing } from './index.ts';
import { heightOf, surveyOf } from './survey.ts';

/** A level after some strokes, each a brush's name, its options and the cells that it passes. */
function painted(level, ...strokes) {
  for (const [name, options, ...cells] of strokes) {
    const path = cells.map(([x, y]) => ({ x: x + 0.5, y: y + 0.5 }));
    const object = editing.brushes
      .find((brush) => brush.name === name)
      .stroke(path, options, level);
    level = { ...level, objects: [...level.objects, object] };
  }
  checkLevel(level, marble);
  return level;
}

const along = (level, ...xs) => xs.map((x) => heightOf(level, { x, y: 5.5 }));
const STEP = ['Raise', { size: 3, amount: 1 }, [5, 5]];

test('raising moves each cell once, however often the stroke passes it', () => {
  const level = painted(
    flatLevel(),
    ['Raise', { size: 3 }, [5, 5], [6, 5], [5, 5]],
    ['Lower', { size: 1, amount: 2 }, [7, 5]],
  );
  expect(along(level, 3.5, 4.5, 6.5, 7.5, 8.5)).toEqual([0, 0.5, 0.5, -1.5, 0]);
});

test('a soft stroke leaves no step, even at the edge of the map', () => {
  const level = painted(flatLevel(), ['Raise', { size: 6, amount: 1, soft: true }, [0, 5]]);
  expect(along(level, 1)[0]).toBeGreaterThan(0.85);
  for (let x = 1; x < 31; x++) {
    const [before, after] = along(level, x - 1e-4, x + 1e-4);
    expect(before).toBeCloseTo(after);
  }
  expect(along(level, 6, 31.9)).toEqual([0, 0]);
});

test('flattening spreads the first height, and smoothing joins a step', () => {
  expect(
    along(painted(flatLevel(), STEP, ['Flatten', { size: 1 }, [6, 5], [7, 5]]), 7.5, 8.5),
  ).toEqual([1, 0]);
  expect(
    along(painted(flatLevel(), STEP, ['Smooth', { size: 3 }, [7, 5]]), 6.9999, 7.0001),
  ).toEqual([0.5, 0.5]);
});

test('a ramp bridges the void between two heights, and the ball rolls over it', async () => {
  const level = painted(
    flatLevel([], { floor: -8, floorKills: true }),
    ['Ground', { height: 1 }, [10, 10]],
    ['Ground', { height: 0 }, [17, 10]],
    ['Ramp', {}, [11, 10], [12, 14], [16, 10]],
  );
  expect([12, 14, 16].map((x) => heightOf(level, { x, y: 10.5 }))).toEqual([1, 0.5, 0]);
  const rig = rigOf(await marble.start(level));
  rig.steer(1, 0);
  expect(rig.until(() => rig.ball().x > 17, 5)).toBeLessThan(5);
});

test('surfaces replace each other, and tracks, colours and water are laid', () => {
  const level = painted(
    flatLevel(),
    ['Surface', { surface: 'ice' }, [5, 5]],
    ['Surface', { size: 1, surface: 'track' }, [5, 5], [5, 4]],
    ['Colour', { color: '#102030' }, [5, 5]],
    ['Water', { level: 2 }, [5, 5]],
  );
  expect([4.5, 5.5].map((x) => editing.describePlace(level, { x, y: 5.5 }))).toEqual([
    'height 0, ice',
    'height 0, track',
  ]);
  const terrain = surveyOf(level);
  const cell = terrain.cellAt(5, 5);
  expect(Array.from(terrain.velocities.values.subarray(2 * cell, 2 * cell + 2))).toEqual([0, -2]);
  expect(Array.from(terrain.colors.values.subarray(20 * cell, 20 * cell + 4))).toEqual([
    16, 32, 48, 255,
  ]);
  expect(terrain.waterAt(5.5, 5.5)).toBe(2);
});

test('strokes that cover too much are refused', async () => {
  const path = Array.from({ length: 8000 }, () => ({ x: 0, y: 0 }));
  const level = flatLevel([{ type: 'smoothStroke', x: 5, y: 5, options: { size: 32, path } }]);
  await expect(marble.start(level)).rejects.toThrow(/cover over 8000000 cells/);
});

test('everything in the palette is valid and has a look', () => {
  const objects = editing.palette.map(({ object }) => ({ ...object, x: 30.5, y: 30.5 }));
  const level = { ...flatLevel(), ...editing.newLevel() };
  expect(() =>
    checkLevel({ ...level, objects: [...level.objects, ...objects] }, marble),
  ).not.toThrow();
  expect(objects.filter((object) => !editing.look(object)?.length)).toEqual([]);
});

test('an imported level can be painted and played from anywhere, and a missing map is named', async () => {
  const imported = await scriptedLevel('(set-start-position 2 2) ; The end.');
  const level = painted(imported, STEP);
  const rig = rigOf(
    await marble.start(editing.withStart(level, editing.startAt(level, { x: 5.5, y: 5.5 }))),
  );
  expect(rig.ball()).toMatchObject({ x: 5.5, y: 5.5, floor: 1 });
  expect(along(imported, 5.5)).toEqual([0]);
  expect(surveyOf({ ...imported, files: {} })).toBeInstanceOf(FileError);
});
