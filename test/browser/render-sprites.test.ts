import { expect, test } from 'vitest';
import { isNear } from '../support/browser.ts';
import { drawFrame, useEnginePage } from './engine-page.ts';

const open = useEnginePage();
const [BLACK, RED, GREEN, BLUE] = [
  [0, 0, 0],
  [255, 0, 0],
  [0, 255, 0],
  [0, 0, 255],
];

test('each part takes its own channel, and opacity fades fixed parts too', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    tw.setChannel(world, 1, { color: '#00ff00' });
    tw.setChannel(world, 2, { color: '#0000ff' });
    put('stripes', 0, 0, { channel: 1, detailChannel: 2 });
    put('stripes', 0, 50, { channel: 1, detailChannel: 2, opacity: 0.5 });
    put('square', 0, -50, { tint: '#804020' });
  });
  const { expectAt, quads, drawCalls } = await drawFrame(page);
  expectAt(-20, 0, GREEN);
  expectAt(0, 0, BLUE);
  expectAt(20, 0, [255, 128, 0]);
  expectAt(-20, 50, [0, 128, 0]);
  expectAt(20, 50, [128, 64, 0]);
  expectAt(0, -50, [128, 64, 32]);
  expect({ quads, drawCalls }).toEqual({ quads: 7, drawCalls: 1 });

  await page.evaluate(() => tw.setChannel(world, 1, { color: '#ff0000' }));
  (await drawFrame(page)).expectAt(-20, 0, RED);
});

test('additive quads add their light, under normal ones, in the same draw call', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    renderer.clearColor = 0x004000;
    tw.setChannel(world, 1, { color: '#800000', blending: true });
    put('square', -100, 0, { tint: '#0000ff' });
    put('square', -90, 0, { channel: 1, order: 5 });
    put('glowing', 0, 0);
    put('square', 100, 0, { tint: '#0000ff', blending: true, opacity: 0.5 });
  });
  const { expectAt, drawCalls } = await drawFrame(page);
  expectAt(-95, 0, BLUE);
  expectAt(-85, 0, [128, 64, 0]);
  expectAt(0, 0, BLUE);
  expectAt(15, 15, [64, 64, 0]);
  expectAt(100, 0, [0, 64, 128]);
  expect(drawCalls).toBe(1);
});

test.each([false, true])('layer, then order, then id decides (frozen: %s)', async (frozen) => {
  const page = await open();
  await page.evaluate((frozen) => {
    stage();
    put('square', -100, 0, { tint: '#ff0000', layer: 1, order: -9 });
    put('square', -100, 0, { tint: '#00ff00', layer: -1, order: 9 });
    put('square', -50, 0, { tint: '#ff0000', order: 300 });
    put('square', -50, 0, { tint: '#00ff00', order: -300 });
    put('square', 0, 0, { tint: '#00ff00' });
    put('square', 0, 0, { tint: '#ff0000' });
    put('portal', 100, 0, { layer: 1 });
    put('square', 100, 0, { tint: '#0000ff' });
    if (frozen) world.freeze();
  }, frozen);
  const { expectAt } = await drawFrame(page);
  for (const x of [-100, -50, 0, 85]) expectAt(x, 0, RED);
  expectAt(95, 0, BLUE);
  expectAt(105, 0, GREEN);
});

test('systems draw behind, between and over the sprites', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage({
      background() {
        renderer.atLayer(2, () => renderer.world.rect(-50, 5, 100, 5, 0xffff00));
        renderer.atLayer(1, () => renderer.world.rect(-50, -10, 100, 20, 0x0000ff));
        renderer.world.rect(-100, -100, 200, 200, 0x404040);
      },
      overlay: () => renderer.screen.rect(5, -50, 5, 100, 0xffffff),
    });
    put('square', 0, 0, { tint: '#ff0000', layer: 1 });
    put('square', 30, -10, { tint: '#00ff00' });
  });
  const { expectAt, drawCalls } = await drawFrame(page);
  expectAt(0, 50, [64, 64, 64]);
  expectAt(30, -15, GREEN);
  expectAt(30, -5, BLUE);
  expectAt(0, 0, RED);
  expectAt(0, 8, [255, 255, 0]);
  expectAt(7, 8, [255, 255, 255]);
  expect(drawCalls).toBe(1);
});

test('only what is in view, shown and known is drawn', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    for (let i = -5000; i <= 5000; i++) put('square', i * 40, 0);
    window.hidden = put('square', 0, 40);
    put('square', 1000, 80, {}, tw.inGroups(world, 1));
    put('square', 0, -40, {}, tw.inGroups(world, 2));
    put('unheard-of', 0, 0);
    world.freeze();
    put('square', 0, 500);
    put('square', 0, -80, {}, tw.inGroups(world, 2));
  });
  expect((await drawFrame(page)).quads).toBe(13 + 3);
  expect(await page.evaluate(() => [...renderer.missingImages])).toEqual(['unheard-of']);

  await page.evaluate(() => {
    world.add(hidden, tw.Hidden);
    tw.moveGroup(world, 1, -1000, 0);
    world.service(tw.Groups).setEnabled(2, false);
  });
  const { quads, expectAt } = await drawFrame(page);
  expect(quads).toBe(13 + 1);
  expectAt(0, 80, [255, 255, 255]);
  for (const y of [40, -40, -80]) expectAt(0, y, BLACK);
});

test('art has y up, and sprites turn clockwise and flip', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    put('corner', -50, 0);
    world.set(put('corner', 0, 0), tw.Transform, { rotation: 90 });
    world.set(put('corner', 50, 0), tw.Transform, { scaleX: -2 });
  });
  const { expectAt, find } = await drawFrame(page);
  expectAt(-45, 5, RED);
  expectAt(5, -5, RED);
  expectAt(35, 5, RED);
  expect(find(([red]) => red > 128).count).toBe(400);
});

