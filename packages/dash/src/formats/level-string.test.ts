import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkLevel, readLevel, writeLevel } from 'tickwork/level';
import { catalogue } from '../catalogue/catalogue.ts';
import { dash } from '../index.ts';
import { exportLevel, importLevel, recordsOf } from '../testing/files.ts';
import { commonKeys } from './object-keys.ts';

const objectFrom = async (record) => (await importLevel(`kA2,0;${record};`)).objects[0];

function recordFrom(object) {
  const level = { kit: 'dash', name: '', settings: {}, channels: [], objects: [object] };
  return recordsOf(exportLevel(level, '.txt'))[1];
}

describe('headers', () => {
  test.each([
    ['kS1,1,kS2,2,kS3,3,kS4,4,kS5,5,kS6,6,kS17,2', { id: 1001, color: '#040506', copy: 1006 }],
    [
      'kS29,1_1_2_2_3_3_7_0,kS30,1_4_2_5_3_6_4_0_5_1_7_0,kA14,',
      { id: 1001, color: '#040506', blending: true },
    ],
    [
      'kS38,1_1_2_2_3_3_6_1000|6_5_9_1000_10_30a1a0a0a1_7_0.5_8_1|',
      { id: 5, copy: 1000, opacity: 0.5, hsv: { hue: 30, addValue: true } },
    ],
  ])('%s gives its colours, and is written back as it was', async (header, second) => {
    const level = await importLevel(`${header};`);
    expect(level.channels).toMatchObject([{ id: 1000, color: '#010203' }, second]);
    expect(level.channels[0].opacity).toBeUndefined();
    expect(exportLevel(level, '.txt')).toBe(`${header};`);
  });

  test('an edited old header is written in the newest form alone', async () => {
    const level = await importLevel('kS1,1,kS2,2,kS3,3,kA1,9;');
    level.channels[0].color = '#0a0b0c';
    expect(exportLevel(level, '.txt')).toBe('kS38,1_10_2_11_3_12_6_1000|,kA1,9;');
  });

  test('an edited channel keeps the keys that we do not know', async () => {
    const level = await importLevel('kS38,1_1_2_2_3_3_18_7_6_4|;');
    level.channels[0].color = '#000000';
    expect(exportLevel(level, '.txt')).toBe('kS38,18_7_6_4_1_0_2_0_3_0|;');
  });
});

describe('objects', () => {
  test.each([
    [
      '1,8,2,45,3,15,5,1,6,90,57,3.4',
      { type: 'spike', x: 45, y: 15, flipY: true, rotation: 90, groups: [3, 4] },
    ],
    ['1,83,32,2,155,1', { type: 'block:83', scaleX: 2, scaleY: 2, foreign: '32,2,155,1' }],
    ['1,1,2,3.05176e-005', { type: 'block', x: 0.0000305176, foreign: '2,3.05176e-005' }],
    ['1,1,2,1,2,7', { type: 'block', x: 7, foreign: '2,1,2,7' }],
    ['1,1,131,50,132,20', { type: 'block', rotation: 20, skew: 30 }],
    ['1,77777,kA2,1', { type: 'decoration:77777', foreign: 'kA2,1' }],
    ['2,5,3,5', { type: 'nameless', foreign: '2,5,3,5' }],
    [
      '1,29,7,255,8,0,9,16,10,0.5',
      {
        type: 'color:29',
        options: { channel: 1000, color: '#ff0010', duration: 0.5, instantHsv: true },
      },
    ],
    [
      '1,1268,62,1,87,1,51,4,442,1.2.3.4',
      {
        type: 'spawn',
        activation: { by: 'spawn', multi: true },
        options: {
          group: 4,
          remap: [
            { from: 1, to: 2 },
            { from: 3, to: 4 },
          ],
        },
      },
    ],
  ])('%s', async (record, object) => {
    expect(await objectFrom(record)).toEqual(object);
    expect(recordFrom(object)).toEqual(recordsOf(record)[0]);
  });

  test('an edit wins over a kept spelling, and so does a deletion', async () => {
    const object = await objectFrom('1,1,2,1.50,3,2.50,32,2,999,x');
    const { scaleX: _x, scaleY: _y, ...unscaled } = { ...object, x: 9 };
    expect(recordFrom(unscaled)).toEqual({ 1: '1', 2: '9', 3: '2.50', 999: 'x' });
  });

  test("an emitter's settings come out of its one long key", async () => {
    const numbers = Array(72).fill(0);
    Object.assign(numbers, {
      0: 12,
      2: 0.5,
      3: 0.1,
      5: 90,
      12: -40,
      29: 8,
      49: 30,
      52: 1,
      57: 27,
      71: 2,
    });
    const { foreign, options } = await objectFrom(`1,2065,145,${numbers.join('a')},147,1`);
    expect(foreign).toBeUndefined();
    expect(options).toMatchObject({
      count: 12,
      life: 0.5,
      lifeSpread: 0.1,
      angle: -90,
      gravityY: -40,
      endSize: 8,
      orbit: -30,
      anchor: 'level',
      image: 'particle 27',
      spinFrictionSpread: 2,
      colors: 'live',
    });
  });

  test('a type is known by its id, whatever it was called', () => {
    expect(dash.objectType('anything:8').name).toBe('spike');
    expect(dash.objectType('dragon')).toBeUndefined();
  });

  test('every kind, given no keys, writes none', async () => {
    const text = `kA2,0;${catalogue.map(({ id }) => `1,${id};`).join('')}`;
    expect(exportLevel(await importLevel(text), '.txt')).toBe(text);
  });

  test('any values under any keys give a valid level, and come back to the letter', async () => {
    const value = fc.oneof(
      fc.constantFrom(
        '',
        '0',
        '1',
        '2',
        '-1',
        '-0',
        '1.0',
        '1e99',
        '1e999',
        'nan',
        '1.2.3',
        '5a0.5a2a1a0',
        'QQ==',
      ),
      fc.integer({ min: -20, max: 12_000 }).map(String),
    );
    const withKeys = catalogue.filter(({ id, keys }) => keys || id === 1);
    const record = fc.constantFrom(...withKeys).chain(({ id, keys = [] }) => {
      const key = fc.constantFrom(9999, ...[...keys, ...commonKeys].flatMap((codec) => codec.keys));
      return fc
        .array(fc.tuple(key, value), { maxLength: 16, size: 'max' })
        .map((pairs) => [1, id, ...pairs.flat()].join());
    });
    const property = fc.asyncProperty(
      fc.array(record, { minLength: 20, maxLength: 20 }),
      async (records) => {
        const text = `kA2,0;${records.join(';')};`;
        const level = readLevel(writeLevel(await importLevel(text)));
        checkLevel(level, dash);
        expect(recordsOf(exportLevel(level, '.txt'))).toEqual(recordsOf(text));
      },
    );
    await fc.assert(property, { numRuns: 300 });
  });
});
