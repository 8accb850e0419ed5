import { gzipSync } from 'node:zlib';
import { writeReplay } from 'tickwork';
import { writeLevel } from 'tickwork/level';
import { describe, expect, test } from 'vitest';
import { triggerLimits } from '../../packages/triggers/src/engine/limits.ts';
import { downloadsOf, FIRST_LOAD_BUDGET, totalOf } from '../support/downloads.ts';
import { usePlayer } from './player-page.ts';

const SPIKE = 'kA2,0;1,8,2,210,3,15;';
const PACKED = gzipSync(SPIKE).toString('base64url');
const REPLAY = { tickRate: 240, seed: 1, ticks: 1, inputs: [[0, 'jump', 1]], tuning: [] };

function entry(name) {
  return `<k>k2</k><s>${name}</s><k>k4</k><s>${PACKED}</s>`;
}

const GMD = `<plist><dict>${entry('Spike')}</dict></plist>`;

function native(name, objects) {
  return writeLevel({ kit: 'dash', name, settings: {}, channels: [], objects });
}

describe('opening files', () => {
  const open = usePlayer();

  test('the picker opens a level, and a replay dropped alone is a replay of it', async () => {
    const player = await open();
    await player.reaches('ready');
    const picking = player.page.waitForEvent('filechooser');
    await player.button('Open a file').click();
    await (await picking).setFiles({ name: 'x', mimeType: 'text/plain', buffer: Buffer.from(GMD) });
    await player.page.getByRole('heading', { name: 'Spike' }).waitFor();

    await player.drop(['hold', writeReplay(REPLAY)]);
    expect((await player.result()).outcome).toBe('finished');
    expect(await player.page.title()).toBe('Spike · Tickwork');
  });

  test('a level can hide the count of attempts', async () => {
    const player = await open();
    await player.reaches('ready');
    await player.drop(['quiet', 'kA22,1;1,2899,2,90,3,15,11,1,532,1;']);
    await player.page.getByRole('heading', { name: 'quiet' }).waitFor();
    await player.page.keyboard.press('Space');
    const count = player.page.getByText('Attempt 1');
    await count.waitFor();
    await player.page.keyboard.down('ArrowRight');
    await count.waitFor({ state: 'hidden' });
    expect(await player.page.getByRole('button', { name: 'Pause' }).isVisible()).toBe(true);
  });

  test('a save with several levels offers a choice', async () => {
    const levels = ['One', 'Two'].map((name) => `<k>${name}</k><d>${entry(name)}</d>`);
    const player = await open();
    await player.reaches('ready');
    await player.drop(['save.dat', `<plist><dict>${levels.join('')}</dict></plist>`]);
    await player.button('Two').click();
    await player.reaches('ready');
    expect(await player.title()).toBe('Two');
  });

  test('a bad file names its cause, and the open level stays', async () => {
    const cases = [
      [[['empty.gmd', '']], 'Cannot open empty.gmd', /is empty/],
      [[['cut.gmd', GMD.slice(0, -30)]], 'Cannot open cut.gmd', /cut short/],
      [
        [['cut.json', native('Cut', []).slice(0, -9)]],
        'Cannot open cut.json',
        /level is cut short/,
      ],
      [[['cat.gmd', '%PDF-1.7']], 'Cannot open cat.gmd', /a PDF document, not a level/],
      [
        [
          ['good.gmd', GMD],
          ['cut', writeReplay(REPLAY).slice(0, -9)],
        ],
        'Cannot open cut',
        /replay is cut short/,
      ],
      [
        [['slow', writeReplay({ ...REPLAY, tickRate: 60 })]],
        'Cannot open slow',
        /60 ticks a second/,
      ],
      [
        [
          ['a.gmd', GMD],
          ['b.gmd', GMD],
        ],
        'Too many files',
        /one level/,
      ],
    ];
    const player = await open();
    for (const [files, title, cause] of cases) {
      await player.reaches('ready');
      await player.drop(...files);
      await player.reaches('failure');
      expect(await player.title()).toBe(title);
      expect(await player.page.getByRole('alert').innerText()).toMatch(cause);
      await player.page.keyboard.press('Escape');
      await player.reaches('ready');
      expect(await player.title()).toBe('First Light');
    }
    await player.button('Play').click();
    await player.page.getByText('Attempt 2').waitFor();
  });

  test('a failed download says what the server answered, and offers a way on', async () => {
    const player = await open([], { search: '?level=missing.gmd' });
    expect(await player.page.getByRole('alert').innerText()).toMatch(/download failed.*404/);
    expect(await player.title()).toBe('Cannot open missing.gmd');
    await player.button('Home').click();
    await player.card('First Light').click();
    await player.reaches('ready');
  });

  test('names stay text, and what is unsupported is listed', async () => {
    const markup = '<img src=x><b>bold</b>';
    const player = await open();
    await player.reaches('ready');
    await player.drop(['level', native(markup, [{ type: markup }, { type: markup }])]);
    await player.page.getByText('1 unsupported feature').click();
    expect(await player.title()).toBe(markup);
    expect(await player.page.getByRole('listitem').textContent()).toBe(
      `unknown type ${markup} × 2`,
    );
    expect(await player.page.locator('img, b').count()).toBe(0);
  });

  test("a problem in the level's own logic is shown, and the run goes on", async () => {
    const chain = Array.from({ length: triggerLimits.depth + 2 }, (_, index) => ({
      type: 'spawn',
      groups: [index + 1],
      activation: { by: index === 0 ? 'position' : 'spawn' },
      options: { group: index + 2 },
    }));
    const player = await open();
    await player.reaches('ready');
    await player.drop(['level', native('Deep', chain)]);
    await player.page.getByRole('heading', { name: 'Deep' }).waitFor();
    await player.button('Play').click();
    expect((await player.result()).outcome).toBe('finished');
    expect(await player.page.locator('.toast').textContent()).toMatch(/spawns inside one another/);
    expect(await player.page.locator('summary').innerText()).toBe('This level has 1 problem');
  });
});

describe('without WebGL', () => {
  const open = usePlayer(['--disable-3d-apis']);

  test('it says so', async () => {
    const player = await open();
    expect(await player.page.getByRole('alert').innerText()).toMatch(/WebGL/);
    expect(await player.title()).toBe('The player cannot draw');
  });
});

describe('a first visit', () => {
  const open = usePlayer([], { thrifty: false });

  test('the first load is under 300 KB gzipped', async () => {
    const { page, reaches } = await open();
    await reaches('ready');
    const bytes = totalOf(await downloadsOf(page));
    expect(bytes).toBeGreaterThan(100_000);
    expect(bytes).toBeLessThan(FIRST_LOAD_BUDGET);
  });
});
