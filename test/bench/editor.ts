import { equal } from 'node:assert';
import { join } from 'node:path';
import { drawn, onPage, takeBrush } from '../browser/editor-canvas.ts';
import { launchBrowser, serveFixture } from '../support/browser.ts';
import { corpus, removeScratchFolders, root } from '../support/paths.ts';
import { longestTask, responseTime } from '../support/thread-time.ts';
import { median, printTable } from './harness.ts';

const ROUNDS = 5;
const MOVED = 10_000;
/** Long enough for all that waits for a pause in editing: the overview, the problems and the like. */
const REST_MS = 1500;

const count = (page) => page.evaluate(() => app.editor.value.doc.count);

async function rest(page) {
  await page.getByText('Saved', { exact: true }).waitFor();
  await page.waitForTimeout(REST_MS);
}

async function open(page, url) {
  const path = join(corpus, 'dash/levels/user-white-space.gmd');
  await page.route(`${url}level.gmd`, (route) => route.fulfill({ path }));
  await page.goto(`${url}?level=/level.gmd`);
  await rest(page);
  // The middle object of the level is somewhere busy.
  return page.evaluate((moved) => {
    const { doc, viewport } = app.editor.value;
    const across = doc.ids.toSorted((a, b) => (doc.get(a).x ?? 0) - (doc.get(b).x ?? 0));
    const middle = across.length >> 1;
    const { x, y } = doc.get(across[middle]);
    globalThis.nearest = across.slice(middle - moved / 2, middle + moved / 2);
    viewport.lookAt({ x, y });
    return { x, y };
  }, MOVED);
}

async function measure(page, { x, y }) {
  const times = new Map();
  async function time(name, job) {
    await rest(page);
    const ms = await responseTime(page, async () => (await job(), drawn(page)));
    times.set(name, [...(times.get(name) ?? []), ms]);
  }
  const before = await count(page);
  await takeBrush(page, 'spike');
  await page.mouse.move(...(await onPage(page, x, y)));
  for (let round = 0; round < ROUNDS; round++) {
    await time('Placing an object', () => Promise.all([page.mouse.down(), page.mouse.up()]));
    equal(await count(page), before + 1);
    await time('Undoing that', () => page.keyboard.press('Control+z'));
    equal(await count(page), before);
  }

  await page.keyboard.press('v');
  await page.evaluate(() => app.editor.value.selection.set(nearest));
  for (let round = 0; round < ROUNDS; round++) {
    await time('Moving 10,000 objects', () => page.keyboard.press('ArrowRight'));
    await time('Undoing that move', () => page.keyboard.press('Control+z'));
  }

  const afterwards = [];
  for (let round = 0; round < ROUNDS; round++) {
    await page.keyboard.press('ArrowUp');
    await drawn(page);
    afterwards.push(await longestTask(page, () => rest(page)));
  }
  times.set('The longest task while that move is saved', afterwards);
  return [...times].map(([Of, all]) => ({ Of, Median: median(all), Most: Math.max(...all) }));
}

export default async function editor(): Promise<void> {
  if (!corpus) return console.log('\nThe editor benchmark needs TICKWORK_CORPUS.');
  const site = await serveFixture(join(root, 'apps/editor'));
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    page.setDefaultTimeout(300_000);
    const rows = await measure(page, await open(page, site.url));
    const title = `Main-thread ms among the ${(await count(page)).toLocaleString('en')} objects of White Space`;
    printTable(`${title}, in Chromium ${browser.version()}`, rows);
  } finally {
    await browser.close();
    site.close();
    removeScratchFolders();
  }
}
