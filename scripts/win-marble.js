// Searches for replays that win marble levels: node scripts/win-marble.js SECONDS OUT_DIR LEVEL...
// The search is bundled from the source, since a module runner's wrappers would slow it down.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';

const [seconds, replays, ...levels] = process.argv.slice(2);
if (!(Number(seconds) > 0) || levels.length === 0) {
  console.error('Usage: node scripts/win-marble.js SECONDS OUT_DIR LEVEL...');
  process.exit(2);
}

const root = fileURLToPath(new URL('..', import.meta.url));
const outDir = mkdtempSync(join(tmpdir(), 'tickwork-'));
try {
  await build({
    root,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: {
      ssr: join(root, 'packages/marble/src/testing/win.ts'),
      outDir,
      emptyOutDir: false,
      rolldownOptions: { output: { entryFileNames: '[name].mjs', chunkFileNames: '[hash].mjs' } },
    },
  });
  mkdirSync(replays, { recursive: true });
  const { default: win } = await import(pathToFileURL(join(outDir, 'win.mjs')).href);
  await win(Number(seconds), replays, levels);
} finally {
  rmSync(outDir, { recursive: true, force: true });
}
