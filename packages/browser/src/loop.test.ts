import { expect, test, vi } from 'vitest';
import { Pace } from 'tickwork';
import { rig } from './testing/rig.ts';

test('real time becomes whole ticks, and the rest is the blend', () => {
  const { world, frame, drawn } = rig();
  frame(25, 32);
  expect(world.tick).toBe(3);
  expect(drawn).toEqual([0, 0.5, expect.closeTo(0.2)]);
});

test('a stall is made up for only so far', () => {
  const { world, frame } = rig({ maxCatchUp: 0.1 });
  frame(60_000);
  expect(world.tick).toBe(10);
});

test('speed scales time, and must be above zero', () => {
  const { world, loop, frame } = rig();
  loop.speed = 0.25;
  frame(200);
  expect(world.tick).toBe(5);
  expect(() => (loop.speed = 0)).toThrow('pause it');
});

test.each([
  [2, 20],
  [0.5, 10],
])('a pace of %d runs %d ticks in the time of ten', (scale, ticks) => {
  const { world, loop, frame } = rig();
  world.resource(Pace).scale = scale;
  frame(100);
  expect([world.tick, loop.speed]).toEqual([ticks, 1]);
});

test('a pause draws the latest tick, can be stepped, and is not owed afterwards', () => {
  const { world, loop, frame, drawn } = rig();
  frame(20);
  loop.pause();
  frame(40, 60);
  expect([world.tick, drawn.slice(2)]).toEqual([2, [1, 1]]);
  loop.step();
  loop.resume();
  frame(5000, 5010);
  expect(world.tick).toBe(4);
});

test.each([
  ['pause', 2],
  ['stop', 0],
])('a tick hook can %s in the middle of a frame', (method, framesDrawn) => {
  const { world, frame, drawn } = rig({ onTick: (loop) => world.tick === 3 && loop[method]() });
  frame(100, 200);
  expect([world.tick, drawn.length - 1]).toEqual([3, framesDrawn]);
});

test('an error stops the loop, and is reported once or thrown on', () => {
  const error = new Error('broken');
  const onTick = () => {
    throw error;
  };
  const onError = vi.fn();
  const { loop, frame } = rig({ onTick, onError });
  frame(50, 100);
  expect([loop.stopped, onError.mock.calls]).toEqual([true, [[error]]]);
  expect(() => rig({ onTick }).frame(50)).toThrow(error);
});
