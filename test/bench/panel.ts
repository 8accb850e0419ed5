import { equal } from 'node:assert';
import { join } from 'node:path';
import { launchBrowser, serveFixture } from '../support/browser.ts';
import { removeScratchFolders, root } from '../support/paths.ts';
import { threadTimer } from '../support/thread-time.ts';
import { median, printTable } from './harness.ts';

const GAMES = ['First Light', '250,000 entities'];
const TABS = ['Systems', 'Profile', 'Entities', 'Live', 'Triggers'];
const ROUNDS = 5;
const WARM_FRAMES = 30;
const FRAMES = 60;
const BUDGET_MS = 1000 / 60;

const press = (page, name) => page.getByText(name, { exact: true }).dispatchEvent('click');

/** Starts a round. The Entities tab shows the game's last entity, with its outline. */
async function begin(page, tab) {
  await page.evaluate((withPanel) => bench.begin(withPanel), tab !== undefined);
  if (tab) await press(page, tab);
  if (tab === 'Entities') {
    await page.getByLabel('Search entities').fill('Transform !Frozen');
    await page.locator('.list button').first().dispatchEvent('click');
  }
  await page.evaluate((frames) => bench.run(frames), WARM_FRAMES);
}

async function timeFrames(page, time, game) {
  const contenders = [undefined, ...TABS];
  const times = new Map(contenders.map((tab) => [tab, []]));
  const hashes = new Set();
  for (let round = -1; round < ROUNDS; round++) {
    for (const [turn] of contenders.entries()) {
      const tab = contenders.at((round + turn) % contenders.length);
      await begin(page, tab);
      const ms = await time(() => page.evaluate((frames) => bench.run(frames), FRAMES));
      if (round >= 0) times.get(tab).push(ms / FRAMES);
      hashes.add(await page.evaluate(() => bench.hash()));
    }
  }
  equal(hashes.size, 1, 'The panel changed the run');
  const closed = times.get(undefined);
  return TABS.map((tab) => {
    const added = median(times.get(tab).map((ms, round) => ms - closed[round]));
    return {
      Game: game,
      Tab: tab,
      'Closed, ms': median(closed),
      'Added, ms': added,
      'Of the work': `${((added / median(closed)) * 100).toFixed(0)}%`,
      'Of 16.7 ms': `${((added / BUDGET_MS) * 100).toFixed(1)}%`,
    };
  });
}

async function timeInspector(page, time) {
  await begin(page, 'Systems');
  await press(page, 'Entities');
  const search = (text) => () => page.getByLabel('Search entities').fill(text);
  async function pick() {
    await press(page, 'Pick');
    await page.mouse.click(120, 80);
  }
  const jobs = {
    Sprite: search('Sprite'),
    'group:7': search('group:7'),
    'Transform.x>900': search('Transform.x>900'),
    'A pick': pick,
  };
  const times = Object.keys(jobs).map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, job] of Object.values(jobs).entries()) times[index].push(await time(job));
  }
  return Object.keys(jobs).map((name, index) => ({ Search: name, ms: median(times[index]) }));
}

export default async function panel(): Promise<void> {
  const site = await serveFixture(join(root, 'test/bench/panel'));
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ viewport: { width: 660, height: 760 } });
    page.setDefaultTimeout(300_000);
    const rows = [];
    let time;
    for (const game of GAMES) {
      await page.goto(`${site.url}?game=${encodeURIComponent(game)}`);
      await page.waitForFunction('globalThis.bench');
      time = await threadTimer(page);
      rows.push(...(await timeFrames(page, time, game)));
    }
    printTable(`Main-thread time of a frame, in Chromium ${browser.version()}`, rows);
    printTable('The inspector, among 250,000 entities', await timeInspector(page, time));
  } finally {
    await browser.close();
    site.close();
    removeScratchFolders();
  }
}
