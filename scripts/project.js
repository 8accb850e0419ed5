// Runs before anything is installed, so it may import only what Node has.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** Holds the `sourceStamp` of the last build that succeeded. */
export const BUILD_STAMP = join(root, 'dist/.stamp');

/**
 * @param {string} folder
 * @returns {string[]}
 */
function sourcesIn(folder) {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => name !== 'node_modules' && !name.endsWith('.test.ts'))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? sourcesIn(path) : [path];
    });
}

/** @returns {string} a hash of everything that goes into a build */
export function sourceStamp() {
  const hash = createHash('sha256');
  const settings = ['package-lock.json', 'tsconfig.json', 'tsconfig.build.json', 'vite.config.ts'];
  for (const path of [...settings, ...['packages', 'apps', 'scripts'].flatMap(sourcesIn)]) {
    hash.update(path).update(readFileSync(join(root, path)));
  }
  return hash.digest('hex');
}
