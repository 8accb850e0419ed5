import type { MouseInput } from 'tickwork/level';
import type { Wiring } from './device.ts';

const BUTTONS: readonly (MouseInput | undefined)[] = ['main', undefined, 'secondary'];
/** Milliseconds between two notches, since a touchpad sends a stream of small ones. */
const NOTCH_GAP = 120;
/** Motion is rounded to this many parts of a pixel, to keep recordings short. */
const PARTS = 16;

/** The mouse, as a game has it under pointer lock. */
export interface LockedMouse {
  /** How far it moved in the last tick. */
  readonly moved: { readonly x: number; readonly y: number };
  /** Whether a click takes the lock. */
  isWanted: boolean;
  lock(on: boolean): void;
  /** Takes the motion up to the end of a tick. */
  advance(time: number): void;
  /** Forgets the motion that no tick has taken. */
  skip(): void;
}

/** Follows the mouse while `element` has the pointer lock, which it takes only if motion is bound. */
export function listenToMouse(
  element: HTMLElement,
  { actions, page, signal }: Wiring,
  speed: number,
  onUnlock?: () => void,
): LockedMouse {
  const document = element.ownerDocument;
  const isBound = actions.some(({ binding }) => binding.motion);
  const waiting: MouseEvent[] = [];
  const moved = { x: 0, y: 0 };
  let isLocked = false;
  let lastNotch = -Infinity;

  function set(input: MouseInput | undefined, value: number, { timeStamp }: Event): void {
    for (const { binding, action } of actions) {
      if (input && binding.mouse?.includes(input)) action.set('mouse', value, timeStamp);
    }
  }

  function lock(on: boolean): void {
    if (!isBound || on === (document.pointerLockElement === element)) return;
    isLocked = false;
    if (!on) document.exitPointerLock();
    // A browser refuses without a recent gesture, or just after Escape. The next click tries again.
    else if (!page.matchMedia('(pointer: coarse)').matches) {
      Promise.resolve(element.requestPointerLock?.()).catch(() => {});
    }
  }

  function whileLocked<K extends 'mousemove' | 'mousedown' | 'wheel' | 'contextmenu'>(
    type: K,
    listener: (event: WindowEventMap[K]) => void,
  ): void {
    const heard = (event: WindowEventMap[K]): void => {
      if (!isLocked) return;
      event.preventDefault();
      listener(event);
    };
    page.addEventListener(type, heard, { signal, capture: true, passive: false });
  }

  function noteLock(event: Event): void {
    const wasLocked = isLocked;
    isLocked = document.pointerLockElement === element;
    for (const button of BUTTONS) set(button, 0, event);
    if (wasLocked && !isLocked) onUnlock?.();
  }

  function turnWheel(event: WheelEvent): void {
    if (event.deltaY === 0 || event.timeStamp - lastNotch < NOTCH_GAP) return;
    lastNotch = event.timeStamp;
    for (const value of [1, 0]) set(event.deltaY < 0 ? 'wheelUp' : 'wheelDown', value, event);
  }

  const mouse: LockedMouse = {
    moved,
    isWanted: false,
    lock,
    advance(time) {
      let x = 0;
      let y = 0;
      for (; waiting.length > 0 && waiting[0].timeStamp <= time; waiting.shift()) {
        x += waiting[0].movementX;
        y += waiting[0].movementY;
      }
      moved.x = Math.round(x * speed * PARTS) / PARTS;
      moved.y = Math.round(y * speed * PARTS) / PARTS;
    },
    skip: () => void (waiting.length = 0),
  };

  if (isBound) {
    whileLocked('mousemove', (event) => waiting.push(event));
    whileLocked('mousedown', (event) => set(BUTTONS[event.button], 1, event));
    whileLocked('wheel', turnWheel);
    whileLocked('contextmenu', () => {});
    page.addEventListener('mouseup', (event) => set(BUTTONS[event.button], 0, event), { signal });
    document.addEventListener('pointerlockchange', noteLock, { signal });
    element.addEventListener('click', () => mouse.isWanted && lock(true), { signal });
    signal.addEventListener('abort', () => lock(false));
  }
  return mouse;
}
