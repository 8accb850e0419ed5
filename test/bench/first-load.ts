import { ok } from 'node:assert';
import { join } from 'node:path';
import { launchBrowser, serveFixture } from '../support/browser.ts';
import { downloadsOf, FIRST_LOAD_BUDGET, totalOf } from '../support/downloads.ts';
import { removeScratchFolders, root } from '../support/paths.ts';
import { printTable } from './harness.ts';

export default async function firstLoad(): Promise<void> {
  const site = await serveFixture(join(root, 'apps/player'), { minify: true });
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 480, height: 320 } });
    page.setDefaultTimeout(120_000);
    await page.goto(site.url);
    await page.waitForSelector('[data-screen=ready]');
    const files = await downloadsOf(page);
    const total = totalOf(files);
    printTable(
      'What the player fetches on a first visit, up to its start screen',
      [...files, { path: 'In all', bytes: total }].map(({ path, bytes }) => ({
        File: path,
        'KB gzipped': (bytes / 1000).toFixed(1),
      })),
    );
    ok(total < FIRST_LOAD_BUDGET, `The first load is ${total} bytes, over ${FIRST_LOAD_BUDGET}.`);
  } finally {
    await browser.close();
    site.close();
    removeScratchFolders();
  }
}
