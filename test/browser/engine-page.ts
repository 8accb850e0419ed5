import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import {
  collectErrors,
  isNear,
  launchBrowser,
  screenshot,
  serveFixture,
} from '../support/browser.ts';
import { root } from '../support/paths.ts';

/**
 * Returns the function that opens the engine fixture. By default a world unit is one pixel. A test
 * fails if its page throws or logs an error.
 */
export function useEnginePage() {
  let browser;
  let site;
  const opened = [];

  beforeAll(async () => {
    site = await serveFixture(join(root, 'test/browser/fixtures/engine'));
    browser = await launchBrowser();
  });
  afterEach(async () => {
    const pages = opened.splice(0);
    await Promise.all(pages.map(({ page }) => page.close()));
    expect(pages.flatMap(({ errors }) => errors)).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  return async (options = {}) => {
    const page = await browser.newPage({ viewport: { width: 480, height: 320 }, ...options });
    opened.push({ page, errors: collectErrors(page) });
    await page.goto(site.url);
    return page;
  };
}

/** Draws a frame and photographs it. `expectAt` measures from the centre, with y up. */
export async function drawFrame(page, alpha = 1) {
  const stats = await page.evaluate((alpha) => {
    world.frame(alpha);
    return renderer.stats;
  }, alpha);
  const shot = await screenshot(page);
  const colorAt = (x, y) => shot.at(shot.width / 2 + x, shot.height / 2 - y);
  const expectAt = (x, y, expected, tolerance) => {
    const color = colorAt(x, y);
    expect(isNear(color, expected, tolerance) ? expected : color, `at ${x}, ${y}`).toEqual(
      expected,
    );
  };
  return { ...shot, ...stats, colorAt, expectAt };
}
