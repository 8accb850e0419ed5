import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launchBrowser, launchThriftyBrowser } from '../support/browser.ts';
import { serve } from '../support/command.ts';

/** The camera shows 480 by 320, so a world unit is one pixel. */
const VIEWPORT = { width: 480, height: 320 };

/** What a test does to the player, in a user's terms. */
function driverOf(page) {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const reaches = (screen) => page.waitForSelector(`main[data-screen=${screen}]`);
  return {
    page,
    button,
    reaches,
    title: () => page.getByRole('heading', { level: 1 }).innerText(),
    /** A level on the home screen. */
    card: (name) => page.locator('.card .face', { hasText: name }),

    /** Each file is `[name, content]`. */
    async drop(...files) {
      const encoded = files.map(([name, content]) => [
        name,
        Buffer.from(content).toString('base64'),
      ]);
      const dataTransfer = await page.evaluateHandle((encoded) => {
        const transfer = new DataTransfer();
        for (const [name, base64] of encoded) {
          const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
          transfer.items.add(new File([bytes], name));
        }
        return transfer;
      }, encoded);
      await page.dispatchEvent('body', 'dragenter', { dataTransfer });
      await page.getByText('Drop a level, its replay, or a folder of levels').waitFor();
      await page.dispatchEvent('body', 'drop', { dataTransfer });
    },

    /** Watches the replay that is showing at top speed, and reads how it ended. */
    async watchToEnd() {
      await button('16×').click();
      return this.result();
    },

    async result() {
      await reaches('ended');
      const read = (name) => page.locator(`[data-result=${name}]`).innerText();
      const ticks = Number(await read('ticks'));
      return { outcome: await read('outcome'), ticks, hash: await read('hash') };
    },
  };
}

/**
 * Returns the function that opens the built player, served by the real command with these
 * arguments. A test fails if its page throws or breaks the content security policy.
 */
export function usePlayer(browserArguments = [], { thrifty = true } = {}) {
  let browser;
  const pages = [];
  const errors = [];

  beforeAll(async () => {
    browser = await (thrifty ? launchThriftyBrowser : launchBrowser)(browserArguments);
  });
  afterEach(async () => {
    await Promise.all(pages.splice(0).map((page) => page.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (args = [], { search, prepare, ...options } = {}) => {
    const address = await serve(['play', ...args]);
    if (search) address.search = search;
    const page = await browser.newPage({ viewport: VIEWPORT, ...options });
    pages.push(page);
    page.setDefaultTimeout(120_000);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      if (message.text().includes('Content Security Policy')) errors.push(message.text());
    });
    if (prepare) await page.addInitScript(prepare);
    await page.goto(address.href);
    return driverOf(page);
  };
}
