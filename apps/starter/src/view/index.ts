import { plugin } from 'tickwork';
import type { KitView } from 'tickwork/level';
import { addArt, render } from 'tickwork/render';
import { controls } from '../controls.ts';
import { art } from './art.ts';
import { drawHud, HINT } from './draw-hud.ts';
import { drawRope } from './draw-rope.ts';
import { dress } from './dress.ts';
import { shake } from './shake.ts';

/** All that needs a page. The rest of the game also runs in Node. */
export const view: KitView = {
  plugin: plugin('view', {
    requires: [render],
    systems: [dress, shake, drawRope, drawHud],
    refresh: (world) => addArt(world, art),
  }),
  controls,
  hint: HINT,
};
