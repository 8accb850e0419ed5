import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { collectErrors, launchThriftyBrowser } from '../support/browser.ts';
import { serve } from '../support/command.ts';

let browser;
beforeAll(async () => void (browser = await launchThriftyBrowser()));
afterAll(() => browser.close());

const levelOf = (more) =>
  JSON.stringify({ format: 'tickwork-level', version: 1, kit: 'dash', name: 'One', ...more });
const twoBlocks = { objects: [15, 45].map((x) => ({ type: 'block', x, y: 75 })) };

/** A tab, with what a user does in it. Tabs of one context share their storage. */
async function openTab(context, address) {
  const page = await context.newPage();
  const errors = collectErrors(page);
  onTestFinished(() => expect(errors).toEqual([]));
  await page.goto(address ?? String(await serve(['edit'])));
  const button = (name) => page.getByRole('button', { name, exact: true });
  return {
    page,
    button,
    saved: () => page.getByText('Saved', { exact: true }).waitFor(),
    count: () => page.evaluate(() => app.editor.value.doc.count),
    async duplicateAll() {
      await page.keyboard.press('Control+a');
      await page.keyboard.press('Control+d');
    },
    async drop(name, text) {
      await button('Import').waitFor();
      const dataTransfer = await page.evaluateHandle(
        ([name, text]) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([text], name));
          return transfer;
        },
        [name, text],
      );
      await page.dispatchEvent('body', 'drop', { dataTransfer });
    },
    async download(click) {
      const [download] = await Promise.all([page.waitForEvent('download'), click()]);
      const level = JSON.parse(readFileSync(await download.path(), 'utf8'));
      return { name: download.suggestedFilename(), level };
    },
  };
}

async function newContext() {
  // A small canvas is cheap to draw.
  const context = await browser.newContext({ viewport: { width: 900, height: 420 } });
  onTestFinished(() => context.close());
  return context;
}

async function editTwoBlocks(context) {
  const tab = await openTab(context);
  await tab.drop('one.json', levelOf(twoBlocks));
  await tab.saved();
  return tab;
}

test('a reload straight after an edit loses nothing, and an old version can be restored', async () => {
  const tab = await editTwoBlocks(await newContext());
  const { page, button } = tab;
  // With no timers, only what happens as the page goes can save the edit.
  await page.evaluate(() => void (globalThis.setTimeout = () => 0));
  await tab.duplicateAll();
  await page.getByText('Saving…').waitFor();
  await page.reload();
  await tab.saved();
  expect(await tab.count()).toBe(4);

  await button('File').click();
  await page.getByRole('menuitem', { name: 'Version history' }).click();
  await button('Restore').click();
  await page.getByText('Restored the version').waitFor();
  expect(await tab.count()).toBe(2);
});

test('two tabs on one level keep both their edits', async () => {
  const context = await newContext();
  const first = await editTwoBlocks(context);
  const second = await openTab(context, first.page.url());
  await second.saved();

  await first.duplicateAll();
  await second.button('Load changes from another tab').waitFor();
  await second.page.keyboard.press('Control+a');
  await second.page.keyboard.press('Delete');
  await second.page.getByText('Both are kept').waitFor();
  await second.saved();
  expect(second.page.url()).not.toBe(first.page.url());

  await second.button('All levels').click();
  for (const [name, objects] of [
    ['One', '4'],
    ['One (from another tab)', '0'],
  ]) {
    await second.page.getByRole('option', { name, exact: true }).click();
    await expect
      .poll(() => second.page.locator('dt:text("Objects") + dd').innerText())
      .toBe(objects);
  }
});

test('a full disk is reported with a download, and saving resumes when there is room', async () => {
  const context = await newContext();
  const tab = await editTwoBlocks(context);
  const { page, button } = tab;
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    globalThis.makeRoom = () => void (IDBObjectStore.prototype.put = put);
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await tab.duplicateAll();
  await page.getByRole('alert').getByText('the disk is full').waitFor();
  expect((await tab.download(() => button('Download').click())).level.objects).toHaveLength(4);

  await button('All levels').click();
  await page.getByText('Your edits to “One” are not saved').waitFor();
  await button('Edit').click();
  await button('Not saved').waitFor();
  await page.evaluate(() => makeRoom());
  await page.keyboard.press('Control+s');
  await tab.saved();
  await page.reload();
  await tab.saved();
  expect(await tab.count()).toBe(4);
});

test('names stay text, from a save with several levels to the exported file', async () => {
  const name = '../<img src=x onerror="hacked=1">';
  const escaped = name.replaceAll('<', '&lt;');
  const data = gzipSync('kA2,0;1,1,2,15,3,15;').toString('base64url');
  const entry = (title) =>
    `<k>${title.length}</k><d><k>k2</k><s>${title}</s><k>k4</k><s>${data}</s></d>`;
  const tab = await openTab(await newContext());
  const { page, button } = tab;
  await tab.drop(
    'save.xml',
    `<plist><dict>${[escaped, 'Plain', 'Left out'].map(entry).join('')}</dict></plist>`,
  );
  await page.getByLabel(name).check();
  await page.getByLabel('Plain').check();
  await button('Import 2 levels').click();
  await page.getByText('Imported 2 levels').waitFor();

  await page.getByLabel('Search levels').fill('img');
  await page.getByRole('option', { name }).click();
  await button('Move to folder…').click();
  await page.getByRole('dialog').getByRole('textbox').fill(name);
  await page.keyboard.press('Enter');
  await page.getByRole('navigation').getByText(name).waitFor();
  await button('Export…').click();
  const { name: file, level } = await tab.download(() => button('Download .json').click());
  expect([file, level.name]).toEqual(['img src=x onerror= hacked=1.json', name]);

  await button('Delete…').click();
  await page.getByRole('dialog').getByText(name).waitFor();
  expect(await page.evaluate(() => [document.images.length, globalThis.hacked])).toEqual([
    0,
    undefined,
  ]);
  await button('Delete').click();
  await page.getByText('No level matches').waitFor();
});
