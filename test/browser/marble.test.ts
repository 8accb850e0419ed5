import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { flatMap } from '../../packages/marble/src/testing/files.ts';
import { collectErrors, launchThriftyBrowser, screenshot } from '../support/browser.ts';
import { serve, tickwork } from '../support/command.ts';
import { root, scratchFolder } from '../support/paths.ts';
import { onPage, stroke } from './editor-canvas.ts';
import { usePlayer } from './player-page.ts';

const open = usePlayer();

const isRed = ([red, green, blue]) => red > 130 && red > 2.5 * green && red > 2.5 * blue;
const isGreen = ([red, green, blue]) => green > 1.3 * red && green > 1.3 * blue;
const isBlue = ([red, , blue]) => blue > 120 && blue > 2 * red;
/** Every pixel is drawn in software, so there are few of them. */
const SMALL = { deviceScaleFactor: 0.5 };
const SLOW = { timeout: 60_000 };

/** How many pixels near the middle of a picture are the ball's. */
function ballIn({ find, width, height }) {
  return find((color, x, y) => isRed(color) && Math.hypot(x - width / 2, y - height / 2) < 14)
    .count;
}

test('a bundled level is drawn, outlives its context, and is won with the hash that it has in Node', async () => {
  const level = join(root, 'apps/player/levels/garden-path.json');
  const replay = level.replace('.json', '.replay.json');
  const player = await open([level], SMALL);
  const { page, button } = player;
  await button('Play').click();
  const expectGarden = () =>
    expect
      .poll(async () => {
        const picture = await screenshot(page);
        return [
          ballIn(picture) > 15,
          picture.find(isGreen).count > 1200,
          picture.find(isBlue).count > 1200,
        ];
      }, SLOW)
      .toEqual([true, true, true]);
  await expectGarden();
  await page.evaluate(async () => {
    const canvas = document.querySelector('canvas');
    const next = (type) => new Promise((resolve) => canvas.addEventListener(type, resolve));
    const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
    extension.loseContext();
    await next('webglcontextlost');
    await new Promise((resolve) => setTimeout(resolve));
    extension.restoreContext();
    await next('webglcontextrestored');
  });
  await button('Resume').click();
  await expectGarden();
  await page.close();

  const [{ outcome, ticks, hash }] = tickwork(['run', '--json', '--replay', replay, level]).results;
  expect(outcome).toBe('finished');
  const watcher = await open([level, '--replay', replay], SMALL);
  expect(await watcher.watchToEnd()).toEqual({ outcome, ticks, hash });
});

test('a set is played on with its score, through a script error, to a game over', async () => {
  const folder = join(scratchFolder(), 'levels');
  const files = {
    'pair.set': '(name "A pair") (first-level-file "one")',
    'one.scm':
      '(set-track-name "Opener") (start-time 50) (set-start-position 5 5) (add-goal 6 6 #f "two")',
    'two.scm': `(set-track-name "Second") (start-time 50) (set-start-position 5 5) (add-goal 12 12 #f "")
      (set-cell-flag 5 5 5 5 *cell-kill* #t)
      (no-such-function)`,
    'one.map': flatMap,
    'two.map': flatMap,
  };
  mkdirSync(folder);
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const player = await open([], SMALL);
  const { page, button } = player;
  const score = () => page.getByText('Score', { exact: true }).locator('..').innerText();
  await button('Home').click();
  const choosing = page.waitForEvent('filechooser');
  await button('Open a folder').click();
  await (await choosing).setFiles(folder);
  await page.getByText('A pair').waitFor();
  await page.getByRole('button', { name: 'Opener' }).click();
  await page.getByRole('button', { name: /^hard$/i }).click();
  await button('Play').click();
  await page.keyboard.down('ArrowUp');
  expect((await player.result()).outcome).toBe('finished');
  await page.keyboard.up('ArrowUp');
  // Two lives and the difficulty.
  expect(await score()).toMatch(/\b1200\b/);

  await button('Next level').click();
  await button('Play').click();
  await page
    .getByText(/two\.scm:3.*no-such-function/)
    .first()
    .waitFor();
  expect((await player.result()).outcome).toBe('died');
  expect([await player.title(), await score()]).toEqual([
    'Game over',
    expect.stringMatching(/\b1000\b/),
  ]);
  expect(await button('Next level').count()).toBe(0);
});

test('terrain is painted, undone and playtested in the editor', async () => {
  const address = await serve(['edit']);
  const browser = await launchThriftyBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 900, height: 500 } });
  const errors = collectErrors(page);
  page.setDefaultTimeout(120_000);
  await page.goto(address.href);
  await page.evaluate(async () => {
    const objects = [
      { type: 'ground', x: 10.5, y: 10.5, options: { width: 3, depth: 3 } },
      { type: 'start', x: 11.5, y: 11.5 },
      { type: 'goal', x: 17.5, y: 11.5 },
    ];
    await app.open({ ...(await app.newLevel('marble')), objects });
  });
  await page.getByRole('tab', { name: 'Terrain' }).click();
  await page.getByRole('button', { name: 'Ground', exact: true }).click();
  const isBridged = async () =>
    isGreen((await screenshot(page)).at(...(await onPage(page, 15.3, 10.7))));
  expect(await isBridged()).toBe(false);
  await stroke(page, [13.5, 11.5], [17.5, 11.5]);
  await expect.poll(isBridged, SLOW).toBe(true);
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(isBridged, SLOW).toBe(false);
  await page.keyboard.press('ControlOrMeta+Shift+z');

  await page.evaluate(() => app.editor.value.run('play.start'));
  await expect
    .poll(async () => ballIn(await screenshot(page.locator('.canvas'))), SLOW)
    .toBeGreaterThan(40);
  await page.keyboard.down('ArrowUp');
  await page.keyboard.down('ArrowRight');
  await expect
    .poll(() => page.evaluate(() => app.editor.value.finished.value?.fair), SLOW)
    .toBe(true);
  expect(errors).toEqual([]);
});
