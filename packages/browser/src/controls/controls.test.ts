import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { rig } from '../testing/rig.ts';

const pad = (axes, pressed = false) => ({
  connected: true,
  timestamp: 0,
  axes,
  buttons: [{ pressed }],
});
const finger = (pointerId, clientX) => ({ pointerId, clientX, clientY: 0, button: 0, buttons: 1 });

test('a press inside one frame lands on the ticks that its times fall in', () => {
  const { key, frame, changes } = rig();
  key('down', 23);
  key('up', 61);
  key('down', 102);
  frame(105);
  expect(changes()).toEqual(['2:1', '6:0']);
  frame(110);
  expect(changes()).toEqual(['2:1', '6:0', '10:1']);
});

test('the frame rate does not change which ticks get the input', () => {
  const times = (max) => fc.uniqueArray(fc.integer({ min: 1, max }), { maxLength: 12 });
  fc.assert(
    fc.property(times(199), times(240), (events, frames) => {
      const play = (frameTimes) => {
        const { key, frame, changes } = rig();
        const sorted = events.toSorted((a, b) => a - b);
        sorted.forEach((time, index) => key(index % 2 ? 'up' : 'down', time + 0.5));
        frame(...frameTimes.toSorted((a, b) => a - b), 245, 400);
        return changes();
      };
      expect(play(frames)).toEqual(play([]));
      expect(play(frames)).toHaveLength(events.length);
    }),
  );
});

test('presses and gaps shorter than a tick each last one', () => {
  const { key, frame, changes } = rig();
  for (const time of [11, 13]) {
    key('down', time);
    key('up', time + 1);
  }
  frame(100);
  expect(changes()).toEqual(['1:1', '2:0', '3:1', '4:0']);
});

test('an action is held while any of its devices is', () => {
  const { key, send, frame, changes, controls } = rig();
  key('down', 5);
  key('down', 15, 'ArrowUp');
  key('up', 25);
  send('pointerdown', 35, finger(1, 150));
  key('up', 45, 'ArrowUp');
  send('pointerup', 55, finger(1, 150));
  frame(100);
  controls.set('jump', true);
  frame(200);
  expect(changes()).toEqual(['0:1', '5:0', '10:1']);
  expect(() => controls.set('fly', 1)).toThrow('fly is not bound');
});

test('repeats and shortcuts press nothing, and only bound keys are kept from the page', () => {
  const { key, frame, changes } = rig();
  expect(key('down', 1, 'Space', { repeat: true }).defaultPrevented).toBe(true);
  expect(key('down', 2, 'Space', { ctrlKey: true }).defaultPrevented).toBe(false);
  expect(key('down', 3, 'Tab').defaultPrevented).toBe(false);
  frame(100);
  expect(changes()).toEqual([]);
});

test('a finger that slides to the other half lets go of this one', () => {
  const { send, frame, changes } = rig();
  send('pointerdown', 5, finger(1, 20));
  send('pointermove', 25, finger(1, 120));
  send('pointercancel', 45, finger(1, 120));
  frame(100);
  expect([changes('left'), changes('jump')]).toEqual([
    ['0:1', '2:0'],
    ['0:1', '4:0'],
  ]);
});

test.each(['blur', 'visibilitychange'])('%s releases every device', (type) => {
  const { key, send, frame, changes, pads, document } = rig();
  key('down', 5);
  send('pointerdown', 5, finger(1, 20));
  pads.push(pad([], true));
  frame(20);
  document.hidden = true;
  send(type, 35);
  send('pointermove', 45, finger(1, 21));
  frame(100);
  expect(changes()).toEqual(['0:1', '3:0']);
});

test('sticks have a dead zone, and do not chatter as buttons', () => {
  const { frame, changes, pads } = rig();
  [-0.15, -0.6, -0.45, -0.3, 1].forEach((tilt, index) => {
    pads[1] = pad([tilt, 0, tilt]);
    frame(10 * (index + 1));
  });
  pads[1] = null;
  frame(60);
  expect(changes('left')).toEqual(['1:1', '3:0']);
  expect(changes('steer')).toEqual(['1:-0.5', '2:-0.3125', '3:-0.125', '4:1', '5:0']);
});

test('after a restore the world gets what is held now, not what was held then', () => {
  const { world, key, frame } = rig();
  const idle = world.snapshot();
  key('down', 5);
  frame(20);
  const holding = world.snapshot();
  world.restore(idle);
  frame(30);
  expect(world.input.pressed('jump')).toBe(true);
  key('up', 35);
  frame(50);
  world.restore(holding);
  frame(60);
  expect(world.input.held('jump')).toBe(false);
});

test('live input takes over when a replay stops', () => {
  const { world, key, frame, changes } = rig();
  world.play(world.recording());
  key('down', 5);
  frame(30);
  world.stopPlaying();
  frame(40);
  expect(changes()).toEqual(['3:1']);
});

test('taps during a pause are dropped, and what is held carries on', () => {
  const { loop, key, send, frame, changes } = rig();
  loop.pause();
  send('pointerdown', 5, finger(1, 20));
  send('pointerup', 15, finger(1, 20));
  key('down', 25);
  loop.resume();
  frame(50, 100);
  expect([changes('left'), changes('jump')]).toEqual([[], ['0:1']]);
});

test('disposed controls let go and hear nothing more', () => {
  const { controls, key, frame, changes } = rig();
  key('down', 5);
  frame(20);
  controls.dispose();
  key('down', 45, 'ArrowUp');
  frame(100);
  expect(changes()).toEqual(['0:1', '2:0']);
});

test('negative keys and buttons give -1, and the later of two opposite keys counts', () => {
  const { key, pads, frame, changes } = rig();
  key('down', 5, 'KeyW');
  key('down', 15, 'KeyS');
  key('up', 25, 'KeyS');
  key('up', 35, 'KeyW');
  frame(50);
  pads.push({ ...pad([]), timestamp: 55, buttons: [{ pressed: false }, { pressed: true }] });
  frame(60);
  expect(changes('climb')).toEqual(['0:-1', '1:1', '2:-1', '3:0', '5:-1']);
});

test('a drag tilts from where it began, and pulls its centre along beyond full tilt', () => {
  const { send, frame, changes } = rig();
  const at = (clientY) => ({ ...finger(1, 50), clientY });
  send('pointerdown', 5, at(100));
  send('pointermove', 15, at(124));
  send('pointermove', 25, at(400));
  send('pointermove', 35, at(340));
  send('pointerup', 45, at(340));
  frame(60);
  expect(changes('climb')).toEqual(['1:0.5', '2:1', '3:-0.25', '4:0']);
});
