import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Tests and benchmarks run from the root. Benchmarks are bundled, so cannot go by their own path. */
export const root = process.cwd();

/** The folder of real levels and recordings. Tests that need it are skipped without it. */
export const corpus = process.env.TICKWORK_CORPUS;

const made = [];

/** An empty folder that is removed when the test file ends. */
export function scratchFolder() {
  made.push(mkdtempSync(join(tmpdir(), 'tickwork-')));
  return made.at(-1);
}

export function removeScratchFolders() {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
}

/** Folders of other games' real levels, which stay outside the repository. */
export const enigmaLevels = process.env.TICKWORK_ENIGMA;
export const hexagonPacks = process.env.TICKWORK_HEXAGON;
export const trackballsLevels = process.env.TICKWORK_TRACKBALLS;

/** A PostgreSQL server on which tests may make databases. */
export const postgres = process.env.TICKWORK_POSTGRES;
