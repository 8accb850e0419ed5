import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { FileError, writeReplay } from 'tickwork';
import {
  inBatches,
  levelSchema,
  objectFields,
  openLevels,
  openReplay,
  readLevel,
  writeLevel,
} from './index.ts';
import { migrate } from './migrations.ts';

const door = { name: 'door', category: 'things', options: { locked: 'bool' } };
const kit = {
  name: 'maze',
  settings: { lives: { type: 'u8', max: 9 } },
  objectFields,
  objectTypes: [door],
  objectType: (name) => (name === 'door' ? door : undefined),
  findLevels: () => undefined,
  importReplay: () => undefined,
};
const kits = [{ name: 'maze', reads: 'mazes', load: async () => kit }];

const level = {
  ...readLevel('{"format":"tickwork-level","version":1,"kit":"maze"}'),
  name: 'Ünï "code"',
  settings: { lives: 3 },
  channels: [{ id: 1, color: '#102030' }],
  objects: [
    { type: 'door', x: 1.5, groups: [1, 2], options: { locked: true } },
    { type: 'from-a-mod', options: { anything: [1] } },
  ],
  foreign: { note: 'kept' },
};
const text = writeLevel(level);
const encode = (string) => new TextEncoder().encode(string);

async function open(content) {
  const bytes = typeof content === 'string' ? encode(content) : content;
  return (await openLevels({ name: 'file', bytes }, kits)).levels[0].read();
}

const matchesSchema = new Ajv({ strictTypes: false }).compile(
  JSON.parse(JSON.stringify(levelSchema([kit]))),
);

test('a level reads back whole, and each object has a line to itself', async () => {
  expect(await open(text)).toEqual(level);
  expect(text.split('\n')).toContain('    {"type":"from-a-mod","options":{"anything":[1]}}');
  expect(matchesSchema(JSON.parse(text))).toBe(true);
});

test.each([
  ['a byte-order mark and CRLF', encode(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
  ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['big-endian UTF-16 with no mark', Buffer.from(text, 'utf16le').swap16()],
  ['Latin-1', Buffer.from(text, 'latin1')],
])('it reads the same with %s', async (_, bytes) => {
  expect(await open(bytes)).toEqual(level);
});

test.each([
  ['"lives": 3', '"lives": 10', 'settings.lives must be at most 9, not 10'],
  ['"x":1.5', '"x":"far"', 'objects[0].x must be a finite number, not "far"'],
  ['[1,2]', '[1,-2]', 'objects[0].groups[1] must be at least 0'],
  ['"locked"', '"loked"', 'objects[0].options has no field "loked"'],
  ['"type":"door",', '', 'objects[0] has no type'],
  ['#102030', 'blue', 'channels[0].color must be a colour'],
  ['"objects"', '"things"', 'unknown part, "things"'],
  ['"version": 1', '"version": 7', 'format version 7, from a newer Tickwork'],
])('%s as %s is refused by the reader and the schema', async (good, bad, cause) => {
  await expect(open(text.replace(good, bad))).rejects.toThrow(cause);
  expect(matchesSchema(JSON.parse(text.replace(good, bad)))).toBe(false);
});

describe('a file that is not a level', () => {
  test.each([
    ['', 'The file is empty'],
    [' \r\n', 'The file is empty'],
    [text.slice(0, 200), 'cut short'],
    ['{"name":"a package"}', 'JSON, but not a Tickwork level'],
    [text.replace('"maze"', '"chess"'), 'kit "chess", which is not here'],
    [text.replace('[1]', `${'['.repeat(99)}${']'.repeat(99)}`), 'nests over 32 deep'],
    [
      Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
      'a PNG picture, not a level. Tickwork reads its own .json levels; mazes',
    ],
    [`// mine\n${text}`, 'is not JSON'],
    [
      Buffer.from(text.replace('Ünï', '\xcf\xf0\xe8\xe2\xe5\xf2'), 'latin1'),
      'Line 5 is not in UTF-8',
    ],
    [Buffer.from(text.replace('Ünï', '\xc3\xa9 and \xe9'), 'latin1'), 'Line 5 is not in UTF-8'],
    ['Dear diary', 'text of an unknown kind'],
  ])('is named for what it is (%#)', async (content, cause) => {
    await expect(open(content)).rejects.toThrow(FileError);
    await expect(open(content)).rejects.toThrow(cause);
  });
});

test('migrations run in order from the version of the file', () => {
  const steps = ['a', 'b', 'c'].map((name) => (old) => ({ ...old, log: old.log + name }));
  expect([1, 3, 4].map((version) => migrate({ version, log: '' }, steps).log)).toEqual([
    'abc',
    'c',
    '',
  ]);
});

test('a native replay opens, and anything else is refused', () => {
  const replay = { tickRate: 60, seed: 1, ticks: 2, inputs: [], tuning: [] };
  expect(openReplay(encode(writeReplay(replay)), kit, level)).toEqual(replay);
  expect(() => openReplay(encode('%PDF'), kit, level)).toThrow('a PDF document, not a replay');
});

test('batches cover every index and report rising progress', async () => {
  const [seen, reports] = [[], []];
  await inBatches(
    4096,
    (fraction) => void reports.push(fraction),
    (index) => seen.push(index),
  );
  expect(seen).toEqual([...Array(4096).keys()]);
  expect(reports).toEqual([0, 0.5, 1]);
});
