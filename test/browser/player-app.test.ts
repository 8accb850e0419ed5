import { writeLevel } from 'tickwork/level';
import { expect, test } from 'vitest';
import { isNear, screenshot } from '../support/browser.ts';
import { usePlayer } from './player-page.ts';

const open = usePlayer();

const SPIKE = [
  { type: 'spike', x: 210, y: 15 },
  { type: 'block', x: 900, y: 300 },
];
/** Nothing happens for minutes, however slow the machine. */
const EMPTY_ROAD = [{ type: 'block', x: 90_000, y: 300 }];

async function openWith(name, objects, { settings = {}, ...options } = {}) {
  const player = await open([], options);
  await player.reaches('ready');
  await player.drop(['level', writeLevel({ kit: 'dash', name, settings, channels: [], objects })]);
  await player.page.getByRole('heading', { name }).waitFor();
  return player;
}

/** Waits until the page's writes so far are done, which a later transaction does. */
function stored(page) {
  return page.evaluate(async () => {
    const result = (request) =>
      new Promise((done) => request.addEventListener('success', () => done(request.result)));
    const database = await result(indexedDB.open('tickwork-player'));
    const names = [...database.objectStoreNames];
    await result(database.transaction(names).objectStore(names[0]).count());
    database.close();
  });
}

test('an imported level and its progress survive a reload, until it is removed', async () => {
  const name = '<b>Mine</b>';
  const { page, button, card, reaches } = await openWith(name, SPIKE);
  await page.keyboard.press('Space');
  await page.getByText('Attempt 2').waitFor();
  await page.keyboard.press('Escape');
  await button('Home').click();
  const standing = await card(name).innerText();
  expect(standing).toMatch(/\d+ attempts\s+Best [12]\d%/);

  await stored(page);
  await page.reload();
  expect(await card(name).innerText()).toBe(standing);
  await card(name).click();
  await reaches('ready');
  expect(await page.title()).toBe(`${name} · Tickwork`);

  await button('Home').click();
  await button(`Remove ${name}`).click();
  await button('Remove').click();
  await stored(page);
  await page.reload();
  await page.getByRole('heading', { name: 'First Light' }).waitFor();
});

test('settings are set by keyboard, take effect, and survive a reload', async () => {
  const { page, button, reaches } = await open([], { reducedMotion: 'reduce' });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const isCalm = () => page.evaluate(() => document.body.classList.contains('calm'));
  await reaches('ready');
  expect(await isCalm()).toBe(true);
  await press('Shift+Tab', 'Shift+Tab', 'Enter');
  await page.getByRole('slider', { name: 'Music' }).press('ArrowLeft');
  await button('Mint').press('Enter');
  await button('Off').press('Enter');
  await button('Keys').press('Enter');
  const jump = page.getByRole('group', { name: 'Jump', exact: true });
  await jump.getByRole('button', { name: 'Add a key' }).press('Enter');
  await press('r');
  await page.getByText('R was taken from “Restart”.').waitFor();
  await press('Escape');
  await reaches('ready');

  await page.reload();
  await page.getByText('Jump: Space or ↑ or W or R.').waitFor();
  expect(await isCalm()).toBe(false);
  await page.locator('#app').evaluate((app) => (app.hidden = true));
  const mint = (await screenshot(page)).find((color) => isNear(color, [92, 242, 165], 30));
  expect(mint.count).toBeGreaterThan(150);
  await page.locator('#app').evaluate((app) => (app.hidden = false));
  await button('Settings').click();
  expect(await page.getByRole('slider', { name: 'Music' }).inputValue()).toBe('65');
});

test('keys place checkpoints, rewind and fill the screen, and losing the screen pauses', async () => {
  const { page, reaches } = await openWith('Road', EMPTY_ROAD);
  const marks = page.locator('.checkpoint-mark');
  await page.keyboard.press('v');
  await page.locator('.fill:not([style*="(-100%)"])').waitFor({ state: 'attached' });
  await page.keyboard.press('z');
  await marks.first().waitFor({ state: 'attached' });
  await page.keyboard.down('Backspace');
  await page.locator('.fill[style*="(-100%)"]').waitFor({ state: 'attached' });
  expect(await marks.count()).toBe(0);
  await page.keyboard.up('Backspace');
  await page.waitForSelector('[data-mode=practice][data-phase=running]');

  await page.keyboard.press('f');
  await page.waitForFunction(() => document.fullscreenElement);
  await page.keyboard.press('f');
  await reaches('paused');
  await page.keyboard.press('Escape');
  await reaches('game');

  await page.locator('#game').evaluate((canvas) => {
    canvas.getContext('webgl2').getExtension('WEBGL_lose_context').loseContext();
  });
  await reaches('paused');
  expect(await page.locator('dd').allInnerTexts()).toEqual([expect.any(String), '0%', '0']);
});

test('a replay is held and sought', async () => {
  const { page, button } = await open();
  await button('Watch').click();
  await page.keyboard.press('Space');
  const place = page.getByRole('slider', { name: 'Place in the replay' });
  await place.fill('2400');
  await page.keyboard.press('ArrowLeft');
  expect(await place.getAttribute('aria-valuetext')).toBe('0:05.0');
  // Five seconds of about sixty.
  await page.locator('.percent', { hasText: /^[78]%$/ }).waitFor();
  expect(await place.inputValue()).toBe('1200');
});

test('with no storage it says so, and a platformer is still played with two thumbs', async () => {
  const objects = [
    { type: 'block', x: 150, y: 15 },
    { type: 'end', x: 300, y: 15, scaleY: 20, activation: { by: 'touch' } },
  ];
  const { page, button, result } = await openWith('Walk', objects, {
    settings: { platformer: true },
    viewport: { width: 320, height: 568 },
    hasTouch: true,
    isMobile: true,
    prepare: () => Object.defineProperty(window, 'indexedDB', { value: undefined }),
  });
  await page.getByText('Your levels and progress cannot be saved').waitFor();
  await button('Play').tap();
  const touchPoints = [];
  for (const name of ['right', 'jump']) {
    const { x, y } = await button(name).boundingBox();
    touchPoints.push({ x: x + 30, y: y + 30 });
  }
  const devices = await page.context().newCDPSession(page);
  await devices.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints });
  expect((await result()).outcome).toBe('finished');
});
