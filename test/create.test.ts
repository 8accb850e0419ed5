import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtCommand, run, tickwork } from './support/command.ts';
import { scratchFolder } from './support/paths.ts';

test('a created project can be moved, and then installs, passes its tests and builds', () => {
  const cwd = scratchFolder();
  mkdirSync(join(cwd, 'My Game!/.git'), { recursive: true });
  expect(tickwork(['create', 'My Game!'], { cwd }).stdout).toContain('cd "My Game!"');
  const project = join(cwd, 'moved away');
  renameSync(join(cwd, 'My Game!'), project);
  expect(JSON.parse(readFileSync(join(project, 'package.json'), 'utf8')).name).toBe('my-game');

  run(project, 'npm', 'install', '--prefer-offline', '--no-audit');
  expect(run(project, 'npm', 'test')).toMatch(/Tests.*\d+ passed/);
  expect(readdirSync(project)).toContain('edit.html');
  run(project, 'npm', 'run', 'build');
  expect(readFileSync(join(project, 'dist/index.html'), 'utf8')).toMatch(
    /src="\.\/assets\/.*\.js"/,
  );
});

test.each([
  ['.', 'is not empty'],
  ['notes.txt', 'notes.txt cannot be created: part of its path is not a folder'],
])('create %s is refused, and nothing is written', (dir, message) => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'notes.txt'), 'mine');
  const { status, stderr } = tickwork(['create', dir], { cwd });
  expect([status, readdirSync(cwd)]).toEqual([1, ['notes.txt']]);
  expect(stderr).toContain(message);
});

test.each(['.', 'new/game'])('without npm, create %s says so and leaves nothing behind', (dir) => {
  const cwd = scratchFolder();
  const options = { cwd, env: { PATH: cwd }, encoding: 'utf8' };
  const { status, stderr } = spawnSync(process.execPath, [builtCommand, 'create', dir], options);
  expect([status, readdirSync(cwd)]).toEqual([1, []]);
  expect(stderr).toContain('needs npm pack');
});
