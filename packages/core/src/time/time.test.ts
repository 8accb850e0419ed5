import { describe, expect, test } from 'vitest';
import {
  createClock,
  createWorld,
  FileError,
  plugin,
  readReplay,
  resource,
  writeReplay,
} from '../index.ts';

describe('clock', () => {
  test.each([30, 60, 144, 1000])('gives 240 ticks in a second of %i frames', (rate) => {
    const clock = createClock({ tickRate: 240 });
    let ticks = 0;
    for (let i = 0; i < rate; i++) ticks += clock.advance(1 / rate);
    expect(ticks).toBe(240);
  });

  test('reports the remainder, caps a stall and ignores time running backwards', () => {
    const clock = createClock({ tickRate: 10, maxCatchUp: 0.5 });
    expect([clock.advance(0.125), clock.alpha]).toEqual([1, 0.25]);
    expect([clock.advance(60), clock.advance(-1), clock.advance(NaN)]).toEqual([5, 0, 0]);
    clock.speed = 0.5;
    expect(clock.advance(0.4)).toBe(2);
  });
});

describe('replay files', () => {
  const replay = {
    tickRate: 240,
    seed: 9,
    ticks: 100,
    inputs: [
      [3, 'jump', 1],
      [8, 'jump', 0],
    ],
    tuning: [[0, 'fall.enabled', false]],
  };
  const text = writeReplay(replay);

  test('read back as written', () => {
    expect(readReplay(text)).toEqual(replay);
    expect(readReplay(writeReplay({ ...replay, inputs: [] })).inputs).toEqual([]);
  });

  test.each([
    [text.slice(0, 60), 'cut short'],
    ['null', 'not a Tickwork replay'],
    [text.replace('"version": 1', '"version": 2'), 'version 2, from a newer Tickwork'],
    [text.replace('[8,', '[2,'), 'inputs[1] goes back in time'],
    [text.replace('"jump",0', '"jump","no"'), 'inputs[1] must be [tick, name, value]'],
    [text.replace('"seed": 9', '"seed": -1'), 'seed must be a whole number'],
  ])('a bad one is refused by cause (%#)', (bad, cause) => {
    expect(() => readReplay(bad)).toThrow(FileError);
    expect(() => readReplay(bad)).toThrow(cause);
  });
});

describe('a resource set from outside', () => {
  const Save = resource('Save', {
    lives: { type: 'u8', default: 3 },
    keys: { type: 'list', of: 'text' },
  });
  const Score = resource('Score', { points: 'i32' });
  const create = () => createWorld({ plugins: [plugin('game', { settable: [Save] })] });

  test('is replaced whole, recorded, rewound and replayed', () => {
    const live = create();
    live.setResource(Save, { lives: 1 });
    live.step(2);
    const middle = live.snapshot();
    live.setResource(Save, { lives: 9 });
    live.restore(middle);
    live.setResource(Save, { keys: ['red'] });
    live.step();
    expect(live.resource(Save)).toEqual({ lives: 3, keys: ['red'] });

    const replay = readReplay(writeReplay(live.recording()));
    expect(replay.resources).toEqual([
      [0, 'Save', { lives: 1 }],
      [2, 'Save', { keys: ['red'] }],
    ]);
    const again = create();
    again.play(replay);
    again.step(3);
    again.setResource(Save, { lives: 7 });
    expect(again.hash()).toBe(live.hash());
  });

  test('must be listed by a plugin, and fit its fields', () => {
    const world = create();
    const play = (change) => () => world.play({ ...world.recording(), resources: [change] });
    expect(() => world.setResource(Score, {})).toThrow('as settable');
    expect(play([0, 'Score', {}])).toThrow(FileError);
    expect(play([0, 'Save', { lives: -1 }])).toThrow('Save.lives must be at least 0');
  });
});
