import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { format } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { run } from '../support/command.ts';
import { root } from '../support/paths.ts';

const files = readdirSync(join(root, 'examples'));

function promisedOutput(file) {
  const [, comment] = readFileSync(join(root, 'examples', file), 'utf8').split('// Prints:\n');
  return comment.replaceAll(/^\/\/ /gm, '');
}

test.each(files)('%s prints what it says', async (file) => {
  let output = '';
  const log = vi.spyOn(console, 'log').mockImplementation((...parts) => {
    output += `${format(...parts)}\n`;
  });
  onTestFinished(() => log.mockRestore());
  await import(join(root, 'examples', file));
  expect(output).toBe(promisedOutput(file));
});

test('the manual lists every example, and its command runs one', () => {
  const page = readFileSync(join(root, 'docs/examples.md'), 'utf8');
  const listed = [...page.matchAll(/\]\(\.\.\/examples\/(.+?)\)/g)].map(([, file]) => file);
  expect(listed.toSorted()).toEqual(files.toSorted());
  const [, name] = /npm run example (\S+)/.exec(page);
  expect(run(root, 'npm', 'run', '--silent', 'example', name)).toBe(promisedOutput(`${name}.ts`));
});
