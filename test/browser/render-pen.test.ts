import { expect, test } from 'vitest';
import { isNear } from '../support/browser.ts';
import { drawFrame, useEnginePage } from './engine-page.ts';

const open = useEnginePage();
const isLit = (color) => Math.max(...color) > 128;

test('quads blend their corners, and lines and images go where they are told', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage({
      overlay() {
        const pen = renderer.world;
        pen.quad(-200, 0, -100, 0, -100, 100, -200, 100, 0xff0000, 0x00ff00, 0x0000ff, 0xffffff);
        pen.rect(0, 0, 50, 100, tw.color(0xff0000, { opacity: 0 }), 0xff0000);
        pen.line(100, 0, 200, 100, 10, 0x00ff00);
        pen.imageIn('stripes', -90, -100, 180, 40, 0x00ffff, 0xff00ff);
      },
    });
  });
  const { expectAt, quads } = await drawFrame(page);
  expectAt(-199, 2, [255, 0, 0], 12);
  expectAt(-102, 2, [0, 255, 0], 12);
  expectAt(-102, 99, [0, 0, 255], 12);
  expectAt(-199, 99, [255, 255, 255], 12);
  expectAt(25, 50, [128, 0, 0]);
  expectAt(152, 48, [0, 255, 0]);
  expectAt(155, 45, [0, 0, 0]);
  expectAt(-88, -62, [0, 255, 255]);
  expectAt(0, -98, [255, 0, 255]);
  expect(quads).toBe(6);
});

test('the camera moves the world and leaves the screen alone', async () => {
  const page = await open();
  await page.evaluate(() => {
    stage({
      overlay() {
        const { world: pen, screen } = renderer;
        pen.rect(1020, 10, 10, 10, 0xff0000);
        screen.rect(screen.box.left, screen.box.top - 10, 10, 10, 0x00ff00);
      },
    });
    Object.assign(world.resource(tw.Camera), { x: 1000, zoom: 2, mirror: -1 });
  });
  const { find } = await drawFrame(page);
  expect(find(([red]) => red > 128)).toMatchObject({ left: 180, top: 120, count: 400 });
  expect(find(([, green]) => green > 128)).toMatchObject({ left: 0, top: 0, count: 100 });
  const point = await page.evaluate(() => renderer.world.fromCanvas(180, 120));
  expect(point).toEqual({ x: 1030, y: 20 });
});

async function drawText(page, text, style) {
  const width = await page.evaluate(
    ([text, style]) => {
      stage({ overlay: () => renderer.screen.text(text, 0, 0, style) });
      return renderer.screen.measure(text, style);
    },
    [text, style],
  );
  return { ...(await drawFrame(page)), measured: width };
}

test('text is upright, aligned, and as wide as it was measured', async () => {
  const page = await open();
  for (const [align, share] of Object.entries({ left: 0, center: 0.5, right: 1 })) {
    const { find, measured } = await drawText(page, 'TTT', { size: 60, align });
    const ink = find(isLit);
    expect(Math.abs(ink.left - (240 - measured * share))).toBeLessThan(4);
    expect(Math.abs(ink.right - ink.left - measured)).toBeLessThan(6);
    expect(Math.abs((ink.top + ink.bottom) / 2 - 160)).toBeLessThan(2);
    expect(find((color, _, y) => isLit(color) && y < 160).count).toBeGreaterThan(ink.count * 0.6);
  }
  const lines = await drawText(page, 'ÉÉÉ\nж', { size: 60 });
  expect([lines.quads, lines.drawCalls]).toEqual([4, 1]);
  expect(lines.find((color, _, y) => isLit(color) && y > 160).left).toBeGreaterThan(210);
});

test('an outline surrounds the letters', async () => {
  const page = await open();
  const { find } = await drawText(page, 'Ho', { size: 100, color: 0x00ff00, outline: 0xff0000 });
  const letters = find((color) => isNear(color, [0, 255, 0]));
  const edge = find((color) => isNear(color, [255, 0, 0]));
  for (const side of ['left', 'top']) expect(letters[side] - edge[side]).toBeGreaterThan(4);
  for (const side of ['right', 'bottom']) expect(edge[side] - letters[side]).toBeGreaterThan(4);
});
