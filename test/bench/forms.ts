import { equal } from 'node:assert';
import { join } from 'node:path';
import { drawn } from '../browser/editor-canvas.ts';
import { launchBrowser, serveFixture } from '../support/browser.ts';
import { removeScratchFolders, root } from '../support/paths.ts';
import { threadTimer } from '../support/thread-time.ts';
import { median, printTable } from './harness.ts';

const ROUNDS = 7;
const SELECTED = 10_000;
const REST_MS = 1000;

/** Objects of forty types, in many groups and colours, out of view so that drawing them costs nothing. */
async function open(count) {
  const objects = Array.from({ length: count }, (_, i) => ({
    type: `decoration:${1000 + (i % 40)}`,
    x: 30_000 + 30 * (i % 200),
    y: 30 * Math.floor(i / 200),
    groups: [1 + (i % 500), 600],
    channel: 1 + (i % 30),
  }));
  const editor = await app.open({ kit: 'dash', name: 'Many', settings: {}, channels: [], objects });
  editor.viewport.lookAt({ x: 0, y: 0 });
}

async function measure(page) {
  const timer = await threadTimer(page);
  const times = new Map();
  async function time(name, job) {
    await page.waitForTimeout(REST_MS);
    const ms = await timer(async () => (await job(), drawn(page)));
    times.set(name, [...(times.get(name) ?? []), ms]);
  }
  const order = page.getByLabel('Z order', { exact: true });
  for (let round = 0; round < ROUNDS; round++) {
    await page.evaluate(() => app.editor.value.selection.clear());
    await time('Selecting them, which shows their form', () => page.keyboard.press('Control+a'));
    await order.fill(`${50 + round}`);
    await time('Setting a field of them all', () => page.keyboard.press('Enter'));
    equal(await page.evaluate(() => app.editor.value.doc.get(9).order), 50 + round);
  }
  return [...times].map(([Of, all]) => ({ Of, Median: median(all), Most: Math.max(...all) }));
}

export default async function forms(): Promise<void> {
  const site = await serveFixture(join(root, 'apps/editor'));
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(300_000);
    await page.goto(site.url);
    await page.evaluate(open, SELECTED);
    const title = `Main-thread ms with ${SELECTED.toLocaleString('en')} objects selected`;
    printTable(`${title}, in Chromium ${browser.version()}`, await measure(page));
  } finally {
    await browser.close();
    site.close();
    removeScratchFolders();
  }
}
