import { expect, test } from 'vitest';
import { APP, assign, commands, rebound, slotsOf } from './keys.ts';
import { readSettings } from './stored.ts';

test.each([null, '', 'null', '7', '[1]', '{"music":', '{"__proto__":1}'])(
  'stored as %j, the settings are the defaults',
  (text) => {
    expect(readSettings(text)).toMatchObject({ music: 0.7, motion: 'system', keys: [] });
  },
);

test('one bad setting does not spoil the others', () => {
  const stored = { music: 9, effects: 0.2, playerColors: ['red'], keys: [3], future: true };
  expect(readSettings(JSON.stringify(stored))).toEqual({ ...readSettings(null), effects: 0.2 });
});

const games = {
  hop: { jump: { keys: ['Space'], pointer: 'anywhere' }, duck: { keys: ['KeyS'] } },
  roll: { tilt: { keys: ['KeyD'], negative: { keys: ['KeyS'], buttons: [14] } } },
  [APP]: commands,
};

function give(code, label, choices = []) {
  const all = Object.entries(games).flatMap(([scope, own]) =>
    slotsOf(rebound(own, scope, choices), scope),
  );
  const slot = all.find((each) => each.label === label);
  return assign(choices, code, slot, all);
}

test('a key is taken from the same game and from the app, but not from another game', () => {
  const choices = give('KeyR', 'Jump', give('KeyS', 'Jump'));
  expect(rebound(games.hop, 'hop', choices)).toEqual({
    jump: { keys: ['Space', 'KeyS', 'KeyR'], pointer: 'anywhere' },
    duck: { keys: [] },
  });
  expect(rebound(commands, APP, choices).restart.keys).toEqual([]);
  expect(rebound(games.roll, 'roll', choices)).toEqual(games.roll);
});

test('each end of an axis has keys of its own', () => {
  expect(rebound(games.roll, 'roll', give('KeyD', 'Tilt −')).tilt).toEqual({
    keys: [],
    negative: { keys: ['KeyS', 'KeyD'], buttons: [14] },
  });
});
