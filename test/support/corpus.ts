import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { corpus } from './paths.ts';

/** Loads from the build, by Node itself: the test runner's module wrappers make hot loops many times slower. */
export const built = createRequire(import.meta.url);

/** The rows of one of the corpus's tables. Without a corpus, one row to show as skipped. */
export function corpusTable(path) {
  if (!corpus) return [{ file: '(set TICKWORK_CORPUS)' }];
  const [head, ...lines] = readFileSync(join(corpus, path), 'utf8').trimEnd().split('\n');
  const names = head.split('\t');
  return lines.map((line) =>
    Object.fromEntries(line.split('\t').map((cell, i) => [names[i], cell])),
  );
}

export function corpusFile(path) {
  return readFileSync(join(corpus, path));
}

export async function openLevel(bytes, name = 'level') {
  const { kits } = built('tickwork/kits');
  const { kit, levels } = await built('tickwork/level').openLevels({ name, bytes }, kits);
  return { kit, level: await levels[0].read() };
}
