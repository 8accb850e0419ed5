import { expect, test } from 'vitest';
import { Font } from './font.ts';

/** Every code unit is half a line wide, and AV is kerned by a fifth of one. */
const font = new Font('test', true, {
  measure(text) {
    const width = text.length * 62.5 - (text === 'AV' ? 25 : 0);
    return {
      width,
      actualBoundingBoxLeft: 0,
      actualBoundingBoxRight: text.trim() ? width : 0,
      actualBoundingBoxAscent: 70,
      actualBoundingBoxDescent: 0,
    };
  },
});
const starts = (text) => font.layout(text).lines[0].glyphs.map(({ x }) => Number(x.toFixed(3)));

test('pairs are kerned, and spaces take room but no quad', () => {
  expect(starts('AV A')).toEqual([0, 0.3, 1.3]);
});

test('a text is as wide as its longest line', () => {
  const { lines } = font.layout('a\r\nabc\n');
  expect(lines.map(({ width }) => width)).toEqual([0.5, 1.5, 0]);
});

test.each(['e\u0301', '👩‍👩‍👧', '🇳🇿', 'مرحبا بكم', 'नमस्ते'])('%s is set as one piece', (text) => {
  expect(starts(text)).toEqual([0]);
});
