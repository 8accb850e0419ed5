import { expect, test } from 'vitest';
import { features } from '../features.ts';
import { matchesKeys } from './keys.ts';

const none = { shiftKey: false, altKey: false, ctrlKey: false, metaKey: false };

test.each([
  ['Mod+Z', { key: 'z', code: 'KeyY', ctrlKey: true }, true],
  ['Mod+Z', { key: 'я', code: 'KeyZ', metaKey: true }, true],
  ['Mod+Z', { key: 'Z', code: 'KeyZ', ctrlKey: true, shiftKey: true }, false],
  ['Alt+C', { key: 'ç', code: 'KeyC', altKey: true }, true],
  ['Shift+1', { key: '!', code: 'Digit1', shiftKey: true }, true],
  ['/', { key: '/', code: 'Digit7', shiftKey: true }, true],
  ['V', { key: 'v', code: 'KeyV', ctrlKey: true }, false],
])('%s against %j is %s', (keys, press, matches) => {
  expect(matchesKeys(keys, { ...none, ...press })).toBe(matches);
});

test('no two commands or tools share an id, or a key outside a playtest', () => {
  const all = features.flatMap(({ commands = [], tools = [] }) => [...commands, ...tools]);
  const repeated = (list) => list.filter((each, index) => list.indexOf(each) !== index);
  const editing = all.filter(({ menu, section }) => !(menu === 'Play' && section === 'run'));
  expect(repeated(all.map(({ id }) => id))).toEqual([]);
  expect(repeated(editing.flatMap(({ keys = [] }) => keys))).toEqual([]);
});
