import { expect, test, vi } from 'vitest';
import { rig } from '../testing/rig.ts';

const bindings = {
  roll: { motion: 'x' },
  use: { mouse: ['main'] },
  next: { mouse: ['wheelDown'] },
};
const by = (movementX) => ({ movementX, movementY: 0 });

test('each tick gets the motion that fell in it, times the speed, and then 0', () => {
  const { controls, send, frame, changes } = rig({ bindings, mouseSpeed: 1.5 });
  send('mousemove', 1, by(50));
  controls.lockPointer(true);
  send('mousemove', 12, by(3));
  send('mousemove', 17, by(1));
  send('mousemove', 24, by(-2));
  frame(60);
  expect(changes('roll')).toEqual(['1:6', '2:-3', '3:0']);
});

test('motion during a pause is dropped', () => {
  const { controls, loop, send, frame, changes } = rig({ bindings });
  controls.lockPointer(true);
  loop.pause();
  send('mousemove', 5, by(9));
  loop.resume();
  frame(20, 60);
  expect(changes('roll')).toEqual([]);
});

test('a click locks only a running game that binds motion, and is not itself a press', () => {
  const isLockedByClick = (options) => {
    const { send, frame, document, changes } = rig(options);
    frame(20);
    for (const type of ['mousedown', 'mouseup', 'click']) send(type, 21, { button: 0 });
    frame(50);
    expect(changes('use')).toEqual([]);
    return !!document.pointerLockElement;
  };
  expect([{ bindings }, { bindings, paused: true }, {}].map(isLockedByClick)).toEqual([
    true,
    false,
    false,
  ]);
});

test('buttons and the wheel work under the lock, and losing it lets go and says so', () => {
  const onUnlock = vi.fn();
  const { controls, document, send, frame, changes } = rig({ bindings, onUnlock });
  controls.lockPointer(true);
  send('mousedown', 11, { button: 0 });
  for (const time of [11, 15, 19]) send('wheel', time, { deltaY: 4 });
  frame(50);
  document.exitPointerLock();
  frame(70);
  expect([changes('use'), changes('next')]).toEqual([
    ['1:1', '5:0'],
    ['1:1', '2:0'],
  ]);
  expect(onUnlock).toHaveBeenCalledOnce();

  controls.lockPointer(true);
  controls.dispose();
  expect(document.pointerLockElement).toBeNull();
  expect(onUnlock).toHaveBeenCalledOnce();
});
