import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createWorld } from 'tickwork';
import {
  perlinSlider,
  sawtoothSlider,
  sineSlider,
  squareSlider,
  targetSlider,
  triangleSlider,
} from 'tickwork/motion';
import { corpus } from '../support/paths.ts';

const { cases } = corpus
  ? JSON.parse(readFileSync(`${corpus}/hexagon/sliders.json`, 'utf8'))
  : { cases: [] };

const manual = true;
const waveSetters = ['setPeriod', 'setAmplitude', 'setYOffset', 'setXOffset', 'setTimescale'];

function configure(slider, setters, args) {
  [...setters, 'setFunction'].forEach((setter, index) => slider[setter](args[index]));
  return slider;
}

const wave = (spawn) => (world, args) => configure(spawn(world, { manual }), waveSetters, args);

/** The library's constructors, whose arguments mean what they do to the setters. */
const constructors = {
  SliderSine: wave(sineSlider),
  SliderSawtooth: wave(sawtoothSlider),
  SliderSquare: wave(squareSlider),
  SliderTriangle: wave(triangleSlider),
  SliderTarget(world, args) {
    const setters = ['setPeriod', 'setEaseFunction', 'setValue', 'setTimescale'];
    return configure(targetSlider(world, { manual }), setters, args);
  },
  SliderPerlin(world, [period, amplitude, yOffset, timescale, seed, callback]) {
    const slider = perlinSlider(world, { manual, amplitude, yOffset, seed });
    return configure(slider, ['setPeriod', 'setTimescale'], [period, timescale, callback]);
  },
};

/**
 * The library's `advance` fails to call back for these two, against its own manual. We call back
 * as each period ends, and so the first step afterwards is where the library's last one is.
 */
const callbacksByTheManual = { SliderTarget: [0, 0, 1, 1], SliderPerlin: [0, 1, 2, 3] };

function withoutQuirk({ type, ops }) {
  return ops.map((op) => {
    if (!op.steps) return op;
    if (op.method === 'advance') return { ...op, callbacks: callbacksByTheManual[type] };
    const settled = (list) => list.map(() => list.at(-1));
    return { ...op, values: settled(op.values), callbacks: settled(op.callbacks) };
  });
}

function expectClose(actual, expected) {
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(1e-9);
}

describe.skipIf(!corpus)('recorded outputs of the original slider library', () => {
  test('there are 64 cases, two of them quirks', () => {
    expect([cases.length, cases.filter((each) => each.quirk).length]).toEqual([64, 2]);
  });

  test.each(cases)('$type: $name', (recorded) => {
    let calls = 0;
    const functions = { counter: () => calls++, square: (x) => x * x, half: (x) => x / 2 };
    const decode = (args) => args.map((arg) => (arg?.fn ? functions[arg.fn] : (arg ?? undefined)));
    const slider = constructors[recorded.type](createWorld(), decode(recorded.args));
    expectClose(slider.getValue(), recorded.initialValue);

    for (const op of recorded.quirk ? withoutQuirk(recorded) : recorded.ops) {
      const returned = op.call && slider[op.call](...decode(op.args));
      if (op.returns) expectClose(returned, op.returns[0]);
      op.steps?.forEach((frames, index) => {
        slider[op.method ?? 'step'](frames / 60);
        expectClose(slider.getValue(), op.values[index]);
        expect(calls).toBe(op.callbacks[index]);
      });
    }
  });
});
