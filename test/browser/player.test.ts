import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeLevel } from 'tickwork/level';
import { expect, test } from 'vitest';
import { looks } from '../../packages/dash/src/catalogue/looks.ts';
import { isNear, screenshot } from '../support/browser.ts';
import { tickwork } from '../support/command.ts';
import { corpusFile } from '../support/corpus.ts';
import { corpus, root, scratchFolder } from '../support/paths.ts';
import { usePlayer } from './player-page.ts';

const open = usePlayer();
const GOLD = [255, 200, 60];

/** Holding the button clears this spike, and doing nothing does not. */
const ONE_SPIKE = [{ type: 'spike', x: 210, y: 15 }];

function levelFile(objects) {
  const path = join(scratchFolder(), 'level.json');
  const channels = [
    { id: 1000, color: '#0000c0' },
    { id: 1001, color: '#00c000' },
  ];
  writeFileSync(path, writeLevel({ kit: 'dash', name: 'Trial', settings: {}, channels, objects }));
  return path;
}

function inNode(level, replay) {
  const [{ outcome, ticks, hash }] = tickwork(['run', level, '--replay', replay, '--json']).results;
  return { outcome, ticks, hash };
}

test('real keys start it, it dies and restarts, and the saved win ends alike in Node', async () => {
  const level = levelFile(ONE_SPIKE);
  const player = await open([level]);
  const { page } = player;
  await player.reaches('ready');
  await page.keyboard.press('Space');
  await page.getByText('Attempt 2').waitFor();

  await page.keyboard.down('ArrowUp');
  await page.keyboard.press('r');
  const played = await player.result();
  await page.keyboard.up('ArrowUp');
  expect(played.outcome).toBe('finished');
  expect(await player.title()).toBe('Level complete');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    player.button('Save replay').click(),
  ]);
  expect(download.suggestedFilename()).toBe('Trial.replay.json');
  expect(inNode(level, await download.path())).toEqual(played);

  await player.button('Watch').click();
  await player.reaches('game');
  expect(await player.result()).toEqual(played);
});

test('it draws the sky, the ground, the player and the objects where they are', async () => {
  const objects = [...ONE_SPIKE, { type: 'block:90', x: 285, y: 105 }];
  const { page, reaches } = await open([levelFile(objects)]);
  await reaches('ready');
  await page.locator('#app').evaluate((app) => (app.hidden = true));
  const shot = await screenshot(page);
  // At the start the camera is at (150, 70).
  const at = (x, y) => shot.at(x + 90, 230 - y);
  const strongest = (color) => ['red', 'green', 'blue'][color.indexOf(Math.max(...color))];

  expect(strongest(at(100, 200))).toBe('blue');
  expect(strongest(at(100, -20))).toBe('green');
  expect(at(285, 105)).toEqual([0, 0, 0]);
  expect(at(270.5, 105)).toEqual([255, 255, 255]);
  expect(Math.max(...at(210, 18))).toBeLessThan(50);
  expect(at(197, 25)[2]).toBeGreaterThan(100);
  const cube = shot.find((color) => isNear(color, GOLD, 50));
  expect(isNear([cube.left, cube.top, cube.right, cube.bottom], [77, 202, 103, 228], 2)).toBe(true);
});

test('every look can be painted, and drawing leaves the hash alone', async () => {
  const objects = looks.map(([id], index) => ({
    type: `object:${id}`,
    x: 30 + (index % 40) * 8,
    y: 90 + Math.floor(index / 40) * 4,
    noTouch: true,
  }));
  const level = levelFile(objects);
  const replay = join(scratchFolder(), 'idle.json');
  tickwork(['run', level, '--record', replay]);
  const player = await open([level, '--replay', replay]);
  // A paint function that throws would end in the failure screen instead.
  await player.page.waitForSelector('[data-screen=ended], [data-screen=failure]');
  expect(await player.title()).toBe('Level complete');
  expect(await player.result()).toEqual(inNode(level, replay));
});

test('Escape, P, the button and a hidden tab each pause it', async () => {
  const { page, reaches, button } = await open([levelFile([{ type: 'block', x: 90_000, y: 300 }])]);
  const place = () => page.locator('.hud .fill').getAttribute('style');
  const frames = () =>
    page.evaluate(async () => {
      for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
    });
  const hide = () =>
    page.evaluate(() => {
      Object.defineProperty(document, 'hidden', { value: true });
      document.dispatchEvent(new Event('visibilitychange'));
    });
  await button('Play').click();

  const pauses = [
    () => page.keyboard.press('Escape'),
    () => page.keyboard.press('p'),
    () => button('Pause').click(),
    hide,
  ];
  for (const pause of pauses) {
    await pause();
    await reaches('paused');
    await frames();
    const pausedAt = await place();
    await frames();
    expect(await place()).toBe(pausedAt);
    await page.keyboard.press('Enter');
    await reaches('game');
    // Space must now jump, and not press the button that paused.
    await page.keyboard.press('Space');
    await frames();
    expect(await page.locator('main').getAttribute('data-screen')).toBe('game');
    expect(await place()).not.toBe(pausedAt);
  }
});

test('with no level it opens its own, whose replay ends with the hash that Node gets', async () => {
  const player = await open();
  await player.button('Watch').click();
  const folder = join(root, 'apps/player/levels');
  const expected = inNode(
    join(folder, 'first-light.json'),
    join(folder, 'first-light.replay.json'),
  );
  expect(expected.outcome).toBe('finished');
  expect(await player.watchToEnd()).toEqual(expected);
});

test('a replay given to the command plays at once, and its crash is shown as one', async () => {
  const level = levelFile(ONE_SPIKE);
  const replay = join(scratchFolder(), 'idle.json');
  tickwork(['run', level, '--seed', '7', '--record', replay]);
  expect(readFileSync(replay, 'utf8')).toContain('"seed": 7');
  const player = await open([level, '--replay', replay]);
  expect(await player.result()).toEqual({ ...inNode(level, replay), outcome: 'died' });
  expect(await player.title()).toBe('The replay ends in a crash');
});

test('on a phone every control fits, and a tap starts the game', async () => {
  const options = { viewport: { width: 320, height: 568 }, hasTouch: true, isMobile: true };
  const { page, reaches, button } = await open([], options);
  const expectToFit = async () => {
    const buttons = await page.locator('.backdrop button').all();
    expect(buttons.length).toBeGreaterThan(2);
    for (const each of buttons) {
      const { x, y, width, height } = await each.boundingBox();
      expect([x >= 0, y >= 0, x + width <= 320, y + height <= 568, height > 43]).not.toContain(
        false,
      );
    }
  };
  await reaches('ready');
  await expectToFit();
  await page.touchscreen.tap(160, 540);
  await button('Pause').tap();
  await reaches('paused');
  await expectToFit();
});

test.skipIf(!corpus)(
  'a real level and its recording, dropped together, play to the finish',
  async () => {
    const level = 'dash/levels/main-01-stereo-madness.gmd';
    const recording = 'dash/replays/main-01-stereo-madness.a.gdr';
    const player = await open();
    await player.reaches('ready');
    // The names mislead, and the recording comes first: only their content tells them apart.
    await player.drop(['a.gmd', corpusFile(recording)], ['b.gdr', corpusFile(level)]);
    const expected = inNode(join(corpus, level), join(corpus, recording));
    expect(expected.outcome).toBe('finished');
    expect(await player.watchToEnd()).toEqual(expected);
  },
);
