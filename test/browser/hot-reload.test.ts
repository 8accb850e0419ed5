import { appendFileSync, cpSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { alias } from '../../vite.config.ts';
import { launchBrowser, screenshot } from '../support/browser.ts';
import { root, scratchFolder } from '../support/paths.ts';

// The tests edit one copy of the starter in turn, as a user would.
const folder = realpathSync(scratchFolder());
let server, browser, page;

beforeAll(async () => {
  cpSync(join(root, 'apps/starter'), folder, { recursive: true });
  appendFileSync(join(folder, 'src/main.ts'), 'game.loop.pause();\nwindow.game = game;\n');
  server = await createServer({
    root: folder,
    configFile: false,
    logLevel: 'silent',
    resolve: { alias },
    server: {
      host: '127.0.0.1',
      port: 0,
      fs: { allow: [folder, root] },
      // Otherwise the watcher drops a second save that comes within 50 ms.
      watch: { awaitWriteFinish: { stabilityThreshold: 50, pollInterval: 10 } },
    },
  });
  await server.listen();
  browser = await launchBrowser();
  page = await browser.newPage({ viewport: { width: 420, height: 420 } });
  page.setDefaultTimeout(60_000);
  await page.goto(server.resolvedUrls.local[0]);
  await page.waitForFunction(() => window.game);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

/** Saves a change, and waits until the page's console answers. */
async function edit(file, from, to, answer = 'applied the edit') {
  const path = join(folder, file);
  const source = readFileSync(path, 'utf8');
  expect(source).toContain(from);
  const answered = page.waitForEvent('console', (message) => message.text().includes(answer));
  writeFileSync(path, source.replace(from, to));
  await answered;
  await page.waitForFunction(() => window.game);
}

const step = (ticks) => page.evaluate((count) => game.loop.step(count), ticks);

const look = () =>
  page.evaluate(() => {
    const { world } = game;
    const named = (wanted) => world.components.find(({ name }) => name === wanted);
    const [ship] = world.query(named('Ship')).entities;
    return {
      tick: world.tick,
      hash: world.hash(),
      speed: world.get(ship, named('Velocity')).x,
      drones: world.countOf(named('Drone')),
      thrust: world.tunables.find(({ name }) => name === 'steer.thrust').value,
    };
  });

test('an edited system takes over, and the world keeps its state and tuning', async () => {
  await page.evaluate(() => game.world.tune('steer.thrust', 200));
  await page.keyboard.down('ArrowRight');
  await step(30);
  const before = await look();
  expect(before).toMatchObject({ tick: 30, thrust: 200, speed: expect.toSatisfy((x) => x > 0) });

  await edit('src/systems/steer.ts', 'x[id] += right', 'x[id] -= right');
  expect(await look()).toEqual(before);
  await step(30);
  expect((await look()).speed).toBeLessThan(0);
  await page.keyboard.up('ArrowRight');
});

test('an edited trigger fires its new code, though the components were described again', async () => {
  await edit('src/state.ts', '// Events', '// Happenings');
  await edit('src/triggers/swarm.ts', 'i < count;', 'i < count * 2;');
  await step(80);
  expect(await look()).toMatchObject({ tick: 140, drones: 6 });
});

test('edited art is painted again', async () => {
  const greens = async () => (await screenshot(page)).find(([r, g]) => g > 200 && r < 40).count;
  expect(await greens()).toBe(0);
  await edit('src/view/art.ts', "'#bfefff'", "'#00ff00'");
  expect(await greens()).toBeGreaterThan(20);
});

test('a mistake leaves the game as it was, until it is put right', async () => {
  const before = await look();
  await edit('src/systems/move.ts', 'dt }) {', 'dt }) {{', 'Failed to reload');
  await edit('src/systems/move.ts', 'dt }) {{', 'dt }) {');
  await edit('src/rules.ts', '[steer,', '[steer, steer,', 'still running the code from before');
  await edit('src/rules.ts', '[steer, steer,', '[steer,');
  expect(await look()).toEqual(before);
});

test.each([
  ['src/state.ts', "{ speed: 'f64',", "{ speed: 'f32',", 'The component Drone changed.'],
  ['src/kit.ts', 'reserve(400)', 'reserve(300)', 'The kit flail changed.'],
])('an edit to %s that cannot be applied restarts the game', async (file, from, to, reason) => {
  await step(1);
  await edit(file, from, to, `restarted the game. ${reason}`);
  expect((await look()).tick).toBe(0);
});

test('a game that a system has crashed restarts at the next edit', async () => {
  await edit('src/systems/move.ts', 'dt }) {', 'dt }) { oops();');
  await page.evaluate(() => game.loop.resume());
  await page.waitForFunction(() => game.loop.stopped);
  await edit('src/systems/move.ts', ' oops();', '', 'It had stopped');
  await step(1);
  expect((await look()).tick).toBe(1);
});

test('a key shows and hides the debug panel', async () => {
  const panel = page.locator('body > :not(canvas, script)');
  await page.keyboard.press('Backquote');
  await expect.poll(() => panel.count(), { timeout: 60_000 }).toBeGreaterThan(0);
  await page.keyboard.press('Backquote');
  await expect.poll(() => panel.count(), { timeout: 60_000 }).toBe(0);
});
