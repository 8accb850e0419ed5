import { encode } from '@msgpack/msgpack';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FileError } from 'tickwork';
import { dash } from '../index.ts';

const read = (bytes, settings = {}) => dash.importReplay(Uint8Array.from(bytes), { settings });
const text = (string) => [...Buffer.from(string)];
const varint = (value) => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >> 7)]);
const block = (string) => [string.length, ...text(string)];
const little = (value, size) =>
  Array.from({ length: size }, (_, i) => (i < 4 ? (value >>> (8 * i)) & 255 : 0));
const double = (value) => [...new Uint8Array(Float64Array.of(value).buffer)];

function gdr1(inputs, extra = {}) {
  const list = inputs.map(([frame, down, second = false]) => ({
    frame,
    btn: 1,
    '2p': second,
    down,
  }));
  return { gameVersion: 2.2, framerate: 240, seed: 5, inputs: list, ...extra };
}

function gdr2(first, second, { platformer = false, tag = '' } = {}) {
  const inputs = [...first, ...second].flatMap((packed) => [
    ...varint(packed),
    ...(tag ? block('xy') : []),
  ]);
  const about = [
    ...block(tag),
    ...block('us'),
    ...block(''),
    0,
    0,
    0,
    0,
    22,
    ...double(240).toReversed(),
  ];
  const names = [...block('bot'), 1, 9, ...block('level'), ...block('ext'), 2, 50, 60];
  return [
    ...text('GDR'),
    2,
    ...about,
    7,
    0,
    0,
    Number(platformer),
    ...names,
    first.length + second.length,
    first.length,
    ...inputs,
  ];
}

function slc3(count, sections) {
  const metadata = [...double(240), ...little(9, 56)];
  const otherAtom = [...little(7, 4), ...little(2, 8), 1, 1];
  const actions = [
    ...little(1, 4),
    ...little(sections.length + 8, 8),
    ...little(count, 8),
    ...sections,
  ];
  return [...text('SLC3RPLY'), 64, 0, ...metadata, ...otherAtom, ...actions, 0xcc];
}

const slcEntry = (delta, button, down) => (delta << 4) | (button << 2) | down;

const samples = {
  gdr1: [
    ...encode(
      gdr1([
        [10, true],
        [20, false],
      ]),
    ),
  ],
  gdr2: gdr2([10 * 2 + 1, 10 * 2], []),
  slc3: slc3(2, [...little(1 << 8, 2), slcEntry(9, 1, 1), slcEntry(10, 1, 0)]),
};
const ONE_JUMP = [
  [9, 'jump', 1],
  [19, 'jump', 0],
];

test.each([
  ['gdr1', 5],
  ['gdr2', 7],
  ['slc3', 9],
])('%s gives its inputs and seed', (format, seed) => {
  expect(read(samples[format])).toEqual({
    tickRate: 240,
    seed,
    ticks: 20,
    inputs: ONE_JUMP,
    tuning: [],
  });
});

describe('GDR 1', () => {
  test('may be JSON', () => {
    expect(
      read(
        text(
          JSON.stringify(
            gdr1([
              [10, true],
              [20, false],
            ]),
          ),
        ),
      ).inputs,
    ).toEqual(ONE_JUMP);
  });

  test("xdBot's drifting labels are turned back into ticks", () => {
    const frames = [5, 7, 100, 600].map((frame, i) => [frame, i % 2 === 0]);
    const { inputs } = read(encode(gdr1(frames, { bot: { name: 'xdBot' } })));
    expect(inputs.map(([tick]) => tick)).toEqual([4, 7, 100, 599]);
  });
});

describe('GDR 2', () => {
  test('merges the players of a one-player level, and keeps two apart', () => {
    const file = gdr2([20 * 2], [10 * 2 + 1]);
    expect(read(file).inputs).toEqual(ONE_JUMP);
    expect(read(file, { twoPlayer: true }).inputs).toEqual([[9, 'jump2', 1]]);
  });

  test('a tap filed under both players comes out as a tap', () => {
    expect(read(gdr2([10 * 2], [10 * 2 + 1])).inputs).toEqual([
      [9, 'jump', 1],
      [9, 'jump', 0],
    ]);
  });

  test('a stray release does not cut short a press that is released later', () => {
    expect(read(gdr2([10 * 2], [10 * 2 + 1, 10 * 2])).inputs).toEqual(ONE_JUMP);
  });

  test('reads platformer buttons, and skips what a bot attached to each input', () => {
    const file = gdr2([(10 << 3) | (3 << 1) | 1, (1 << 3) | (2 << 1) | 1], [], {
      platformer: true,
      tag: 'Phys',
    });
    expect(read(file).inputs).toEqual([
      [9, 'right', 1],
      [10, 'left', 1],
    ]);
  });
});

test('SLC 3 repeats sections, and has taps within a tick', () => {
  const repeatedTwice = little((1 << 14) | (1 << 3), 2);
  const { inputs } = read(slc3(4, [...repeatedTwice, slcEntry(5, 0, 0)]));
  expect(inputs).toEqual(
    [5, 10].flatMap((tick) => [
      [tick, 'jump', 1],
      [tick, 'jump', 0],
    ]),
  );
});

describe('a recording that cannot be played', () => {
  test.each([
    ...Object.values(samples).map((bytes) => [bytes.slice(0, -3), 'cut short']),
    [encode(gdr1([], { framerate: 60 })), 'made at 60 ticks a second'],
    [encode(gdr1([[-5, true]])), 'Input 1 of the recording has no frame'],
    [slc3(1, little(2 << 14, 2)), 'a death, a restart or a change of rate'],
    [slc3(1, [...little((1 << 14) | (31 << 3), 2), 20]), 'over 5000000 inputs'],
    [[...text('GDR'), 3], 'GDR 3'],
  ])('is refused by cause (%#)', (bytes, cause) => {
    expect(() => read(bytes)).toThrow(cause);
  });

  test('never brings out any error but FileError', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 3 });
    const property = fc.property(
      fc.constantFrom(...Object.values(samples)),
      edits,
      (sample, changes) => {
        const bytes = [...sample];
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        try {
          read(bytes);
        } catch (error) {
          return error instanceof FileError;
        }
        return true;
      },
    );
    fc.assert(property, { numRuns: 2000 });
  });
});
