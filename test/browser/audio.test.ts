import { join } from 'node:path';
import { zipSync } from 'fflate';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { builtInSounds, synthesise, writeWav } from 'tickwork/audio';
import { collectErrors, launchBrowser, serveFixture } from '../support/browser.ts';
import { root } from '../support/paths.ts';
import { usePlayer } from './player-page.ts';

describe('howler', () => {
  let browser, site, page, errors;

  beforeAll(async () => {
    site = await serveFixture(join(root, 'test/browser/fixtures/audio'));
    browser = await launchBrowser();
  });
  afterEach(async () => {
    await page.close();
    if (errors.length > 0) throw new Error(errors.join('\n'));
  });
  afterAll(async () => {
    await browser?.close();
    site?.close();
  });

  async function open() {
    page = await browser.newPage();
    errors = collectErrors(page);
    await page.goto(site.url);
    await page.waitForFunction(() => window.ready, undefined, { timeout: 120_000 });
    await page.mouse.click(10, 10);
    await expectInStep();
  }

  /**
   * A starved machine stalls frames and sound alike, so this takes the median of some frames, and
   * the best of a few tries. Sound that is out of step does not come back by being asked again.
   */
  async function expectInStep() {
    let best = Infinity;
    for (let tries = 0; tries < 8 && best >= 0.05; tries++) {
      const readings = await page.evaluate(() => listen(21));
      const gaps = readings.map(({ heard, due }) => Math.abs(heard - due));
      best = Math.min(best, gaps.toSorted((a, b) => a - b)[10]);
    }
    expect(best).toBeLessThan(0.05);
  }

  const loudest = () => page.evaluate(() => Math.max(...latestSamples().map(Math.abs)));
  const expectSilence = () => expect.poll(loudest, { timeout: 30_000 }).toBe(0);

  test('is within 50 ms of the ticks after a seek either way, a pause and a change of speed', async () => {
    await open();
    await page.evaluate(() => {
      window.early = world.snapshot();
      world.step(240 * 20);
    });
    await expectInStep();
    await page.evaluate(() => world.restore(early));
    await expectInStep();

    await page.evaluate(() => loop.pause());
    await expectSilence();
    await page.evaluate(() => listen(30));
    await page.evaluate(() => loop.resume());
    await expectInStep();

    await page.evaluate(() => (loop.speed = 0.5));
    await page.evaluate(() => listen(30));
    await expectInStep();
  });

  test('waits for a gesture when the browser holds sound back', async () => {
    await open();
    await page.evaluate(() => Howler.ctx.suspend());
    await page.evaluate(() => listen(30));
    expect(await page.evaluate(() => Howler.ctx.state)).toBe('suspended');
    await page.keyboard.press('Space');
    await expectInStep();
  });

  test('is silent while the tab is hidden, and comes back with it', async () => {
    await open();
    const setHidden = (value) =>
      page.evaluate((value) => {
        Object.defineProperty(document, 'hidden', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, value);
    await setHidden(true);
    await expectSilence();
    // Phones also take the sound away from a page that is out of sight.
    await page.evaluate(() => Howler.ctx.suspend());
    await setHidden(false);
    await expectInStep();
  });

  test('plays a synthesised effect with pitch and reverberation, at the volume for effects', async () => {
    await open();
    await page.evaluate(() => (audio.volumes.music = 0));
    await expectSilence();
    await page.evaluate(() => {
      const effect = triggers.sfx({ sound: 'finish', loop: true, pitch: 3, reverb: true });
      triggers.placeTrigger(world, effect, { x: -1 });
    });
    await expect.poll(loudest, { timeout: 60_000 }).toBeGreaterThan(0.05);
    await page.evaluate(() => (audio.volumes.effects = 0));
    await expectSilence();
  });
});

function keptSounds(page) {
  return page.evaluate(async () => {
    const resultOf = (request) =>
      new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
    // Opening it before the player has would make an empty one.
    if (!(await indexedDB.databases()).some(({ name }) => name === 'tickwork-audio')) return [];
    const database = await resultOf(indexedDB.open('tickwork-audio'));
    return resultOf(database.transaction('sounds').objectStore('sounds').getAllKeys());
  });
}

describe('the player', () => {
  const openPlayer = usePlayer([], { thrifty: false });
  const wav = Buffer.from(writeWav(synthesise(builtInSounds.coin)));
  const gmd = (song) =>
    `<d><k>k2</k><s>Quiet</s><k>k4</k><s>kA2,0;1,1,2,900,3,15;` +
    `1,3602,2,60,392,9;</s><k>k45</k><i>${song}</i></d>`;

  test('names a song that it lacks, takes a file for it, and remembers it', async () => {
    const player = await openPlayer();
    const { page } = player;
    const notice = (text) => page.getByText(`Playing without ${text}`, { exact: true });
    async function attach(name, buffer) {
      const chooser = page.waitForEvent('filechooser');
      await player.button('Attach a file for Song 77').click();
      await (await chooser).setFiles({ name, mimeType: 'audio/wav', buffer });
    }

    await player.reaches('ready');
    await player.drop(['quiet.gmd', gmd(77)]);
    await notice('Song 77 and 1 more').click();
    await attach('diary.txt', Buffer.from('Dear diary'));
    expect(await page.getByRole('alert').innerText()).toContain('cannot play the file');
    await attach('song.wav', wav);
    await notice('SFX 9').waitFor();
    await expect.poll(() => keptSounds(page), { timeout: 120_000 }).toEqual(['Song 77']);

    await page.reload();
    await player.card('Quiet').click();
    await notice('SFX 9').waitFor();
    expect(await player.button('Attach a file for Song 77').count()).toBe(0);
  });

  test('takes the song that is packed in a .gmd2', async () => {
    const player = await openPlayer();
    await player.reaches('ready');
    await player.drop([
      'both.gmd2',
      zipSync({ 'level.data': Buffer.from(gmd(78)), '78.mp3': wav }),
    ]);
    await expect.poll(() => keptSounds(player.page), { timeout: 120_000 }).toEqual(['Song 78']);
    await player.page.getByText('Playing without SFX 9', { exact: true }).waitFor();
  });

  test("synthesises the bundled level's song in a worker, and plays it after a click", async () => {
    const player = await openPlayer();
    const { page } = player;
    const workers = [];
    page.on('worker', (worker) => workers.push(worker.url()));
    await page.reload();
    await player.button('Play').click();
    await page.waitForFunction(() =>
      window.Howler?._howls.some((howl) => howl.duration() > 60 && howl.playing()),
    );
    expect(workers).not.toEqual([]);
    expect(
      await page.evaluate(() =>
        performance
          .getEntries()
          .map(({ name }) => name)
          .join(),
      ),
    ).not.toContain('/job-');
  });
});
