// Runs the benchmarks in test/bench: all of them, or the topics named on the command line.
// Each is bundled as a game would be, since a test runner's module wrappers slow hot loops down.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'vite';

const root = fileURLToPath(new URL('..', import.meta.url));
const folder = join(root, 'test', 'bench');

/**
 * @param {string} topic
 * @param {string} outDir
 * @returns {Promise<boolean>} Whether it ran to its end.
 */
async function run(topic, outDir) {
  await build({
    root,
    logLevel: 'warn',
    ssr: { noExternal: true, external: ['vite', 'playwright-core'] },
    build: {
      ssr: join(folder, `${topic}.ts`),
      outDir,
      emptyOutDir: false,
      rolldownOptions: { output: { entryFileNames: '[name].mjs', chunkFileNames: '[hash].mjs' } },
    },
  });
  const bundle = JSON.stringify(pathToFileURL(join(outDir, `${topic}.mjs`)));
  const program = `await (await import(${bundle})).default();`;
  const flags = ['--expose-gc', '--input-type=module', '--eval', program];
  return spawnSync(process.execPath, flags, { cwd: root, stdio: 'inherit' }).status === 0;
}

const topics = readdirSync(folder)
  .filter((name) => name.endsWith('.ts') && name !== 'harness.ts')
  .map((name) => basename(name, '.ts'));
const chosen = process.argv.length > 2 ? process.argv.slice(2) : topics;
const unknown = chosen.find((topic) => !topics.includes(topic));
if (unknown !== undefined) {
  console.error(`There is no benchmark "${unknown}". The topics are: ${topics.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
// Inside node_modules, so that a bundle finds the tools that were left out of it.
const outDir = mkdtempSync(join(root, 'node_modules', '.bench-'));
try {
  for (const topic of chosen) if (!(await run(topic, outDir))) process.exitCode = 1;
} finally {
  rmSync(outDir, { recursive: true, force: true });
}
