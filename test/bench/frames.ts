import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser, serveFixture } from '../support/browser.ts';
import { corpus, removeScratchFolders, root } from '../support/paths.ts';
import { printTable } from './harness.ts';

function summary(name: string, values: readonly number[]): Record<string, string | number> {
  const sorted = values.toSorted((a, b) => a - b);
  return {
    Of: name,
    Mean: values.reduce((sum, value) => sum + value) / values.length,
    p95: sorted[Math.ceil(sorted.length * 0.95) - 1],
    Most: sorted.at(-1),
  };
}

function report({ seconds, frames, restarts }, version: string): void {
  const each = (name, pick) => summary(name, frames.map(pick));
  printTable(
    `${frames.length} frames from ${Math.round(seconds)} s of White Space, in Chromium ${version}`,
    [
      each('A frame, ms', ({ ticking, drawing }) => ticking + drawing),
      each('Its ticks, ms', ({ ticking }) => ticking),
      each('Its drawing, ms', ({ drawing }) => drawing),
      each('Draw calls', ({ drawCalls }) => drawCalls),
      each('Quads', ({ quads }) => quads),
      summary('A restart and its first frame, ms', restarts),
    ],
  );
}

export default async function frameTimes(): Promise<void> {
  if (!corpus) return console.log('\nThe frames benchmark needs TICKWORK_CORPUS.');
  const level = readFileSync(join(corpus, 'dash/levels/user-white-space.gmd'), 'utf8');
  const site = await serveFixture(join(root, 'test/bench/frames'));
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(site.url);
    await page.waitForFunction('globalThis.measure');
    report(await page.evaluate((text) => globalThis.measure(text), level), browser.version());
  } finally {
    await browser.close();
    site.close();
    removeScratchFolders();
  }
}
