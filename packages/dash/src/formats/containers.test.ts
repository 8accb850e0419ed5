import { createCipheriv } from 'node:crypto';
import { deflateSync, gzipSync } from 'node:zlib';
import * as fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { FileError } from 'tickwork';
import { bytesOf, exportLevel, importLevel, levelsIn, pack } from '../testing/files.ts';

const blocks = Array.from({ length: 40 }, (_, i) => `1,1,2,${15 + i * 37},3,${(i * i) % 301};`);
const LEVEL = `kA2,1,kA4,2;${blocks.join('')}`;
const base64 = (text) => Buffer.from(text).toString('base64');

const entry = (name, description = base64('Mind the gap ✓')) =>
  `<k>kCEK</k><i>4</i><k>k2</k><s>${name}</s><k>k3</k><s>${description}</s>` +
  `<k>k4</k><s>${pack(LEVEL)}</s><k>k5</k><s>Us</s><k>k13</k><t /><k>kI6</k><d><k>0</k><r>1.5</r></d>`;
const plist = (body) => `<?xml version="1.0"?><plist version="1.0"><dict>${body}</dict></plist>`;
const GMD = plist(entry('Ups &amp; Downs'));
const SAVE = plist(
  `<k>LLM_01</k><d><k>_isArr</k><t /><k>k_0</k><d>${entry('First')}</d>` +
    `<k>k_1</k><d><k>k2</k><s>Never opened</s></d><k>k_2</k><d>${entry('Second')}</d></d>`,
);

function macSave(xml) {
  const cipher = createCipheriv('aes-256-ecb', 'ipu9TUv54yv]isFMh5@;t.5w34E2Ry@{', null);
  return Buffer.concat([cipher.update(xml), cipher.final()]);
}

const windowsSave = (xml) => Buffer.from(`${pack(xml)}\0`).map((byte) => byte ^ 11);
const gmd2 = (folder) =>
  zipSync({ [`${folder}level.meta`]: bytesOf('{}'), [`${folder}level.data`]: bytesOf(GMD) });

const containers = {
  'a level string': LEVEL,
  'a wrapped level string': `\ufeff ${LEVEL.replace(/.{50}/g, '$&\r\n')}\r\n`,
  'a packed string': pack(LEVEL),
  'a packed string in zlib': pack(LEVEL, deflateSync),
  'a packed string in wrapped standard base64': gzipSync(LEVEL)
    .toString('base64')
    .replace(/.{64}/g, '$&\n'),
  'an official resource': pack(LEVEL).slice(13),
  'a .gmd': GMD,
  'a .gmd in UTF-16': Buffer.from(`\ufeff${GMD}`, 'utf16le'),
  'an indented .gmd': GMD.replaceAll('<k>', '\r\n  <k>'),
  'a .gmd whose level is not packed': GMD.replace(pack(LEVEL), LEVEL),
  'an old .gmd': `<d>${entry('Old')}</d>`,
  'a .lvl': gzipSync(GMD),
  'a .lvl in zlib': deflateSync(GMD),
  'a .gmd2': gmd2(''),
  'a .gmd2 with a top folder': gmd2('My level/'),
  'a Windows save': windowsSave(SAVE),
  'a macOS save': macSave(SAVE),
  'a server response': `1:128:2:Online:3::4:${pack(LEVEL)}:5:1:35:77#abc#def\n`,
};

test.each(Object.keys(containers))('reads %s', async (name) => {
  const level = await importLevel(containers[name]);
  const song = name === 'a server response' ? 'Song 77' : undefined;
  expect(level.settings).toEqual({ mode: 'ship', speed: '2x', song });
  expect(exportLevel(level, '.txt')).toBe(LEVEL);
});

describe('details', () => {
  test('come from the container, or else from the name of the file', async () => {
    expect(await importLevel(GMD)).toMatchObject({
      name: 'Ups & Downs',
      author: 'Us',
      description: 'Mind the gap ✓',
    });
    expect((await importLevel(containers['a server response'])).name).toBe('Online');
    expect((await importLevel(LEVEL, 'some/folder/Mine 1.5 final.b64.txt')).name).toBe(
      'Mine 1.5 final',
    );
  });

  test('an old file has its description encoded twice, or once', async () => {
    for (const encoded of [base64(base64('Hello there')), base64('Hello there')]) {
      expect((await importLevel(`<d>${entry('Old', encoded)}</d>`)).description).toBe(
        'Hello there',
      );
    }
  });

  test('a save lists each level that has data', () => {
    expect(levelsIn(windowsSave(SAVE)).map(({ name }) => name)).toEqual(['First', 'Second']);
  });

  test('are written back, with names kept as text', async () => {
    const level = { ...(await importLevel(GMD)), name: '</s><k>k5</k> 名前', description: 'New' };
    const written = exportLevel(level, '.gmd');
    expect(written).toContain('<k>k13</k><t /><k>kI6</k><d><k>0</k><r>1.5</r></d>');
    expect(await importLevel(written)).toMatchObject({
      name: level.name,
      author: 'Us',
      description: 'New',
    });
  });
});

describe('damage', () => {
  test.each(Object.keys(containers).filter((name) => !name.includes('level string')))(
    '%s that is cut short says so',
    async (name) => {
      const whole = bytesOf(containers[name]);
      const part = whole.subarray(0, 2 * Math.floor(whole.length * 0.3));
      await expect(importLevel(part)).rejects.toThrow(/cut short/);
    },
  );

  test.each([
    [LEVEL.slice(0, -3), 'cut short'],
    [GMD.replace(pack(LEVEL), 'not base64!'), 'it is not base64'],
    [GMD.replace(pack(LEVEL), pack('Dear diary')), 'not a level string'],
    [gzipSync('Dear diary'), 'what is inside is not a level'],
    [[1, 2, 3, 4].reduce((inner) => gzipSync(inner), GMD), 'packed over 3 times'],
    [plist('<d>'.repeat(40) + '</d>'.repeat(40)), 'nests over 32 deep'],
    [`<!DOCTYPE d [<!ENTITY a "aaaa">]><d><k>k2</k><s>&a;</s></d>`, 'undefined entity'],
    ['1:128:2:Listed only:5:1#', 'no level data'],
  ])('is named (%#)', async (content, cause) => {
    await expect(importLevel(content)).rejects.toThrow(cause);
  });

  test.each(['Dear diary', '<html></html>', zipSync({ 'a.txt': bytesOf('a') })])(
    'a foreign file is left to other kits (%#)',
    (content) => expect(levelsIn(content)).toBeUndefined(),
  );

  test('no mutation brings out any error but FileError', async () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const property = fc.asyncProperty(
      fc.constantFrom(...Object.values(containers)),
      edits,
      async (content, changes) => {
        const bytes = Buffer.from(bytesOf(content));
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        const outcome = await (async () => levelsIn(bytes)?.[0]?.read())().catch((error) => error);
        expect(outcome instanceof Error && !(outcome instanceof FileError) ? outcome : 'fine').toBe(
          'fine',
        );
      },
    );
    await fc.assert(property, { numRuns: 1000 });
  });
});
