import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { collectErrors, launchThriftyBrowser } from '../support/browser.ts';
import { serve } from '../support/command.ts';
import { scratchFolder } from '../support/paths.ts';

/** The ways in which a user works the panel. */
function handsOn(page) {
  const figure = (name) => page.locator(`[data-figure="${name}"]`).textContent();
  return {
    page,
    figure,
    click: (name) => page.getByRole('button', { name, exact: true }).click(),
    tab: (name) => page.getByRole('tab', { name }).click(),
    scrubTo: (tick) => page.getByLabel('Timeline').fill(String(tick)),
    async type(label, text) {
      await page.getByLabel(label, { exact: true }).fill(text);
      await page.keyboard.press('Enter');
    },
    /** A tick and a hash, as the panel shows them. */
    moment: async () => [await figure('tick'), await figure('hash')],
  };
}

/**
 * Returns the function that opens a built app through the command, under its content policy. A
 * test fails if its page throws or logs an error.
 */
export function useDebugPage(files) {
  const cwd = scratchFolder();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
  let browser;
  const opened = [];
  beforeAll(async () => {
    browser = await launchThriftyBrowser();
  });
  afterEach(async () => {
    const pages = opened.splice(0);
    await Promise.all(pages.map(({ page }) => page.close()));
    expect(pages.flatMap(({ errors }) => errors)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (line) => {
    const address = await serve(line.split(' '), { cwd });
    const page = await browser.newPage({ viewport: { width: 840, height: 480 } });
    page.setDefaultTimeout(120_000);
    opened.push({ page, errors: collectErrors(page) });
    await page.goto(address.href);
    return { ...handsOn(page), cwd };
  };
}
