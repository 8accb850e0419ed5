import { setMaxListeners } from 'node:events';
import { createWorld, plugin, system } from 'tickwork';
import { createControls, startLoop } from '../index.ts';

// Node, unlike a browser, warns of a leak once ten listeners share an abort signal.
setMaxListeners(30);

const BINDINGS = {
  jump: { keys: ['Space', 'ArrowUp'], pointer: 'anywhere', buttons: [0] },
  left: { pointer: 'left', axis: { index: 0, direction: -1 } },
  steer: { axis: { index: 2 } },
  climb: { keys: ['KeyS'], negative: { keys: ['KeyW'], buttons: [1] }, drag: 'y' },
};

/** A running loop on a pretend page, 200 pixels wide, whose ticks last 10 ms from time 0. */
export function rig({ bindings = BINDINGS, ...options } = {}) {
  const pads = [];
  const page = Object.assign(new EventTarget(), { navigator: { getGamepads: () => pads } });
  const document = Object.assign(new EventTarget(), { defaultView: page, hidden: false });
  const canvas = Object.assign(new EventTarget(), {
    ownerDocument: document,
    style: {},
    getBoundingClientRect: () => ({ left: 0, width: 200 }),
  });
  const lockTo = (element) => {
    document.pointerLockElement = element;
    send('pointerlockchange', 0);
  };
  canvas.requestPointerLock = () => lockTo(canvas);
  document.exitPointerLock = () => lockTo(null);
  page.matchMedia = () => ({ matches: false });
  const drawn = [];
  const draw = system('draw', { stage: 'draw', run: ({ alpha }) => drawn.push(alpha) });
  const game = plugin('game', { actions: Object.keys(bindings), systems: [draw] });
  const world = createWorld({ tickRate: 100, plugins: [game] });

  let waiting;
  const frames = {
    requestAnimationFrame: (callback) => (waiting = callback),
    cancelAnimationFrame: () => (waiting = undefined),
  };
  const frame = (...times) => times.forEach((time) => waiting?.(time));
  const controls = createControls(canvas, bindings, options);
  const loop = startLoop(world, { controls, frames, ...options });
  frame(0);

  function send(type, time, details = {}) {
    const event = Object.assign(new Event(type, { cancelable: true }), details);
    Object.defineProperty(event, 'timeStamp', { value: time });
    const targets = {
      pointerdown: canvas,
      click: canvas,
      visibilitychange: document,
      pointerlockchange: document,
    };
    targets[type]?.dispatchEvent(event);
    page.dispatchEvent(event);
    return event;
  }
  const key = (type, time, code = 'Space', more = {}) =>
    send(`key${type}`, time, { code, ...more });
  /** Each change of an action, as `tick:value`. */
  const changes = (action = 'jump') =>
    world
      .recording()
      .inputs.filter(([, name]) => name === action)
      .map(([tick, , value]) => `${tick}:${value}`);
  return { world, loop, controls, document, pads, drawn, frame, send, key, changes };
}
