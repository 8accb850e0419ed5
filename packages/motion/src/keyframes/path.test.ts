import { expect, test } from 'vitest';
import { KeyframePath } from '../index.ts';

/** The editor guide's example: 10 seconds on the first keyframe, then references of 5 and 7. */
function example(first) {
  return new KeyframePath([
    { x: 0, duration: 10, ...first },
    { x: 10, duration: 5, reference: true, easing: 'bounceIn' },
    { x: 40, duration: 7, reference: true },
    { x: 100, duration: 99 },
  ]);
}

test.each([
  ['time', [0, 10, 15, 22]],
  ['even', [0, 10 / 3, 20 / 3, 10]],
  ['distance', [0, 1, 4, 10]],
])('timing by %s reaches the keyframes at %j', (timing, times) => {
  const path = example({ timing });
  expect(path.times).toEqual(times.map((time) => expect.closeTo(time)));
  expect(times.map((time) => Math.round(path.at(time).x))).toEqual([0, 10, 40, 100]);
});

test("one easing runs through the references, whose own easing doesn't count", () => {
  const path = example({ timing: 'distance', easing: 'easeIn' });
  expect(path.at(5)).toMatchObject({ x: expect.closeTo(25), along: expect.closeTo(1.5) });
});

test('an easing may overshoot a keyframe', () => {
  const path = new KeyframePath([
    { duration: 1, easing: 'backOut' },
    { x: 100, scaleY: 2 },
  ]);
  expect(path.at(0.5)).toMatchObject({ x: expect.closeTo(108.77), scaleY: expect.closeTo(2.09) });
});

test.each([
  [[true, true], 68.75],
  [[true, false], 50],
  [[false, true], 50],
])('with curves %j, an arch is %d high a quarter of the way', ([first, second], y) => {
  const path = new KeyframePath([
    { duration: 1, curve: first },
    { x: 100, y: 100, duration: 1, curve: second },
    { x: 200 },
  ]);
  expect(path.at(0.5)).toMatchObject({ x: expect.closeTo(50), y: expect.closeTo(y) });
});

test('a curve with uneven legs has no corners', () => {
  const frames = [0, 50, -20, 80, 10].map((y, i) => ({ y, duration: 1 + (i % 3), curve: true }));
  const path = new KeyframePath(frames);
  for (const time of path.times.slice(1, -1)) {
    const [before, at, after] = [-1e-6, 0, 1e-6].map((step) => path.at(time + step).y);
    expect((after - at) * 1e6).toBeCloseTo((at - before) * 1e6);
  }
});

test.each([
  [{ rotation: 270 }, -90],
  [{ rotation: 270, spin: 'clockwise' }, 270],
  [{ rotation: -90, spin: 'clockwise' }, 270],
  [{ rotation: 90, spin: 'anticlockwise' }, -270],
  [{ rotation: 90, turns: -2 }, -630],
])('turns to %o by %i degrees', (last, degrees) => {
  expect(new KeyframePath([{ duration: 1 }, last]).at(0.5).rotation).toBe(degrees / 2);
});

test('keyframes that take no time, or share a place, are harmless', () => {
  const still = { curve: true, timing: 'distance', reference: true };
  expect(new KeyframePath([{ x: 3 }]).at(-1).x).toBe(3);
  expect(new KeyframePath([still, still, { x: 5 }]).at(0).x).toBe(5);
  expect(new KeyframePath([{ ...still, duration: 2 }, still, still]).times).toEqual([0, 1, 2]);
  expect(() => new KeyframePath([])).toThrow(/at least one/);
});
