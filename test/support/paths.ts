import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** The folder of real levels and recordings. Tests that need it are skipped without it. */
export const corpus = process.env.TICKWORK_CORPUS;

const made = [];

/** An empty folder that is removed when the test file ends. */
export function scratchFolder() {
  made.push(mkdtempSync(join(tmpdir(), 'tickwork-')));
  return made.at(-1);
}

afterAll(() => {
  for (const folder of made) rmSync(folder, { recursive: true, force: true });
});
