import type { Bindings } from 'tickwork/browser';

/** Buttons and axes are those of a standard gamepad. */
export const controls: Bindings = {
  right: {
    keys: ['ArrowRight', 'KeyD'],
    buttons: [15],
    negative: { keys: ['ArrowLeft', 'KeyA'], buttons: [14] },
    axis: { index: 0 },
    drag: 'x',
  },
  down: {
    keys: ['ArrowDown', 'KeyS'],
    buttons: [13],
    negative: { keys: ['ArrowUp', 'KeyW'], buttons: [12] },
    axis: { index: 1 },
    drag: 'y',
  },
  retry: { keys: ['Space', 'Enter'], buttons: [0], pointer: 'anywhere' },
};
