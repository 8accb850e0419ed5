import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { root, scratchFolder } from './support/paths.ts';

const cases = [
  ['packages/core/src/up.ts', "export * from 'tickwork/scene';", 'core may not import scene'],
  ['packages/dash/src/kit.ts', "export * from 'tickwork/tiles';", 'dash may not import tiles'],
  ['packages/level/src/named.ts', "export * from 'tickwork/dash';", 'level may not import dash'],
  ['packages/scene/src/deep.ts', "export * from '../../core/src/hasher.ts';", 'published name'],
  ['packages/dash/src/draws.ts', "export * from 'tickwork/render';", 'without a page'],
  ['packages/dash/src/lazy.ts', "export const view = import('./view/index.ts');", 'without a page'],
  ['packages/scene/src/pixi.ts', "export * from '@pixi/core';", 'without a page'],
  ['apps/player/src/kit.ts', "export * from 'tickwork/dash';", 'through tickwork/kits'],
  ['packages/dash/src/sine.ts', 'export const a = Math.sin(1);', 'Math.sin'],
  ['packages/dash/src/chance.ts', 'export const a = Math.random();', 'Math.random'],
  ['packages/dash/src/power.ts', 'export const a = 2 ** 0.5;', 'math.pow'],
  ['packages/dash/src/clock.ts', 'export const a = performance.now();', 'performance'],
  ['packages/dash/src/loose.ts', 'export const a: any = 1;', 'any'],
];
const allowed = [
  [
    'packages/dash/src/view/wave.ts',
    "export * from 'tickwork/render';\nexport const a = Math.sin(2 ** 2);",
  ],
  ['packages/scene/src/down.ts', "export * from 'tickwork';"],
];

let diagnostics;

beforeAll(() => {
  const folder = scratchFolder();
  for (const file of ['.oxlintrc.json', 'scripts/lint-rules.js', 'package.json']) {
    cpSync(join(root, file), join(folder, file));
  }
  for (const [file, code] of [...cases, ...allowed]) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
  const oxlint = join(root, 'node_modules/oxlint/bin/oxlint');
  const { stdout } = spawnSync('node', [oxlint, '--format', 'json'], { cwd: folder });
  ({ diagnostics } = JSON.parse(stdout));
});

const messagesFor = (file) =>
  diagnostics.filter(({ filename }) => filename === file).map(({ message }) => message);

test.each(cases)('the linter refuses %s', (file, _code, message) => {
  expect(messagesFor(file).join()).toContain(message);
});

test.each(allowed)('the linter accepts %s', (file) => {
  expect(messagesFor(file)).toEqual([]);
});