test('sprites and the camera are drawn between the last two ticks', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage({
      update() {
        world.set(mover, tw.Transform, { x: 100 });
        world.resource(tw.Camera).y = 40;
      },
    });
    window.mover = put('square', 0, 0, { tint: '#ff0000' }, tw.Interpolated);
    world.step();
  });
  const { find } = await drawFrame(page, 0.25);
  expect(find((color) => isNear(color, RED))).toMatchObject({ left: 255, top: 160, count: 400 });
});

test('abutting tiles show no seams at any zoom, and no neighbour in the atlas bleeds in', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    put('portal', 0, 0, { layer: -1 });
    for (let x = -100; x <= 100; x++) {
      for (let y = -100; y <= 100; y++) put('square', 1e6 + x * 20, y * 20, { tint: '#00ff00' });
    }
    world.freeze();
    world.frame();
  });
  for (const zoom of [3.7, 1, 0.61, 0.17]) {
    const camera = { x: 1e6 + 0.37, y: 0.21, zoom, rotation: zoom === 1 ? 0 : 17 };
    await page.evaluate((camera) => Object.assign(world.resource(tw.Camera), camera), camera);
    const { find } = await drawFrame(page);
    expect(find((color) => !isNear(color, GREEN)).count, `zoom ${zoom}`).toBe(0);
  }
});

test('a label follows its text, even in the frozen level with its anchor out of view', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    window.label = put('', -400, 0, { tint: '#00ff00' }, tw.Label({ text: 'H', align: 'left' }));
    world.freeze();
  });
  expect((await drawFrame(page)).quads).toBe(0);
  await page.evaluate(() => world.set(label, tw.Label, { text: 'H'.repeat(20) }));
  const letters = (await drawFrame(page)).find((color) => isNear(color, GREEN, 40));
  expect(letters.count).toBeGreaterThan(200);
  expect(letters.right).toBeLessThan(240);
});

test('the fast path for plain sprites draws what the general one does', async () => {
  const page = await open();
  await page.evaluate(() => {
    const random = tw.createRandom(1);
    const scatter = () => ({
      x: random.range(-250, 250),
      y: random.range(-250, 250),
      rotation: random.range(-800, 800),
      scaleX: random.range(-2, 2),
      skew: random.range(0, 1) < 0.1 ? 30 : 0,
    });
    stage();
    tw.setChannel(world, 1, { color: '#40c0ff', opacity: 0.7 });
    tw.setChannel(world, 2, { color: '#ff8040', blending: true });
    const entities = Array.from({ length: 400 }, (_, i) => {
      const look = { channel: i % 3, tint: '#e0ffa0', opacity: 0.8, layer: i % 4, order: -i % 5 };
      const odd = { blending: i % 7 === 0, hsv: { hue: i % 11 === 0 ? 90 : 0 } };
      const extras = i % 5 === 0 ? [] : [tw.Interpolated];
      const entity = put(i % 2 ? 'corner' : 'square', 0, 0, { ...look, ...odd }, ...extras);
      world.set(entity, tw.Transform, scatter());
      return entity;
    });
    Object.assign(world.resource(tw.Camera), { x: 9, rotation: 20, mirror: -1 });
    world.step();
    for (const entity of entities) world.set(entity, tw.Transform, scatter());
  });
  const fast = await drawFrame(page, 0.3);
  await page.evaluate(() => world.service(tw.SpritePainter).effects.push(() => {}));
  const general = await drawFrame(page, 0.3);
  expect(fast.quads).toBeGreaterThan(300);
  expect(fast.quads).toBe(general.quads);
  // An edge that moves by a millionth can still cross one of a pixel's samples.
  expect(fast.find((color, x, y) => !isNear(color, general.at(x, y))).count).toBeLessThan(10);
});

test('a part can move and fade itself by the time and its place on screen', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    const animate = ({ seconds, screenX, pose, paint }) => {
      pose.y = seconds * 40;
      if (screenX > 0) paint.opacity = 0.5;
    };
    const paint = (context) => context.fillRect(-10, -10, 20, 20);
    tw.addArt(world, { riser: { width: 20, height: 20, paint, animate } });
    put('riser', -100, 0, { tint: '#ff0000' });
    put('riser', 100, 0, { tint: '#ff0000' });
    world.step(world.tickRate);
  });
  const { expectAt } = await drawFrame(page);
  expectAt(-100, 0, BLACK);
  expectAt(-100, 40, RED);
  expectAt(100, 40, [128, 0, 0]);
});

test('particles fly in their colour and size, between the layers, in the same draw call', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    const red = { startGreen: 0, startBlue: 0, endGreen: 0, endBlue: 0 };
    const one = { ...red, count: 1, rate: -1, life: 9, speed: 60, startSize: 60, endSize: 60 };
    world.spawn(tw.Transform({ y: 80 }), tw.Sprite, tw.Emitter(one));
    world.spawn(tw.Transform({ y: -80 }), tw.Sprite, tw.Emitter({ ...one, image: 'square' }));
    put('square', 60, 80, { tint: '#0000ff', layer: 1 });
    put('square', 60, -80, { tint: '#0000ff', layer: -1 });
    for (let tick = 0; tick <= world.tickRate; tick++) {
      world.frame();
      world.step();
    }
  });
  const { expectAt, drawCalls } = await drawFrame(page);
  for (const y of [80, -80]) {
    expectAt(87, y, RED);
    expectAt(93, y, BLACK);
  }
  expectAt(60, 80, BLUE);
  expectAt(60, -80, RED);
  expect(drawCalls).toBe(1);
});
