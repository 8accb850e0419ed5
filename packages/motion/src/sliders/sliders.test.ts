import { describe, expect, test, vi } from 'vitest';
import { createWorld, plugin, system } from 'tickwork';
import {
  animator,
  delayTimer,
  motion,
  periodicTimer,
  perlinSlider,
  rateTimer,
  sawtoothSlider,
  sineSlider,
  SliderCompleted,
  squareSlider,
  targetSlider,
  triangleSlider,
} from '../index.ts';

const newWorld = (tickRate = 8) => createWorld({ tickRate, plugins: [motion] });

function valuesOver(slider, ticks) {
  return Array.from({ length: ticks }, () => {
    slider.world.step();
    return slider.getValue();
  });
}

function completions(world) {
  const ticks = [];
  world.on(SliderCompleted, () => ticks.push(world.tick));
  return ticks;
}

describe('waves', () => {
  const half = Math.SQRT1_2;
  test.each([
    [sineSlider, {}, [half, 1, half, 0, -half, -1]],
    [sineSlider, { xOffset: 0.25, timescale: -1 }, [-half, 0, half, 1, half, 0]],
    [sawtoothSlider, { amplitude: 4, yOffset: 10 }, [11, 12, 13, 6, 7, 8]],
    [squareSlider, { dutyCycle: 0.375 }, [1, 1, 0, -1, -1, -1]],
    [triangleSlider, { period: 0.5 }, [1, 0, -1, 0, 1, 0]],
  ])('follow their shape (%#)', (spawn, options, expected) => {
    const values = valuesOver(spawn(newWorld(), options), 6);
    expect(values).toEqual(expected.map((value) => expect.closeTo(value, 12)));
  });

  test('a falling triangle is a number even a hair before its period starts', () => {
    const slider = triangleSlider(newWorld(), { asymmetry: 0, xOffset: 1e-20 });
    slider.step(0);
    expect(slider.getValue()).toBe(-1);
  });

  test('emit events only when asked', () => {
    const world = newWorld();
    const ticks = completions(world);
    sineSlider(world, { period: 0.3 });
    sineSlider(world, { events: true });
    world.step(17);
    expect(ticks).toEqual([9, 17]);
  });

  test('options are checked, while setters fall back to the default', () => {
    const world = newWorld();
    expect(() => sineSlider(world, { period: 0 })).toThrow('WaveSlider.period must be at least');
    expect(() => sineSlider(world, { amplitud: 2 })).toThrow('no field "amplitud"');
    expect(() => sineSlider(world, { callback: 3 })).toThrow('must be a function');
    expect(world.entityCount).toBe(0);
    const slider = sineSlider(world, { amplitude: 5 });
    slider.setAmplitude(Number.NaN);
    expect(slider.getAmplitude()).toBe(1);
    expect(() => slider.step(Number.NaN)).toThrow('a number of seconds');
  });
});

describe('stepping', () => {
  test.each([
    ['wave', (world, more) => sineSlider(world, more)],
    ['noise', (world, more) => perlinSlider(world, { ...more, seed: 0.5 })],
    ['target', (world, more) => targetSlider(world, { ...more, target: 3, easing: 'backOut' })],
    ['animator', (world, more) => animator(world, { ...more, atEnd: 'wrap' })],
  ])('a manual %s waits for step, which does what the system does', (_, spawn) => {
    const world = newWorld();
    const calls = [vi.fn(), vi.fn()];
    const automatic = spawn(world, { callback: calls[0] });
    const manual = spawn(world, { callback: calls[1], manual: true });
    const values = valuesOver(automatic, 11);
    expect(manual.getValue()).toBe(0);
    for (const value of values) {
      manual.step(1 / 8, 'extra');
      expect(manual.getValue()).toBe(value);
    }
    expect(calls[0]).toHaveBeenCalled();
    expect(calls[1].mock.calls).toEqual(calls[0].mock.calls.map((args) => [...args, 'extra']));
  });

  test('a callback sees the old value, and its changes count in the same step', () => {
    const seen = [];
    const slider = sawtoothSlider(newWorld(), { amplitude: 4 });
    slider.setFunction(() => {
      seen.push(slider.getValue());
      slider.setYOffset(100);
    });
    expect(valuesOver(slider, 9).slice(-2)).toEqual([0, 101]);
    expect(seen).toEqual([0]);
    slider.setFunction();
    expect(slider.getFunction()).toBeUndefined();
  });

  test('a callback may spawn and destroy sliders, itself included', () => {
    const world = newWorld();
    const skipped = vi.fn();
    const spawned = [];
    const first = sineSlider(world, {
      callback() {
        for (let i = 0; i < 100; i++) spawned.push(sineSlider(world));
        first.destroy();
        second.destroy();
      },
    });
    const second = sineSlider(world, { callback: skipped });
    const third = sawtoothSlider(world, { callback() {} });
    expect(valuesOver(third, 11).slice(-3)).toEqual([0.25, 0.5, 0.75]);
    expect(skipped).not.toHaveBeenCalled();
    expect(spawned.map((slider) => slider.getValue())).toEqual(Array(100).fill(1));
    expect(() => first.getValue()).toThrow('This WaveSlider was destroyed');
  });

  test('a handle made in a system works at once', () => {
    let value;
    const run = ({ world }) => {
      const slider = sineSlider(world, { manual: true });
      slider.step(0.25);
      value = slider.getValue();
    };
    const systems = [system('make', { stage: 'update', run })];
    createWorld({ plugins: [plugin('game', { systems })] }).step();
    expect(value).toBe(1);
  });

  test('a slider that nothing would step is refused', () => {
    expect(() => sineSlider(createWorld())).toThrow('Add the motion plugin');
  });
});

