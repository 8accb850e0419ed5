import { expect, test } from 'vitest';
import { drawFrame, useEnginePage } from './engine-page.ts';

const open = useEnginePage();
const [BLACK, WHITE, RED, BLUE] = [
  [0, 0, 0],
  [255, 255, 255],
  [255, 0, 0],
  [0, 0, 255],
];

test('gradients run between their colours and objects, in their layer and their blend', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    const show = (...all) => {
      const shown = all.map((values) => ({ endChannel: values.channel, ...values }));
      Object.assign(world.resource(tw.Gradients), tw.withDefaults(tw.Gradients.fields, { shown }));
    };
    ['#ff0000', '#0000ff', '#808080'].forEach((color, i) => tw.setChannel(world, i + 1, { color }));
    [
      [-200, 100],
      [-100, 50],
      [100, -50],
      [200, -100],
      [-90, -90],
      [-10, -90],
      [-10, -10],
    ].forEach(([x, y], i) => world.spawn(tw.Transform({ x, y }), tw.inGroups(world, i + 1)));
    put('square', 0, 0, { layer: 1 });
    put('square', 0, 30, { layer: 0 });
    show(
      { channel: 1, endChannel: 2, angle: 90 },
      { channel: 3, blend: 'multiply', left: 1, right: 2 },
      { channel: 0, blend: 'invert', left: 3, right: 4 },
      { channel: 3, blend: 'add', corners: true, top: 5, bottom: 6, right: 7, left: 7 },
    );
  });
  const { expectAt } = await drawFrame(page);
  expectAt(0, 159, RED);
  expectAt(0, -159, BLUE);
  expectAt(0, 0, WHITE);
  expectAt(0, 36, [156, 0, 99]);
  expectAt(-150, 159, [128, 0, 0]);
  expectAt(150, 159, [0, 255, 255]);
  expectAt(-20, -80, [192, 128, 255]);
  expectAt(-80, -20, [112, 0, 143]);
});

test('backdrops repeat, and pass more slowly than the level', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    tw.addArt(world, {
      'background 1': { ...art.corner, width: 100, height: 100 },
      'middleground 2': art.square,
    });
    tw.setChannel(world, 1, { color: '#0000ff' });
    world.resource(tw.Background).style = 1;
    Object.assign(world.resource(tw.Middleground), { style: 2, channel: 1, y: -100 });
    Object.assign(world.resource(tw.Camera), { x: 300, y: 40 });
  });
  const { expectAt } = await drawFrame(page);
  for (const x of [-125, -25, 75]) expectAt(x, 1, RED);
  expectAt(5, 1, BLACK);
  expectAt(0, -107, BLACK);
  for (const y of [-113, -155]) expectAt(0, y, BLUE);
});

test('edges, low detail, glows, frames and the interface, none of which changes the hash', async () => {
  const page = await open();
  const hash = await page.evaluate(() => {
    stage();
    const paint = (context, _, phase) => {
      context.fillStyle = phase === 0.5 ? '#f00' : '#00f';
      context.fillRect(-10, -10, 20, 20);
    };
    const halo = { ...art.square, parts: [{ ...art.square, glow: true }] };
    tw.addArt(world, { halo, reel: { ...art.square, frames: 4, paint } });
    put('square', 205, 0);
    put('square', -100, 0, { highDetail: true });
    put('halo', -50, 0, { noGlow: true });
    put('halo', -50, 50);
    put('reel', 50, 0, {}, tw.Playback({ length: 4, start: 2 }));
    put('reel', 50, 50, {}, tw.Playback({ length: 4, onCue: true }));
    put('square', 0, 100, { layer: 100 });
    put('square', 5000, 100, { tint: '#ff0000', layer: -100 }, tw.inGroups(world, 1));
    world.spawn(
      tw.Transform({ x: 5000 }),
      tw.inGroups(world, 2),
      tw.UiGroup({ group: 1, center: 2 }),
    );
    world.freeze();
    return world.hash();
  });
  const before = await drawFrame(page);
  for (const [x, y] of [
    [205, 0],
    [-100, 0],
    [-50, 50],
  ])
    before.expectAt(x, y, WHITE);
  for (const [x, y] of [
    [-50, 0],
    [50, 50],
  ])
    before.expectAt(x, y, BLACK);
  before.expectAt(50, 0, RED);
  before.expectAt(0, 100, RED);

  await page.evaluate(() => {
    world.service(tw.Detail).low = true;
    world.resource(tw.EnterEffects).usual = 'above';
  });
  const after = await drawFrame(page);
  after.expectAt(-100, 0, BLACK);
  after.expectAt(205, 0, BLACK);
  after.expectAt(205, 50, [128, 128, 128]);
  expect(await page.evaluate(() => world.hash())).toBe(hash);

  await page.evaluate(() =>
    Object.assign(world.resource(tw.Camera), { x: -900, zoom: 3, rotation: 40 }),
  );
  const { find } = await drawFrame(page);
  expect(find(([red]) => red > 128)).toMatchObject({ left: 230, right: 250, top: 50, bottom: 70 });
});

test("a label shows its writer's text, with its spacing", async () => {
  const page = await open();
  await page.evaluate(() => {
    stage();
    window.label = put('', 0, 0, {}, tw.Label({ text: 'H' }));
    world.service(tw.LabelWriters).push(() => 'HHH');
  });
  const widthNow = async () => {
    const { left, right } = (await drawFrame(page)).find(([red]) => red > 128);
    return right - left;
  };
  const plain = await widthNow();
  expect(plain).toBeGreaterThan(35);
  await page.evaluate(() => world.set(label, tw.Label, { spacing: 10 }));
  expect(await widthNow()).toBe(plain + 20);
});
