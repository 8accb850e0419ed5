import { plugin } from 'tickwork';
import type { KitView } from 'tickwork/level';
import { addArt, render } from 'tickwork/render';
import { dashArt } from './art/index.ts';
import { drawBackdrop } from './backdrop.ts';
import { drawBursts } from './bursts.ts';
import { drawGround } from './ground.ts';
import { hitboxes } from './hitboxes.ts';
import { drawPlayers } from './players.ts';

/** How dash looks, and how it is played. */
export const dashView: KitView = {
  plugin: plugin('dashView', {
    requires: [render],
    systems: [drawBackdrop, drawPlayers, drawGround, drawBursts],
    setup: (world) => addArt(world, dashArt),
  }),
  controls: { jump: { keys: ['Space', 'ArrowUp', 'KeyW'], pointer: 'anywhere', buttons: [0] } },
  hint: 'Press Space, click or tap to jump. Hold to fly.',
  hitboxes,
};
