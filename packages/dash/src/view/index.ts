import { plugin } from 'tickwork';
import type { KitView, TouchButton } from 'tickwork/level';
import { addArt, render } from 'tickwork/render';
import { PlayOptions } from '../player/options.ts';
import { drawAmbience } from './ambience.ts';
import { dashArt } from './art/index.ts';
import { drawBackdrop } from './backdrop.ts';
import { drawBursts } from './bursts.ts';
import { drawGround } from './ground.ts';
import { hitboxes } from './hitboxes.ts';
import { drawLinkedExits } from './linked-exits.ts';
import { drawPlayers } from './players.ts';
import { prefer } from './prefer.ts';

const WALKING: readonly TouchButton[] = [
  { action: 'left', arrow: 'left', side: 'left' },
  { action: 'right', arrow: 'right', side: 'left' },
  { action: 'jump', arrow: 'up', side: 'right' },
];

const DUET: readonly TouchButton[] = [
  { action: 'jump', arrow: 'up', side: 'left' },
  { action: 'jump2', arrow: 'up', side: 'right' },
];

/** How dash looks, and how it is played. */
export const dashView: KitView = {
  plugin: plugin('dashView', {
    requires: [render],
    systems: [drawBackdrop, drawAmbience, drawLinkedExits, drawPlayers, drawGround, drawBursts],
    setup: (world) => addArt(world, dashArt),
  }),
  controls: {
    jump: { keys: ['Space', 'ArrowUp', 'KeyW'], pointer: 'anywhere', buttons: [0] },
    left: { keys: ['ArrowLeft', 'KeyA'], buttons: [14], axis: { index: 0, direction: -1 } },
    right: { keys: ['ArrowRight', 'KeyD'], buttons: [15], axis: { index: 0, direction: 1 } },
    jump2: { label: 'Jump, player 2', keys: ['KeyI'] },
    left2: { label: 'Left, player 2', keys: ['KeyJ'] },
    right2: { label: 'Right, player 2', keys: ['KeyL'] },
  },
  hint: 'Space, click or tap to jump, and hold to fly. In a platformer, the arrows walk.',
  hitboxes,
  prefer,
  hidesAttempts: (world) => world.resource(PlayOptions).hideAttempts,
  touchButtons({ settings }) {
    if (settings.platformer) return WALKING;
    return settings.twoPlayer ? DUET : [];
  },
};
