import { randomBytes } from 'node:crypto';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openFolder, openLevels } from '../open.ts';
import { filesUnder, folderOf, joinPath, zipFolder } from './folder.ts';

const FILES = { 'top/a.pack': strToU8('A'), 'top/lib/b.lua': strToU8('B'), '.git/c': strToU8('C') };

test.each([
  [['a/b', '../c'], 'a/c'],
  [['a\\b', './c/'], 'a/b/c'],
  [['a', '..'], ''],
  [['a', '../../b'], undefined],
  [['a', '/b'], undefined],
  [['a', 'C:\\b'], undefined],
])('joining %j gives %j', (paths, joined) => {
  expect(joinPath(...paths)).toBe(joined);
});

describe.each([
  ['in memory', () => folderOf(Object.entries(FILES))],
  ['in a zip', () => zipFolder(zipSync({ ...FILES, '__MACOSX/top/._a.pack': strToU8('') }))],
])('a folder %s', (_, make) => {
  test('lists and reads its files', async () => {
    const folder = make();
    expect(await folder.list('top')).toEqual(['a.pack', 'lib/']);
    expect(await folder.read('top/lib/../a.pack')).toEqual(strToU8('A'));
    expect(await filesUnder(folder)).toEqual(['top/a.pack', 'top/lib/b.lua']);
  });

  test('has nothing outside it', async () => {
    expect(await make().read('../top/a.pack')).toBeUndefined();
    expect(await make().list('..')).toEqual([]);
  });
});

test('an archive with a path that leaves it is refused', () => {
  expect(() => zipFolder(zipSync({ '../a': strToU8('A') }))).toThrow('"../a" leaves its folder');
});

test('a file that would inflate past the limit is refused unread', async () => {
  // It must not pack small, or the size that it claims would be impossible.
  const archive = zipSync({ bomb: randomBytes(600_000) }, { level: 1 });
  const entry = Buffer.from(archive).lastIndexOf('PK\u0001\u0002');
  new DataView(archive.buffer).setUint32(entry + 24, 500_000_000, true);
  await expect(zipFolder(archive).read('bomb')).rejects.toThrow('larger than 400 MB');
});

describe('finding levels', () => {
  const found = (name) => ({ name, read: async () => ({}) });
  const packs = {
    name: 'packs',
    reads: '.pack files',
    browses: /\.pack$/,
    recognises: (start) => start.includes('"packed"'),
    load: async () => ({
      findLevels: ({ name }) => [found(name)],
      browse: async (_, paths) => paths.filter((path) => path.endsWith('.pack')).map(found),
    }),
  };
  const idle = {
    ...packs,
    browses: /\.other$/,
    recognises: () => false,
    load: () => expect.unreachable(),
  };
  const namesIn = ({ levels }) => levels.map(({ name }) => name);

  test('in a folder or a zip loads only the kit that it is for', async () => {
    const zip = { name: 'x', bytes: zipSync(FILES) };
    expect(namesIn(await openLevels(zip, [idle, packs]))).toEqual(['top/a.pack']);
    const folder = folderOf(Object.entries(FILES));
    expect(namesIn(await openFolder(folder, [idle, packs]))).toEqual(['top/a.pack']);
  });

  test('JSON that a kit recognises is not taken for a native level', async () => {
    const file = { name: 'x', bytes: strToU8('{ "packed": true }') };
    expect(namesIn(await openLevels(file, [idle, packs]))).toEqual(['x']);
  });

  test('a folder without levels says what is read from folders', async () => {
    await expect(openFolder(folderOf([]), [packs])).rejects.toThrow(/no pack or set.*\.pack files/);
  });
});
