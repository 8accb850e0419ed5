import { deepEqual } from 'node:assert';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { writeWav } from 'tickwork/audio';
import { collectErrors, launchBrowser, screenshot } from '../support/browser.ts';
import { serve } from '../support/command.ts';
import { drawn, stroke } from './editor-canvas.ts';

const SLOW = { timeout: 60_000 };

let browser;
let page;
let errors;

beforeAll(async () => void (browser = await launchBrowser()));
afterEach(async () => {
  await page.close();
  deepEqual(errors, []);
});
afterAll(() => browser?.close());

const button = (name) => page.getByRole('button', { name, exact: true });
const box = (name) => page.getByRole('textbox', { name, exact: true });
const tab = (name) => page.getByRole('tab', { name }).click();
const level = () => page.evaluate(() => app.editor.value.doc.toLevel());
const select = (...ids) => page.evaluate((ids) => app.editor.value.selection.set(ids), ids);

/** Opens a level under the real command's content security policy. */
async function open(given) {
  const address = await serve(['edit']);
  page = await browser.newPage({ viewport: { width: 900, height: 600 } });
  errors = collectErrors(page);
  page.setDefaultTimeout(120_000);
  // Whatever moves by itself is drawn in software here, all the time.
  await page.addInitScript(() => localStorage.setItem('tickwork.editor.particles', 'false'));
  await page.goto(address.href);
  const blank = { kit: 'dash', name: 'Test', settings: {}, channels: [], objects: [] };
  await page.evaluate(async (opened) => void (await app.open(opened)), { ...blank, ...given });
}

async function type(name, text) {
  await box(name).fill(text);
  await page.keyboard.press('Enter');
}

/** Drags from the middle of an element, and keeps the button down. */
async function pull(locator, right, down) {
  await locator.hover();
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.down();
  await page.mouse.move(x + width / 2 + right, y + height / 2 + down, { steps: 3 });
}

test('objects are edited by their forms, a step at a time', async () => {
  await open({
    objects: [
      { type: 'move', x: 45, y: 135 },
      { type: 'block', x: 105, y: 45 },
      { type: 'block', x: 135, y: 45 },
      {
        type: 'particles',
        x: 900,
        y: 45,
        options: {
          speed: 60,
          startSize: 20,
          endSize: 20,
          startBlue: 0,
          endBlue: 0,
          startRed: 0,
          endRed: 0,
        },
      },
    ],
  });
  const options = async (index = 0) => (await level()).objects[index].options;
  await select(0);
  await button('Pick “Group” on the canvas').click();
  await stroke(page, [105, 45]);
  await button('1 object').waitFor();
  await type('Y', '30 * 3');
  await type('Order (ORD)', '0.5');
  expect(await page.getByRole('alert').filter({ hasText: 'whole' }).innerText()).toBe(
    'It must be a whole number.',
  );
  await page.keyboard.press('Escape');
  expect((await level()).objects.slice(0, 2)).toEqual([
    { type: 'move', x: 45, y: 135, options: { group: 1, y: 90 } },
    { type: 'block', x: 105, y: 45, groups: [1] },
  ]);

  const label = page.locator('.form-label', { hasText: /^Y$/ });
  await pull(label, 41, 0);
  expect((await options()).y).toBe(110);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  expect((await options()).y).toBe(90);
  await pull(label, -41, 0);
  await page.mouse.up();
  expect((await options()).y).toBe(70);
  await page.keyboard.press('Control+z');
  expect((await options()).y).toBe(90);

  await select(1, 2);
  await page.getByPlaceholder('Mixed').first().waitFor();
  await type('Position X', '+30');
  await button('Next free for “Base”').click();
  expect((await level()).objects.slice(1, 3)).toMatchObject([
    { x: 135, channel: 1 },
    { x: 165, channel: 1 },
  ]);
  await button('Base choices').click();
  await page.getByText('Edit its colour').click();
  await type('Colour', 'f00');
  await pull(page.getByRole('slider', { name: 'Shade' }), 0, 200);
  await page.mouse.up();
  expect((await level()).channels).toEqual([{ id: 1, color: '#000000' }]);
  await page.keyboard.press('Control+z');
  expect((await level()).channels).toEqual([{ id: 1, color: '#ff0000' }]);

  await tab('Properties');
  await select(3);
  const green = async () =>
    (await screenshot(page.locator('.particle-preview'))).find(([r, g, b]) => g > 240 && r + b < 20)
      .count;
  await expect.poll(green, SLOW).toBeGreaterThan(200);
  await pull(page.locator('.grip[title="Gravity"]'), 0, 40);
  await page.mouse.up();
  expect((await options(3)).gravityY).toBeLessThan(-50);
});

test('a song is imported, measured, and tapped to', async () => {
  await open({});
  await tab('Song');
  const chosen = page.locator('.side-bar input[type=file]');
  await chosen.setInputFiles({
    name: 'notes.mp3',
    mimeType: 'audio/mpeg',
    buffer: Buffer.from('no sound'),
  });
  await page.getByText('This browser cannot play the file').waitFor();

  const rate = 8000;
  const thumps = Float32Array.from(
    { length: 120 * rate },
    (_, i) => Math.sin(i / 9) * Math.exp(-20 * ((i / rate) % 0.6)),
  );
  const buffer = Buffer.from(writeWav({ rate, channels: [thumps] }));
  await chosen.setInputFiles({ name: 'Thumps.wav', mimeType: 'audio/wav', buffer });
  await button('Detect').click();
  expect(await box('BPM').inputValue()).toBe('100');
  await button('Add BPM Guide').click();
  expect(await level()).toMatchObject({
    settings: { song: 'Thumps' },
    objects: [{ type: 'bpmGuide', options: { bpm: 100 } }],
  });

  await button('Record').click();
  await page.getByText('0 taps').waitFor();
  await page.keyboard.press('Space');
  await page.waitForTimeout(600);
  await page.keyboard.press('Space');
  await page.keyboard.press('Enter');
  const [first, second, ...rest] = (await level()).settings.guidelines;
  expect(second.time - first.time).toBeGreaterThan(0.1);
  expect(rest).toEqual([]);
});

test("a script is edited under the canvas, with its errors and the level's own undo", async () => {
  await open({
    kit: 'hexagon',
    settings: { script: 'main.lua' },
    files: { 'main.lua': 'local a = 1\n' },
  });
  await tab('Scripts');
  await button('main.lua').click();
  const keyword = page.locator('.cm-line span', { hasText: 'local' });
  expect(await keyword.evaluate((span) => getComputedStyle(span).color)).toBe('rgb(201, 162, 255)');
  await box('main.lua').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText('b = = 2');
  await page.locator('.code-errors button', { hasText: 'main.lua:2' }).waitFor();
  await page.keyboard.press('Control+z');
  expect((await level()).files).toEqual({ 'main.lua': 'local a = 1\n' });
  expect(await box('main.lua').innerText()).not.toContain('b =');

  await button('Rename main.lua').click();
  await page.getByRole('dialog').getByLabel('Name').fill('first.lua');
  await page.keyboard.press('Enter');
  await box('first.lua').waitFor();
  await drawn(page);
  expect(await level()).toMatchObject({
    settings: { script: 'first.lua' },
    files: { 'first.lua': 'local a = 1\n' },
  });
});
