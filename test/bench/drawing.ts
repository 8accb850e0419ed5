import { ok } from 'node:assert';
import { join } from 'node:path';
import { launchBrowser, serveFixture } from '../support/browser.ts';
import { removeScratchFolders, root } from '../support/paths.ts';
import { printTable } from './harness.ts';

export default async function drawing(): Promise<void> {
  const site = await serveFixture(join(root, 'test/bench/drawing'));
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(site.url);
    await page.waitForFunction('globalThis.measure');
    const timings = await page.evaluate('measure()');
    for (const { name, alike } of timings)
      ok(alike > 0.9, `${name} drew another picture: ${alike}`);
    printTable(
      `Script time to move and draw 50,000 quads, in Chromium ${browser.version()}`,
      timings.map(({ name, ms, ratio }) => ({ With: name, 'ms a frame': ms, Ratio: ratio })),
    );
  } finally {
    await browser.close();
    site.close();
    removeScratchFolders();
  }
}
