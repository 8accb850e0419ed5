import { expect, test } from 'vitest';
import { Camera, CameraShake } from 'tickwork/scene';
import { dash } from './kit.ts';
import { Course } from './player/components.ts';
import { importLevel } from './testing/files.ts';

/** Group 1 is at 2000, 600. */
async function after(ticks, objects, header = 'kA2,0') {
  const level = await importLevel(`${header};1,211,2,2000,3,600,57,1;1,211,2,9000;${objects}`);
  const world = await dash.start(level);
  world.step(ticks);
  const camera = world.resource(Camera);
  const [{ x }] = dash.players(world);
  return { ...camera, ...world.resource(Course), lead: camera.x - x, world };
}

test.each([
  ['', { lead: 75, y: 70, zoom: 1 }],
  ['1,1913,2,9,371,0.5;', { lead: 150, y: 230, zoom: 0.5 }],
  ['1,1913,2,9,109,6;', { zoom: 0.625 }],
  ['1,1913,2,9,371,9;', { zoom: 3 }],
  ['1,1916,2,9,28,30,29,60,101,2;', { lead: 75, y: 115 }],
  ['1,2901,2,9;', { lead: 0 }],
  ['1,2015,2,9,68,20;1,2015,2,19,68,5,70,1;', { rotation: -25 }],
  ['1,1914,2,9,71,1;', { x: 2000, y: 600 }],
  ['1,1914,2,9,71,1;1,1914,2,99,110,1,101,1;', { lead: 75, y: 600 }],
  ['1,2062,2,9,51,1,164,4;', { y: 760 }],
])('after %s the camera has %o', async (objects, expected) => {
  const found = await after(480, objects);
  for (const [name, value] of Object.entries(expected)) expect(found[name]).toBeCloseTo(value);
});

test("Camera Mode takes a ship's corridor away and brings it back", async () => {
  const objects = '1,2925,2,9,111,1;1,2925,2,300;';
  expect((await after(100, objects, 'kA2,1')).corridor).toBe(0);
  expect((await after(480, objects, 'kA2,1')).corridor).toBe(300);
});

test('Shake moves the picture alone', async () => {
  const { world, y } = await after(100, '1,1520,2,9,75,5,10,2;');
  expect(y).toBe(70);
  expect(world.resource(CameraShake).y).not.toBe(0);
});
