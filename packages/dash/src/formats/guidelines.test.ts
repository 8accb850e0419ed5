import { expect, test } from 'vitest';
import { readHeader, writeHeader } from './header.ts';

const write = ({ settings, channels, foreign }) =>
  writeHeader({ settings, channels, foreign: { header: foreign } });

test('guidelines are read with their colours, and written back to the letter', () => {
  const text = 'kA14,0.5~0.8~0.75~0.9~1~1~2~0.7~3~0';
  const header = readHeader(text);
  expect(header.settings.guidelines).toEqual([
    { time: 0.5 },
    { time: 0.75, color: 'yellow' },
    { time: 1, color: 'green' },
    { time: 2, color: 'none' },
    { time: 3 },
  ]);
  expect(write(header)).toBe(text);
});

test('edited guidelines replace those that were read', () => {
  const header = readHeader('kA14,0.5~0.8');
  expect(write({ ...header, settings: { guidelines: [{ time: 4 }] } })).toBe('kA14,4~0~');
  expect(write({ ...header, settings: {} })).not.toContain('kA14');
  expect(readHeader('kA14,').settings).toEqual({});
});
