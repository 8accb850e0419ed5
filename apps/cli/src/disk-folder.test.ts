import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { placeOf } from './disk-folder.ts';

test('a level reaches two folders up, and follows no link beyond them', async () => {
  const root = mkdtempSync(join(tmpdir(), 'tickwork-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(join(root, 'packs/one/Levels'), { recursive: true });
  writeFileSync(join(root, 'private'), 'outside');
  writeFileSync(join(root, 'packs/shared'), 'inside');
  symlinkSync(join(root, 'private'), join(root, 'packs/one/out'));
  symlinkSync(join(root, 'packs/shared'), join(root, 'packs/one/in'));

  const { folder, path } = placeOf(join(root, 'packs/one/Levels/a.json'));
  expect(path).toBe('one/Levels/a.json');
  expect(await folder.list('one')).toEqual(['Levels/', 'in']);
  expect(String(await folder.read('one/in'))).toBe('inside');
  expect(await folder.read('one/out')).toBeUndefined();
  expect(await folder.read('../private')).toBeUndefined();
  expect(await folder.read('one')).toBeUndefined();
});
