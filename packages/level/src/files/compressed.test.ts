import { constants, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { decodeText, inflate, unzipFile } from '../index.ts';

const text = Array.from({ length: 30_000 }, (_, i) => (i * 7919) % 10_007).join();

test.each([gzipSync, deflateSync])('inflates whole data and refuses any other (%#)', (compress) => {
  const whole = compress(text);
  expect(decodeText(inflate(whole, 'It'))).toBe(text);
  expect(decodeText(inflate(Buffer.concat([whole, Buffer.alloc(3)]), 'It'))).toBe(text);
  for (const length of [2, 11, whole.length >> 1, whole.length - 6]) {
    expect(() => inflate(whole.subarray(0, length), 'It')).toThrow('It is cut short or damaged');
  }
  const flipped = compress(text, { level: 0 });
  flipped[999] ^= 1;
  expect(() => inflate(flipped, 'It')).toThrow('It is cut short or damaged');
});

test('a bomb stops at the limit', () => {
  const megabyte = deflateRawSync(Buffer.alloc(1 << 20), { finishFlush: constants.Z_FULL_FLUSH });
  const bomb = Buffer.concat([Buffer.from([0x78, 0x9c]), ...Array(20_000).fill(megabyte)]);
  expect(() => inflate(bomb, 'It')).toThrow('It, once inflated, is larger than 400 MB');
});

test('takes one file from a zip archive', () => {
  const archive = zipSync({ 'a.txt': Buffer.from('a'), 'top/b.txt': Buffer.from(text) });
  const wantsB = (path) => path.endsWith('b.txt');
  expect(decodeText(unzipFile(archive, wantsB))).toBe(text);
  expect(unzipFile(archive, () => false)).toBeUndefined();
  expect(() => unzipFile(archive.subarray(0, 5000), wantsB)).toThrow('cut short');
});

test('Windows-1252 keeps its quotation marks', () => {
  expect(decodeText(Uint8Array.of(0x93, 0xe9, 0x94, 0x80))).toBe('“é”€');
});
