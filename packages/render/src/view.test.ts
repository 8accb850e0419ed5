import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { blendCameras, View } from './view.ts';

const CAMERA = { x: 0, y: 0, width: 480, height: 320, zoom: 1, rotation: 0, mirror: 1 };

function viewOf(width, height, camera = {}) {
  const view = new View({ width, height, pixelRatio: 2 });
  view.look({ ...CAMERA, ...camera });
  return view;
}

test("any shape of screen shows at least the camera's size", () => {
  expect(viewOf(1280, 320).box).toMatchObject({ left: -640, right: 640, bottom: -160, top: 160 });
  expect(viewOf(240, 480).box).toMatchObject({ left: -240, right: 240, bottom: -480, top: 480 });
  expect(viewOf(960, 640, { zoom: 2, x: 20 })).toMatchObject({
    box: { left: -100, right: 140 },
    pixelsPerUnit: 8,
  });
});

test.each([
  [{}, { x: 340, y: 110 }],
  [{ mirror: -1 }, { x: 140, y: 110 }],
  [{ rotation: 90 }, { x: 190, y: 60 }],
])('with the camera %j, the point 100, 50 is at %j', (camera, expected) => {
  const { x, y } = viewOf(480, 320, camera).toCanvas(100, 50, {});
  expect({ x: Math.round(x), y: Math.round(y) }).toEqual(expected);
});

test('every point of the canvas maps into the box, and back to itself', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const camera = fc.record({
    x: between(-1e6, 1e6),
    y: between(-1e6, 1e6),
    zoom: between(0.1, 10),
    rotation: between(-720, 720),
    mirror: fc.constantFrom(-1, -0.3, 0.5, 1),
  });
  fc.assert(
    fc.property(camera, between(1, 799), between(1, 299), (camera, left, top) => {
      const view = viewOf(800, 300, camera);
      const { x, y } = view.fromCanvas(left, top, {});
      const { box } = view;
      expect(x > box.left && x < box.right && y > box.bottom && y < box.top).toBe(true);
      expect(view.toCanvas(x, y, {})).toEqual({ x: expect.closeTo(left), y: expect.closeTo(top) });
    }),
  );
});

test('halfway through a mirroring, the box is still finite', () => {
  expect(viewOf(480, 320, { mirror: 0 }).box.right).toBe(2400);
});

test('a blended camera turns the short way', () => {
  const [before, now] = [350, 10].map((rotation) => ({ ...CAMERA, rotation }));
  expect(blendCameras(before, now, 0.5, {}).rotation).toBe(0);
});
