import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test, vi } from 'vitest';
import { ensureBrowser, findBrowser } from './support/find-browser.ts';
import { scratchFolder } from './support/paths.ts';

test('the setting comes before PATH, and a wrong one is an error', () => {
  const PATH = scratchFolder();
  const suffix = process.platform === 'win32' ? '.exe' : '';
  const [usual, own] = ['chromium', 'own'].map((name) => join(PATH, name + suffix));
  for (const file of [usual, own]) writeFileSync(file, '');
  expect(findBrowser({ PATH })).toBe(usual);
  expect(findBrowser({ PATH, TICKWORK_BROWSER: own })).toBe(own);
  expect(findBrowser({ PATH, TICKWORK_BROWSER: 'own' })).toBe(own);
  expect(() => findBrowser({ PATH, TICKWORK_BROWSER: 'absent' })).toThrow('TICKWORK_BROWSER');
});

test('of many callers one installs, and none gets a half-installed browser', async () => {
  let state;
  const get = vi.fn(async () => {
    state = 'half installed';
    await sleep(50);
    state = 'installed';
  });
  const options = { find: () => state, get, lock: join(scratchFolder(), 'lock') };
  const found = await Promise.all([1, 2, 3].map(() => ensureBrowser(options)));
  expect(found).toEqual(['installed', 'installed', 'installed']);
  expect(get).toHaveBeenCalledOnce();
});