describe('a target slider', () => {
  test('eases to its target and reports it once, with the value in place', () => {
    const world = newWorld(4);
    const slider = targetSlider(world, { value: 1, easing: 'easeIn' });
    const reported = [];
    world.on(SliderCompleted, (event) => reported.push([event.slider, slider.getValue()]));
    slider.newTarget(17);
    expect(valuesOver(slider, 6)).toEqual([2, 5, 10, 17, 17, 17].map((v) => expect.closeTo(v, 12)));
    expect(reported).toEqual([[slider.entity, 17]]);
    expect(slider.isMoving()).toBe(false);
  });

  test('gets back its old functions on a rewind', () => {
    const world = newWorld(4);
    const [easing, callback] = [(t) => t / 2, vi.fn()];
    const slider = targetSlider(world, { target: 8, easing, callback });
    const snapshot = world.snapshot();
    slider.setEaseFunction('easeIn', 3);
    slider.setFunction(() => {});
    expect(slider.getEaseFunction()(0.5)).toBeCloseTo(0.125, 12);
    world.restore(snapshot);
    expect([slider.getEaseFunction(), slider.getFunction()]).toEqual([easing, callback]);
    expect(valuesOver(slider, 4)).toEqual([1, 2, 3, 4]);
    expect(callback).toHaveBeenCalledOnce();
  });

  test('refuses an easing function that gives no number', () => {
    const slider = targetSlider(newWorld(), { target: 1, easing: () => undefined });
    expect(() => slider.world.step()).toThrow('easing function gave undefined');
  });
});

test("noise without a seed follows the world's", () => {
  const [first, again, other] = [1, 1, 2].map((seed) =>
    valuesOver(perlinSlider(createWorld({ seed, plugins: [motion] })), 3),
  );
  expect(first).toEqual(again);
  expect(first).not.toEqual(other);
  expect(() => perlinSlider(newWorld(), { seed: 1 })).toThrow('below 1');
});

describe('timers', () => {
  test('a periodic timer is never late and does not drift', () => {
    const world = newWorld(240);
    const ticks = completions(world);
    periodicTimer(world, { period: 0.1 });
    world.step(24_000);
    expect(ticks).toEqual(Array.from({ length: 1000 }, (_, i) => 24 * (i + 1)));
  });

  test('a periodic timer can start at once, and start again', () => {
    const world = newWorld();
    const ticks = completions(world);
    const timer = periodicTimer(world, { period: 0.5, immediate: true });
    world.step(6);
    timer.reset();
    world.step(6);
    expect(ticks).toEqual([1, 4, 10]);
  });

  test('a delay fires once, and can be restarted from its callback or stopped', () => {
    const world = newWorld();
    const ticks = completions(world);
    const delays = [0, 0.5, 1];
    const timer = delayTimer(world, {
      period: 0.25,
      callback: () => timer.newDelay(delays.shift()),
    });
    world.step(9);
    timer.stop();
    timer.setFunction();
    world.step(20);
    timer.newDelay(0.125);
    world.step(5);
    expect(ticks).toEqual([2, 3, 7, 30]);
    expect(timer.isRunning()).toBe(false);
  });

  test('a rate timer catches up within a step, as far as its limit', () => {
    const callback = vi.fn();
    const timer = rateTimer(newWorld(), { rate: 20, callback });
    timer.world.step(8);
    expect(callback.mock.calls).toEqual(Array.from({ length: 20 }, () => [0.05]));
    timer.setRate(1e300);
    timer.world.step();
    expect(callback).toHaveBeenCalledTimes(1020);
    timer.setRate(-1);
    expect(timer.getRate()).toBe(240);
  });
});

describe('an animator', () => {
  const track = { length: 4, from: 0, to: 4, direction: 3 };
  test.each([
    [{ atEnd: 'stop' }, [3, 4, 4, 4], [2]],
    [{ atEnd: 'wrap' }, [3, 2, 1, 0], [2, 3, 4]],
    [{ atEnd: 'pass' }, [3, 6, 9, 12], []],
    [{ atEnd: 'bounce', atStart: 'bounce' }, [3, 2, 1, 4], [2, 3, 4]],
    [{ atEnd: 'bounce', atStart: 'stop' }, [3, 2, 0, 0], [2, 3]],
    [{ atEnd: 'bounce', atStart: 'wrap' }, [3, 2, 3, 4], [2, 3, 4]],
    [{ atEnd: 'bounce', atStart: 'bounce', direction: 8e9 + 1 }, [1, 2, 3, 4], [1, 2, 3, 4]],
    [{ atEnd: 'bounce', atStart: 'stop', direction: 8e9 + 1 }, [0, 0, 0, 0], [1]],
    [{ atEnd: 'wrap', length: 0, from: 7 }, [7, 7, 7, 7], [1, 2, 3, 4]],
  ])('with %o', (options, values, endTicks) => {
    const world = newWorld(1);
    const ticks = completions(world);
    expect(valuesOver(animator(world, { ...track, ...options }), 4)).toEqual(values);
    expect(ticks).toEqual(endTicks);
  });

  test('calls back only while it moves, and is removed after its last call', () => {
    const callback = vi.fn();
    const handle = animator(newWorld(1), {
      ...track,
      to: 40,
      direction: 0,
      atStart: 'remove',
      callback,
    });
    handle.world.step(2);
    handle.setPosition(3);
    expect(handle.getValue()).toBe(30);
    handle.setDirection(-2);
    handle.world.step(2);
    expect(callback.mock.calls).toEqual([[10], [0]]);
    expect(handle.world.entityCount).toBe(0);
  });
});
