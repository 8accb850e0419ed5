import { plugin } from 'tickwork';
import type { KitView } from 'tickwork/level';
import { render } from 'tickwork/render';
import { hitboxes } from './hitboxes.ts';

/** How dash looks, and how it is played. */
export const dashView: KitView = {
  plugin: plugin('dashView', { requires: [render] }),
  controls: { jump: { keys: ['Space', 'ArrowUp', 'KeyW'], pointer: 'anywhere', buttons: [0] } },
  hint: 'Press Space, click or tap to jump. Hold to fly.',
  hitboxes,
};
