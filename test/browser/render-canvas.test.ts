import { expect, test } from 'vitest';
import { isNear } from '../support/browser.ts';
import { drawFrame, useEnginePage } from './engine-page.ts';

const open = useEnginePage();
const isRed = (color) => isNear(color, [255, 0, 0]);

function showCorner() {
  stage();
  put('corner', 0, 0);
}

test('a dense screen gets all its pixels, and art as sharp as they are', async () => {
  const page = await open({ deviceScaleFactor: 2 });
  await page.evaluate(showCorner);
  const { find } = await drawFrame(page);
  expect(await page.evaluate(() => [canvas.width, canvas.height])).toEqual([960, 640]);
  expect(find(isRed)).toMatchObject({ left: 480, top: 300, count: 400 });
  expect(find(([red]) => red > 3).count).toBe(400);
});

test('a canvas that CSS does not size keeps its size on a dense screen', async () => {
  const page = await open({ deviceScaleFactor: 2 });
  const sizes = await page.evaluate(() => {
    canvas.id = '';
    stage();
    for (let i = 0; i < 3; i++) world.frame();
    return [canvas.clientWidth, canvas.clientHeight, canvas.width, canvas.height];
  });
  expect(sizes).toEqual([300, 150, 600, 300]);
});

test('a shake moves the picture, unless the system or the person wants it still', async () => {
  const page = await open();
  await page.evaluate(showCorner);
  await page.evaluate(() => (world.resource(tw.CameraShake).x = 5));
  const left = async () => (await drawFrame(page)).find(isRed).left;
  expect(await left()).toBe(235);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  expect(await left()).toBe(240);
  await page.evaluate(() => (world.service(tw.CameraTaste).shakes = true));
  expect(await left()).toBe(235);
});

test('a resized window is filled, and art is painted again to suit it', async () => {
  const page = await open();
  await page.evaluate(showCorner);
  await drawFrame(page);
  await page.setViewportSize({ width: 1200, height: 640 });
  expect((await drawFrame(page)).find(isRed)).toMatchObject({ left: 600, top: 300, count: 400 });
  expect(await page.evaluate(() => renderer.world.box)).toMatchObject({ right: 300, top: 160 });
});

test('far away, fine detail averages out instead of sparkling', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    const paint = (context) => {
      for (let x = -200; x < 200; x += 2) context.fillRect(x, -200, 1, 400);
    };
    tw.addArt(world, { grating: { width: 400, height: 400, paint } });
    put('grating', 0, 0);
    world.resource(tw.Camera).zoom = 0.23;
  });
  const { expectAt } = await drawFrame(page);
  for (let x = -20; x < 20; x++) expectAt(x, 0, [128, 128, 128]);
});

test('a frame in which the atlas grows is still right, and later ones take one call', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    tw.addArt(world, (name) => ({
      width: 10,
      height: 10,
      resolution: 20,
      paint(context) {
        context.fillStyle = `rgb(${name} 255 0)`;
        context.fillRect(-5, -5, 10, 10);
      },
    }));
    for (let i = 0; i < 40; i++) put(String(i * 6), i * 10 - 200, 0);
  });
  for (const drawCalls of [2, 1]) {
    const frame = await drawFrame(page);
    for (let i = 0; i < 40; i++) frame.expectAt(i * 10 - 200, 0, [i * 6, 255, 0], 1);
    expect(frame).toMatchObject({ drawCalls, atlasSize: 2048, quads: 40 });
  }
});

test('a lost context comes back with its art and text', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage({ overlay: () => renderer.screen.rect(-100, -100, 20, 20, 0x00ff00) });
    put('stripes', 0, 50, {}, tw.Label({ text: 'Back', outline: true }));
  });
  const before = await drawFrame(page);
  const whileLost = await page.evaluate(async () => {
    const next = (type) => new Promise((resolve) => canvas.addEventListener(type, resolve));
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    extension.loseContext();
    await next('webglcontextlost');
    world.frame();
    const seen = [renderer.lost, renderer.stats.drawCalls];
    await new Promise((resolve) => setTimeout(resolve));
    extension.restoreContext();
    await next('webglcontextrestored');
    return seen;
  });
  expect(whileLost).toEqual([true, 0]);
  const after = await drawFrame(page);
  after.expectAt(-90, -90, [0, 255, 0]);
  expect(after.data.equals(before.data)).toBe(true);
});

test('one renderer draws worlds in turn, each with its own art', async () => {
  const page = await open();
  await page.evaluate(() => {
    window.first = stage();
    put('square', 0, 0);
    put('nothing', 0, 0);
    world.frame();
    stage();
    tw.addArt(world, { square: art.corner });
    put('square', 0, 0);
  });
  expect((await drawFrame(page)).find(isRed).count).toBe(100);
  expect(await page.evaluate(() => renderer.missingImages.size)).toBe(0);
  await page.evaluate(() => void (window.world = first));
  (await drawFrame(page)).expectAt(5, 5, [255, 255, 255]);
});

test('a disposed renderer refuses to draw, and leaves its canvas fit for another', async () => {
  const page = await open();
  await page.evaluate(showCorner);
  await drawFrame(page);
  await page.evaluate(() => renderer.dispose());
  await expect(drawFrame(page)).rejects.toThrow('disposed of');
  await page.evaluate(() => delete window.renderer);
  await page.evaluate(showCorner);
  expect((await drawFrame(page)).find(isRed).count).toBe(100);
});

test('without WebGL the error says what to do', async () => {
  const page = await open();
  // A canvas that has one kind of context refuses any other, as a browser without WebGL does.
  await page.evaluate(() => void canvas.getContext('2d'));
  await expect(page.evaluate(showCorner)).rejects.toThrow(/TickworkError.*hardware acceleration/);
});
