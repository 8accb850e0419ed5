import { UsageError } from 'tickwork';
import type { World } from 'tickwork';
import type { Binding } from 'tickwork/level';
import { Action } from './action.ts';
import { watchGamepads } from './gamepad.ts';
import { listenToKeyboard } from './keyboard.ts';
import { listenToMouse } from './mouse.ts';
import { listenToPointers } from './pointer.ts';

/** The devices that work each action, by its name. */
export type Bindings = Readonly<Record<string, Binding>>;

/** How controls are set up. */
export interface ControlsOptions {
  /** How far a stick can tilt and still count as at rest, from 0 to below 1. The default is 0.2. */
  readonly deadZone?: number;
  /** Multiplies the mouse's `motion`, before it is recorded. The default is 1. */
  readonly mouseSpeed?: number;
  /** The user or the browser has ended the pointer lock, which is a good time to pause. */
  onUnlock?(): void;
}

/** Turns devices into a world's actions. A loop calls `poll`, `feed` and `skip` for you. */
export interface Controls {
  /** Works an action from code, as an on-screen button would. It combines with the devices. */
  set(action: string, value: number | boolean): void;
  /** Takes the pointer lock if `motion` is bound, or gives it up. A click on a running game takes it too. */
  lockPointer(on: boolean): void;
  /** Reads the gamepads, once a frame. Times are in milliseconds, as events have them. */
  poll(time: number): void;
  /** Gives a world the input for its next tick, which ends at `time`. */
  feed(world: World, time: number): void;
  /** Drops the presses that no tick has taken, as after a pause. What is held stays held. */
  skip(): void;
  /** Stops listening. */
  dispose(): void;
}

/** Listens to the keyboard and gamepads on the whole page, and to pointers on `element`. */
export function createControls(
  element: HTMLElement,
  bindings: Bindings,
  { deadZone = 0.2, mouseSpeed = 1, onUnlock }: ControlsOptions = {},
): Controls {
  if (!(deadZone >= 0 && deadZone < 1)) {
    throw new UsageError(`deadZone must be from 0 to below 1, not ${deadZone}.`);
  }
  const document = element.ownerDocument;
  const page = document.defaultView ?? window;
  const listening = new AbortController();
  const { signal } = listening;
  const actions = Object.entries(bindings).map(([name, binding]) => {
    return { name, binding, action: new Action(), sent: 0 };
  });
  const wiring = { actions, page, signal };
  const forgetPointers = listenToPointers(element, wiring);
  const readGamepads = watchGamepads(wiring, deadZone);
  const mouse = listenToMouse(element, wiring, mouseSpeed, onUnlock);
  listenToKeyboard(wiring);

  let away = false;
  let fed: World | undefined;
  let stopWatching: (() => void) | undefined;
  /** Whether the world's actions may differ from what it was last sent. */
  let stale = true;

  function setAway(value: boolean, { timeStamp }: Event): void {
    away = value;
    if (!away) return;
    forgetPointers();
    for (const { action } of actions) action.releaseAll(timeStamp);
  }
  page.addEventListener('blur', (event) => setAway(true, event), { signal });
  page.addEventListener('focus', (event) => setAway(false, event), { signal });
  document.addEventListener('visibilitychange', (event) => setAway(document.hidden, event), {
    signal,
  });

  function turnTo(world: World): void {
    stopWatching?.();
    stopWatching = world.onRestore(() => (stale = true));
    fed = world;
    stale = true;
  }

  return {
    set(name, value) {
      const bound = actions.find((each) => each.name === name);
      if (!bound)
        throw new UsageError(`Action ${name} is not bound. Add ${name}: {} to the bindings.`);
      bound.action.set('code', Number(value), -Infinity);
    },
    lockPointer: mouse.lock,
    poll(time) {
      if (!away && !signal.aborted) readGamepads(time);
    },
    feed(world, time) {
      if (world !== fed) turnTo(world);
      mouse.advance(time);
      mouse.isWanted = !world.playing;
      for (const each of actions) {
        const { action, binding } = each;
        action.advance(time);
        const value = action.value + (binding.motion ? mouse.moved[binding.motion] : 0);
        if (stale || value !== each.sent) world.setInput(each.name, value);
        each.sent = value;
      }
      // A replay overrides live input, which must take over again when the replay stops.
      stale = world.playing;
    },
    skip() {
      mouse.skip();
      mouse.isWanted = false;
      for (const { action } of actions) action.skip();
    },
    dispose() {
      listening.abort();
      stopWatching?.();
      for (const { action } of actions) action.releaseAll(-Infinity);
    },
  };
}
