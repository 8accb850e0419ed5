import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../support/paths.ts';

const tutorial = readFileSync(join(root, 'docs/tutorial.md'), 'utf8');
const blocks = [...tutorial.matchAll(/^```(\w*) ?(.*)\n([^]*?)^```$/gm)]
  .filter(([, language]) => language !== 'sh')
  .map(([, , file, code]) => [file, code]);

const unindented = (code) => code.replaceAll(/^ +/gm, '');

// The starter is compiled, tested and played elsewhere.
test.each(blocks)("block %# is part of the starter's %s", (file, code) => {
  const source = readFileSync(join(root, 'apps/starter', file), 'utf8');
  for (const run of code.split(/^ *(?:\/\/ )?…\n/m)) {
    expect(unindented(source)).toContain(unindented(run));
  }
});
