import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchThriftyBrowser } from '../support/browser.ts';
import { postgres } from '../support/paths.ts';
import { emptyStorage, startServer } from '../support/server.ts';
import { stroke, takeBrush } from './editor-canvas.ts';

const HOSTILE = '<img src=x onerror=alert(1)>';

let browser, storage, server;
beforeAll(async () => {
  storage = await emptyStorage(postgres ? 'PostgreSQL' : 'embedded');
  [browser, server] = await Promise.all([launchThriftyBrowser(), startServer(storage)]);
});
afterAll(async () => {
  await Promise.all([browser.close(), server.stop()]);
  await storage.drop();
});

/** Someone with a browser of their own. */
async function person(path, viewport) {
  const page = await browser.newPage({ viewport });
  const errors = [];
  page.setDefaultTimeout(120_000);
  page.on('pageerror', ({ message }) => errors.push(message));
  page.on('dialog', (dialog) => errors.push(dialog.type()));
  page.on(
    'console',
    (message) => /Content Security/.test(message.text()) && errors.push(message.text()),
  );
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  const response = await page.goto(new URL(path, server.address).href);
  expect(response.headers()['content-security-policy']).toContain("default-src 'self'");
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  return {
    page,
    press,
    sees: (text) => page.getByText(text).first().waitFor(),
    async signUp(name) {
      await page.getByLabel('Name', { exact: true }).last().fill(name);
      await page.getByLabel('Password').fill('correct horse');
      await press('Make an account');
    },
  };
}

/** Puts a block out of the player's way, wins a playtest, and opens the dialog for sharing. */
async function buildAndVerify({ page, press, sees }, x) {
  await takeBrush(page, 'block');
  await stroke(page, [x, 135]);
  await page.getByText('Verified', { exact: true }).waitFor({ state: 'hidden' });
  await page.getByTitle('Playtest from the start (').click();
  await page.getByText('Verified', { exact: true }).waitFor();
  await page.keyboard.press('Escape');
  await press('File');
  await page.getByRole('menuitem', { name: 'Share' }).click();
  await sees(/^Share /);
}

test('one person builds, publishes and updates a level, and another finds and beats it', async () => {
  const ann = await person('editor', { width: 1000, height: 560 });
  await ann.press('New level');
  await ann.page.getByRole('menuitem', { name: 'New dash level' }).click();
  await ann.page.getByLabel('Level name').fill(`Stroll ${HOSTILE}`);
  await ann.page.keyboard.press('Enter');
  await buildAndVerify(ann, 105);
  await ann.sees('Sign in to');
  await ann.signUp('Ann');
  await ann.page.getByRole('dialog').getByLabel('Description').fill(`Easy ${HOSTILE}`);
  await ann.page.getByLabel('Copying').selectOption('yes');
  await ann.press('Share');
  await ann.sees('Shared as level 1, version 1.');
  await ann.press('Close');

  const bob = await person('?shared=1', { width: 800, height: 560 });
  await bob.sees(`Easy ${HOSTILE}`);
  await bob.press('Sign in');
  await bob.signUp('Bob');
  await bob.sees('Creator points');
  await bob.press('Levels');
  await bob.page.getByRole('searchbox').pressSequentially('of');
  await bob.sees('No levels are here');
  await bob.page.getByRole('searchbox').fill('strol');
  await bob.sees('by Ann');
  await bob.page.locator('.card .face').click();
  await bob.press('Play');
  await bob.page.waitForSelector('main[data-screen=ready]');
  await bob.press('Play');
  await bob.sees('You are number 2');

  await bob.press('Leaderboard and comments');
  await bob.page.getByRole('group', { name: 'Your vote' }).getByText('2', { exact: true }).click();
  await bob.page.getByLabel('Your comment').fill(`Nice ${HOSTILE}`);
  await bob.press('Post');
  await bob.sees(`Nice ${HOSTILE}`);
  await expect.poll(() => bob.page.locator('.figures').innerText()).toMatch(/Easy/);
  expect(await bob.page.locator('.ranked .link').allInnerTexts()).toEqual(['Ann', 'Bob']);
  expect(await bob.page.locator('main img').count()).toBe(0);
  await bob.press("Watch Ann's run");
  await bob.page.waitForSelector('main[data-screen=ended][data-mode=watch]');
  await bob.page.goto(new URL('editor/?copy=1', server.address).href);
  await expect.poll(() => bob.page.title(), { timeout: 120_000 }).toContain('Stroll');
  await bob.page.goto('about:blank');

  await buildAndVerify(ann, 165);
  await ann.press('Upload version 2');
  await ann.sees('Shared as level 1, version 2.');
  await bob.page.goto(new URL('?shared=1', server.address).href);
  await bob.sees('version 2');
  await expect.poll(() => bob.page.locator('.ranked .link').allInnerTexts()).toEqual(['Ann']);
});
