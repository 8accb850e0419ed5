// Runs the example that the command line names, straight from the source.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { loadConfigFromFile, runnerImport } from 'vite';
import { root } from './project.js';

const names = readdirSync(join(root, 'examples')).map((file) => basename(file, '.ts'));
const name = basename(process.argv[2] ?? '', '.ts');
if (!names.includes(name)) {
  console.error(`Name one of the examples: ${names.join(', ')}.`);
  process.exit(2);
}
const loaded = await loadConfigFromFile({ command: 'serve', mode: 'development' }, undefined, root);
await runnerImport(join(root, 'examples', `${name}.ts`), { root, resolve: loaded?.config.resolve });
