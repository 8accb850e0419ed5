import { plugin } from 'tickwork';
import type { KitView, Level, TouchButton } from 'tickwork/level';
import { render } from 'tickwork/render';
import { timeAftermath } from './aftermath.ts';
import { drawBackground } from './background.ts';
import { aimCamera } from './camera.ts';
import { drawCaptions, drawFlash } from './captions.ts';
import { drawCentre, drawCustomWalls, drawDepth, drawWalls } from './field.ts';
import { hitboxes } from './hitboxes.ts';
import { outlineField } from './outlines.ts';
import { drawBurst, drawPlayer, drawTrail } from './player.ts';
import { addHexagonSounds } from './sounds.ts';
import { prefer } from './taste.ts';

const SWAPPING: readonly TouchButton[] = [{ action: 'swap', arrow: 'up', side: 'right' }];

function maySwap({ settings, files = {} }: Level): boolean {
  const scripts = Object.values(files);
  return settings.swapEnabled === true || scripts.some((text) => text.includes('l_setSwapEnabled'));
}

/** How hexagon looks, and how it is played. */
export const hexagonView: KitView = {
  plugin: plugin('hexagonView', {
    requires: [render],
    systems: [
      timeAftermath,
      outlineField,
      aimCamera,
      drawBackground,
      drawDepth,
      drawTrail,
      drawWalls,
      drawCustomWalls,
      drawCentre,
      drawPlayer,
      drawBurst,
      drawCaptions,
      drawFlash,
    ],
    setup: addHexagonSounds,
  }),
  controls: {
    left: {
      label: 'Turn anticlockwise',
      keys: ['ArrowLeft', 'KeyA'],
      pointer: 'left',
      buttons: [14, 4],
      axis: { index: 0, direction: -1 },
    },
    right: {
      label: 'Turn clockwise',
      keys: ['ArrowRight', 'KeyD'],
      pointer: 'right',
      buttons: [15, 5],
      axis: { index: 0, direction: 1 },
    },
    focus: { label: 'Turn slowly', keys: ['ShiftLeft', 'ShiftRight'], buttons: [2] },
    swap: { label: 'Swap sides', keys: ['Space', 'ArrowUp', 'KeyW'], buttons: [0] },
  },
  hint: 'Turn with the arrows, or hold a side of the screen. Shift slows, and Space swaps.',
  hitboxes,
  prefer,
  touchButtons: (level) => (maySwap(level) ? SWAPPING : []),
};
