import { gzipSync } from 'node:zlib';

/** In gzipped bytes. */
export const FIRST_LOAD_BUDGET = 300_000;

/** Every file that a page has fetched so far, largest first, with its size when gzipped. */
export async function downloadsOf(page) {
  await page.waitForLoadState('networkidle');
  const fetched = await page.evaluate(() => performance.getEntries().map(({ name }) => name));
  const workers = page.workers().map((worker) => worker.url());
  const files = [];
  for (const address of new Set([...fetched, ...workers])) {
    if (!address.startsWith('http')) continue;
    const bytes = gzipSync(await (await fetch(address)).arrayBuffer()).length;
    files.push({ path: new URL(address).pathname, bytes });
  }
  return files.toSorted((a, b) => b.bytes - a.bytes);
}

export function totalOf(files) {
  return files.reduce((sum, { bytes }) => sum + bytes, 0);
}
