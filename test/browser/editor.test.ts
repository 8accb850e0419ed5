import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { collectErrors, launchThriftyBrowser, screenshot } from '../support/browser.ts';
import { serve, tickwork } from '../support/command.ts';
import { root, scratchFolder } from '../support/paths.ts';
import { drawn, onPage, stroke, takeBrush } from './editor-canvas.ts';

let browser;
beforeAll(async () => void (browser = await launchThriftyBrowser()));
afterAll(() => browser.close());

/** The page of `tickwork edit`. It is small, since its canvas is drawn in software. */
async function edit(...args) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 460 } });
  const errors = collectErrors(page);
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  page.setDefaultTimeout(60_000);
  await page.goto((await serve(['edit', ...args])).href);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const field = (name) => page.getByRole('textbox', { name, exact: true });
  return {
    page,
    button,
    field,
    async type(name, text) {
      await field(name).click({ clickCount: 3 });
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    },
    async download(click) {
      const [file] = await Promise.all([page.waitForEvent('download'), click()]);
      const path = join(scratchFolder(), file.suggestedFilename());
      await file.saveAs(path);
      return path;
    },
  };
}

test('a level is built, played and exported by mouse and keyboard, and finishes under tickwork run', async () => {
  const { page, button, type, download } = await edit();
  const shows = (text) => page.getByText(text, { exact: true }).waitFor();
  const tool = (name) => page.getByRole('toolbar').getByRole('button', { name, exact: true });
  await button('New dash level').click();
  await shows('Saved');

  // A platform that lies in the way, until a trigger lifts it.
  await takeBrush(page, 'block');
  await stroke(page, [195, 15], [255, 15]);
  await takeBrush(page, 'move');
  await stroke(page, [15, 75]);
  await button('Pick “Group” on the canvas').click();
  await stroke(page, [195, 15]);
  await type('Y', '240');
  await type('Duration', '0.2');
  await tool('Select').click();
  await stroke(page, [170, 50], [250, 10]);
  await type('Add to group', '1');

  await tool('Build').click();
  await takeBrush(page, 'color');
  await stroke(page, [75, 75]);
  await type('Channel', '1000');
  await type('Colour', '#ff0000');
  await tool('Select').click();
  await shows('5 objects');

  for (let step = 0; step < 3; step++) await page.keyboard.press('Control+z');
  await shows('4 objects');
  for (let step = 0; step < 3; step++) await page.keyboard.press('Control+Shift+z');
  await shows('5 objects');

  // The timeline shows what the colour trigger does.
  const sky = await onPage(page, -30, 90);
  const skyIs = async (name) => {
    await drawn(page);
    const [red, , blue] = (
      await screenshot(page, { clip: { x: sky[0], y: sky[1], width: 1, height: 1 } })
    ).at(0, 0);
    expect(red > blue ? 'red' : 'blue').toBe(name);
  };
  await skyIs('blue');
  await page.getByLabel('Timeline').press('End');
  await page
    .getByRole('toolbar', { name: 'Timeline' })
    .getByText(/^0:01\.\d$/)
    .waitFor();
  await skyIs('red');
  await page.keyboard.press('Escape');

  await page.keyboard.press('Enter');
  await page.getByRole('toolbar', { name: 'Playtest' }).getByText('0:00').waitFor();
  await page.keyboard.press('Space');
  await shows('Verified');

  await page.reload();
  await shows('Verified');
  await shows('5 objects');
  await page.keyboard.press('Control+e');
  const replay = await download(() => button('Download replay').click());
  const level = await download(() => button('Download .json').click());

  expect(JSON.parse(readFileSync(level, 'utf8')).objects).toEqual([
    ...[195, 225, 255].map((x) => ({ type: 'block', x, y: 15, groups: [1] })),
    { type: 'move', x: 15, y: 75, options: { group: 1, y: 240, duration: 0.2 } },
    { type: 'color', x: 75, y: 75, options: { channel: 1000, color: '#ff0000', duration: 0.5 } },
  ]);
  const { ticks } = JSON.parse(readFileSync(replay, 'utf8'));
  const { results } = tickwork(['run', level, '--replay', replay, '--json']);
  expect(results).toMatchObject([{ outcome: 'finished', ticks }]);
});

test("the starter's level opens with its art, and with the form of its own trigger", async () => {
  const { page, field, type } = await edit(join(root, 'apps/starter/levels/first.json'));
  await page.getByText('Saved', { exact: true }).waitFor();
  await stroke(page, [60, -255]);
  await page.getByRole('heading', { name: 'Swarm' }).waitFor();
  expect(await field('Speed').inputValue()).toBe('35');
  await type('Speed', '50');
  const swarm = await page.evaluate(() => app.editor.value.selection.objects[0]);
  expect(swarm).toMatchObject({ type: 'swarm', options: { gates: 4, speed: 50 } });

  await drawn(page);
  const picture = await screenshot(page.locator('.canvas'));
  const gates = picture.find(([red, green]) => red > 180 && green < 110);
  expect(gates.count).toBeGreaterThan(20);
});
