import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { luaLevel } from '../../packages/tiles/src/testing/rig.ts';
import { collectErrors, isNear, launchThriftyBrowser, screenshot } from '../support/browser.ts';
import { serve, tickwork } from '../support/command.ts';
import { root } from '../support/paths.ts';
import { drawn, onPage, stroke, takeBrush } from './editor-canvas.ts';
import { usePlayer } from './player-page.ts';

const open = usePlayer();
const SLOW = { timeout: 60_000 };

const level = join(root, 'apps/player/levels/lighthouse.json');
const isLocked = (page) => page.evaluate(() => document.pointerLockElement !== null);

/** The picture is 600 by 464, so a tile is 30 pixels and the board begins 34 down. */
const viewport = { width: 600, height: 464 };
const colorAt = (shot, x, y) => shot.at(x * 30, y * 30 + 34);

test('a bundled level is won by its replay, with the hash that it has in Node', async () => {
  const replay = level.replace('.json', '.replay.json');
  const [{ outcome, ticks, hash }] = tickwork(['run', '--json', '--replay', replay, level]).results;
  expect(outcome).toBe('finished');
  const player = await open([level, '--replay', replay], { viewport });
  expect(await player.watchToEnd()).toEqual({ outcome, ticks, hash });
  expect(await isLocked(player.page)).toBe(false);

  await player.page.evaluate(() => (document.querySelector('.backdrop').style.display = 'none'));
  const shot = await screenshot(player.page);
  const [red, , blue] = colorAt(shot, 6.72, 0.5);
  expect(blue - red, 'an open blue oxyd').toBeGreaterThan(100);
  expect(colorAt(shot, 2, 6.5)[0], 'the beam').toBeGreaterThan(200);
  expect(isNear(colorAt(shot, 2, 2), [5, 4, 9]), 'the abyss').toBe(true);
});

test('the mouse rolls the marble under pointer lock, and losing the lock pauses', async () => {
  const player = await open([level], { viewport });
  const { page, button } = player;
  await button('Play').click();
  await expect.poll(() => isLocked(page), SLOW).toBe(true);
  await page.locator('.clock', { hasNotText: '0:00.' }).waitFor();
  const marbleIsHome = async () => Math.max(...colorAt(await screenshot(page), 5.6, 8.6)) < 70;
  expect(await marbleIsHome()).toBe(true);
  await page.mouse.move(300, 230);
  await page.mouse.move(320, 230, { steps: 4 });
  await expect.poll(marbleIsHome, SLOW).toBe(false);

  await page.evaluate(() => document.exitPointerLock());
  await player.reaches('paused');
  await button('Resume').click();
  await expect.poll(() => isLocked(page), SLOW).toBe(true);
});

test('a level is painted, linked and won in the editor, and a script shows its board', async () => {
  const browser = await launchThriftyBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 900, height: 600 } });
  const errors = collectErrors(page);
  page.setDefaultTimeout(120_000);
  await page.goto((await serve(['edit'])).href);
  const edit = (given) => page.evaluate(async (opened) => void (await app.open(opened)), given);
  const shownAt = async (x, y) => (await screenshot(page)).at(...(await onPage(page, x, y)));

  await edit({ kit: 'tiles', name: 'Test', settings: {}, channels: [], objects: [] });
  const paint = async (name, ...places) => {
    await takeBrush(page, name);
    await stroke(page, ...places);
  };
  await paint('fl-sand', [4.5, 5.5], [12.5, 7.5]);
  await paint('st-oxyd', [4.5, 6.5]);
  await stroke(page, [12.5, 6.5]);
  await paint('st-door-v', [10.5, 6.5]);
  await paint('ac-blackball', [6.5, 6.5]);
  await paint('it-trigger', [7.5, 6.5]);
  await page.getByRole('button', { name: /Pick “Target”/ }).click();
  await stroke(page, [10.5, 6.5]);
  await page.getByRole('textbox', { name: 'Action', exact: true }).fill('open');
  await page.keyboard.press('Enter');
  const { objects } = await page.evaluate(() => app.editor.value.doc.toLevel());
  expect(objects).toMatchObject([
    { type: 'fl-sand', x: 4.5, y: 5.5, options: { width: 9, height: 3 } },
    { type: 'st-oxyd' },
    { type: 'st-oxyd' },
    { type: 'st-door-v', options: { name: 'st-door-v1' } },
    { type: 'ac-blackball', x: 6.5, y: 6.5 },
    { type: 'it-trigger', options: { target: 'st-door-v1', action: 'open' } },
  ]);
  await drawn(page);
  expect(isNear(await shownAt(8.5, 5.5), [208, 187, 138], 35)).toBe(true);

  await page.getByRole('button', { name: 'Play', exact: true }).last().click();
  await expect.poll(() => isLocked(page), SLOW).toBe(true);
  await page.keyboard.down('ArrowRight');
  await page
    .getByText(/0:0[4-9]|0:[1-5]\d/)
    .first()
    .waitFor();
  await page.keyboard.up('ArrowRight');
  await page.keyboard.down('ArrowLeft');
  await page.getByText(/Finished in/).waitFor();
  await page.keyboard.up('ArrowLeft');
  await expect.poll(() => isLocked(page), SLOW).toBe(false);

  await edit(luaLevel('create_world(20, 13) fill_floor("fl-red")'));
  await expect
    .poll(async () => isNear(await shownAt(3.5, 3.5), [168, 80, 74], 30), SLOW)
    .toBe(true);
  expect(errors).toEqual([]);
});
